import { type MaybePromise, type Task, wait } from '@truename/map/internal';
import { isOtherBuild } from './debug-ids';
import { loadLocated, mismatch, notFound } from './load-located';
import { LoadedMap } from './loaded-map';
import type { MapCache, Miss } from './map-cache';
import type { MapReading } from './opened-map';
import type { SymbolicatorOptions } from './options';
import { type MapLocation, type MapRequest, type MapStore, toMapStore } from './store';

/** A map with its key in the cache. */
interface Hit {
  key: string;
  map: LoadedMap;
}

/** Asks the stores in order, each by debug ID and then by name. */
export class StoreSearch {
  readonly #stores: MapStore[];
  readonly #cache: MapCache;
  readonly #reading: MapReading;

  constructor(cache: MapCache, reading: MapReading, { stores }: SymbolicatorOptions) {
    this.#stores = stores.map(toMapStore);
    this.#cache = cache;
    this.#reading = reading;
  }

  *search(request: MapRequest): Task<Hit | Miss> {
    const { debugId } = request;
    const misses: Miss[] = [];
    /** Found by name, with no ID to prove it: a later store may still have the very map. */
    let unproven: Hit | undefined;
    for (const [index, store] of this.#stores.entries()) {
      const byId = debugId
        ? yield* locate(() => store.locateById?.({ ...request, debugId }), request)
        : undefined;
      if (byId) {
        const key = `${index}#${byId.key}`;
        const map = yield* wait(
          this.#cache.getOrLoad(key, () =>
            loadLocated(byId, request, { reading: this.#reading, onlyId: debugId }),
          ),
        );
        if (map instanceof LoadedMap) return { key, map };
        misses.push(map);
      }
      if (unproven) continue;
      const outcome = yield* this.#byName(index, request);
      if ('reason' in outcome) misses.push(outcome);
      else if (debugId && outcome.map.debugId === undefined) unproven = outcome;
      else return outcome;
    }
    return unproven ?? combine(misses, request);
  }

  *#byName(index: number, request: MapRequest): Task<Hit | Miss> {
    const { debugId } = request;
    const location = yield* locate(() => this.#stores[index].locate(request), request);
    const shared = `${index} ${location.key}`;
    // A new build may have taken the name since it was loaded. Crashes of the old one keep their map.
    const isStale = isOtherBuild(this.#cache.get(shared)?.debugId, debugId);
    const key = isStale ? `${shared}\n${debugId}` : shared;
    const load = () =>
      loadLocated(location, request, { reading: this.#reading, onlyId: isStale ? debugId : undefined });
    const map = yield* wait(this.#cache.getOrLoad(key, load));
    if (!(map instanceof LoadedMap)) return map;
    return isOtherBuild(map.debugId, debugId) ? this.#cache.missFor(mismatch(map, request)) : { key, map };
  }
}

/** A store that fails to locate a map is treated as one that fails to load it. */
function* locate<Located>(
  ask: () => MaybePromise<Located>,
  request: MapRequest,
): Task<Located | MapLocation> {
  try {
    return yield* wait(ask());
  } catch (error) {
    return {
      key: `\n${request.file}`,
      load() {
        throw error;
      },
    };
  }
}

/** A broken map or store says more than an absent one. The answer holds until any store's could change. */
function combine(misses: Miss[], request: MapRequest): Miss {
  const expires = misses.reduce((first, miss) => Math.min(first, miss.expires), Infinity);
  const fault = misses.find(({ reason }) => reason.code !== 'map-not-found');
  if (fault) return { reason: fault.reason, expires };
  const message = [...new Set(misses.map(({ reason }) => reason.message))].join('; ');
  return { reason: message ? { code: 'map-not-found', message } : notFound(request), expires };
}
