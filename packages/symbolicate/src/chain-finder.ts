import { isDataUrl } from '@truename/comment';
import { type Source, TruenameError } from '@truename/map';
import {
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_MAP_BYTES,
  type MaybePromise,
  type Task,
  wait,
} from '@truename/map/internal';
import { isDependency } from '@truename/stack/internal';
import { describeError, type Reason } from './faults';
import type { LoadedMap } from './loaded-map';
import type { MapCache, Miss } from './map-cache';
import type { MapReading } from './opened-map';
import type { ResolveOptions } from './options';
import type { StoredMap } from './store';

const NO_CHAIN: Reason = { code: 'map-not-found', message: 'the source has no map' };

/**
 * Finds the map of a source that is itself generated code. Only sources that a frame lies in are asked about,
 * each once; to compose the whole chain instead would cost every crash the maps of all its dependencies.
 */
export class ChainFinder {
  readonly #cache: MapCache;
  readonly #reading: MapReading;
  readonly #options: ResolveOptions;

  constructor(cache: MapCache, reading: MapReading, options: ResolveOptions) {
    this.#cache = cache;
    this.#reading = reading;
    this.#options = options;
  }

  find(outer: LoadedMap, sourceIndex: number): MaybePromise<LoadedMap | Miss> {
    return this.#cache.getOrLoad(`${outer.serial}>${sourceIndex}`, () => this.#load(outer, sourceIndex));
  }

  *#load(outer: LoadedMap, sourceIndex: number): Task<LoadedMap | Reason> {
    const source = outer.decoder.sources[sourceIndex];
    try {
      const stored = yield* this.#read(outer, source);
      if (stored) {
        const name = stored.name ?? source.path ?? outer.name;
        const code = source.content ?? stored.code;
        return yield* this.#reading
          .open({ ...stored, code }, { name, trail: [...outer.trail, outer.url] })
          .load();
      }
    } catch (error) {
      const warning = describeError(error, { code: 'store-unavailable', file: outer.name });
      // Many packages ship links without their maps, which their users cannot mend.
      if (warning.code !== 'map-not-found' || !isDependency(source.url ?? ''))
        this.#options.onWarning?.({
          ...warning,
          message: `${warning.message}; frames stop at ${source.path}`,
        });
      if (warning.code === 'store-unavailable') return warning;
    }
    outer.finalSources.add(sourceIndex);
    return NO_CHAIN;
  }

  *#read(outer: LoadedMap, source: Source): Task<StoredMap | undefined> {
    const { maxMapBytes = DEFAULT_MAX_MAP_BYTES, maxDepth = DEFAULT_MAX_DEPTH } = this.#options;
    if (source.path === null) return undefined;
    const { links } = this.#reading;
    const { content } = source;
    const link = content === null ? undefined : links.linkOf(content);
    let stored: StoredMap | undefined;
    const isInline = link !== undefined && isDataUrl(link);
    if (isInline && outer.sourceAccess.readInline) {
      stored = yield* wait(outer.sourceAccess.readInline(source, { link, maxMapBytes }));
    } else if (isInline) {
      const map = links.readDataUrl(link, { file: source.path, maxMapBytes });
      const url = source.url ?? undefined;
      stored = { map, url, link: '', ...outer.sourceAccess.inlineIn?.(source) };
    } else {
      stored = yield* wait(outer.sourceAccess.mapOfSource?.(source, { link, maxMapBytes }));
      // A file that was minified in place is its own source, and its old map is gone.
      if (!stored || (stored.url !== undefined && stored.url === outer.url)) return undefined;
      if (stored.url !== undefined && outer.trail.includes(stored.url))
        throw new TruenameError('chain-cycle', 'the chain of maps leads back to this one', {
          file: stored.name,
        });
    }
    if (outer.trail.length + 1 < maxDepth) return stored;
    const reason = `the chain is over the limit of ${maxDepth} maps; raise maxDepth to follow it`;
    throw new TruenameError('chain-too-long', reason, { file: outer.name });
  }
}
