import { DEFAULT_MAX_MAP_BYTES, type MaybePromise, run, type Task } from '@truename/map/internal';
import { ChainFinder } from './chain-finder';
import { splitPath, urlOfFile } from './file-names';
import { type Finder, type Finding, lasting, NO_FILE, refuse } from './finder';
import type { LoadedMap } from './loaded-map';
import { Lru } from './lru';
import type { MapCache, Miss } from './map-cache';
import type { MapReading } from './opened-map';
import type { SymbolicatorOptions } from './options';
import { ServedSources } from './served-sources';
import { StoreSearch } from './store-search';

const MAX_REMEMBERED_FILES = 10_000;
/** No system has longer paths, and no server takes longer URLs. */
const MAX_FILE_LENGTH = 8192;

/** Leads from a file to its map's place in the cache. */
interface Route {
  key: string;
  /** Tells this load of the map from a later one, without keeping it alive. */
  loaded: WeakSet<LoadedMap>;
  sources: ServedSources;
}

/** Finds the map of a generated file, and asks the stores as seldom as it can. */
export class MapFinder implements Finder {
  readonly chains: ChainFinder;
  readonly #cache: MapCache;
  readonly #stores: StoreSearch;
  readonly #maxMapBytes: number;
  readonly #routes = new Lru<string, Route | Miss>({ max: MAX_REMEMBERED_FILES });

  constructor(cache: MapCache, reading: MapReading, options: SymbolicatorOptions) {
    this.chains = new ChainFinder(cache, reading, options);
    this.#cache = cache;
    this.#stores = new StoreSearch(cache, reading, options);
    this.#maxMapBytes = options.maxMapBytes ?? DEFAULT_MAX_MAP_BYTES;
  }

  find(file: string, debugId: string | undefined): MaybePromise<Finding> {
    const name = debugId === undefined ? file : `${file}\n${debugId}`;
    const route = this.#routes.get(name);
    if (route && 'key' in route) {
      const map = this.#cache.get(route.key);
      if (map && route.loaded.has(map)) return { map, sources: route.sources };
    } else if (route && route.expires > performance.now()) return route;
    if (name.length > MAX_FILE_LENGTH) return lasting(NO_FILE);
    return run(this.#search(name, file, debugId));
  }

  *#search(name: string, file: string, debugId: string | undefined): Task<Finding> {
    const path = splitPath(file);
    const request = { file, path, debugId, maxMapBytes: this.#maxMapBytes };
    const outcome = refuse(file, { hasPath: path.length > 0 }) ?? (yield* this.#stores.search(request));
    if ('reason' in outcome) {
      this.#routes.set(name, outcome);
      return outcome;
    }
    const { key, map } = outcome;
    const sources = new ServedSources(file, map, urlOfFile);
    this.#routes.set(name, { key, loaded: new WeakSet([map]), sources });
    return { map, sources };
  }
}
