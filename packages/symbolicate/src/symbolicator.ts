import { run, runSync } from '@truename/map/internal';
import type { Crash, ResolvedCrash, ResolvedFrame } from '@truename/stack';
import { resolveCrash } from './crash';
import { fullReading } from './full-reading';
import { type CodeLocation, type LocationOptions, resolveLocations } from './locations';
import { LostIndexes } from './lost-indexes';
import { MapCache } from './map-cache';
import { MapFinder } from './map-finder';
import { checkOptions, type SymbolicatorOptions } from './options';
import { resolveText, type TextOptions } from './text';

export interface CrashResolver {
  /** A copy of the crash, in which it and its causes have `frames`. */
  resolveCrash(crash: Crash): Promise<ResolvedCrash>;
  resolveCrashSync(crash: Crash): ResolvedCrash;
}

/**
 * A frame that cannot be resolved is no error: it stays as it came, with its reason.
 * The synchronous calls throw `needs-async` where they would have to wait for a store or the encoder.
 */
export interface Symbolicator extends CrashResolver {
  /** The text with its frames rewritten in the style of their engine. Other lines pass through. */
  resolveText(text: string, options?: TextOptions): Promise<string>;
  resolveTextSync(text: string, options?: TextOptions): string;
  /** One frame for each of some locations that form no stack, as in a profile. Inlined code counts as its host's. */
  resolveLocations(locations: readonly CodeLocation[], options?: LocationOptions): Promise<ResolvedFrame[]>;
  /** The memory of the loaded maps, as it counts against `maxCacheBytes`. */
  cachedBytes(): number;
}

/** Keep one for many stacks: it owns the cache of maps. */
export function createSymbolicator(options: SymbolicatorOptions): Symbolicator {
  const maps = mapsOf(options);
  const { cache, lost, finder } = maps;
  const textTask = (text: string, more?: TextOptions) =>
    lost.despite(() => resolveText(text, finder, { ...options, ...more }));
  return {
    ...crashResolverOn(maps, options),
    cachedBytes: () => cache.bytes,
    resolveText: async (text, more) => run(textTask(text, more)),
    resolveTextSync: (text, more) => runSync(textTask(text, more)),
    resolveLocations: async (locations, more) =>
      run(
        lost.despite(() =>
          resolveLocations(locations, finder, { ...more, columns: options.columns ?? more?.columns }),
        ),
      ),
  };
}

/** A symbolicator for records alone, which spares a page the code that rewrites text. */
export function createCrashResolver(options: SymbolicatorOptions): CrashResolver {
  return crashResolverOn(mapsOf(options), options);
}

interface Maps {
  cache: MapCache;
  lost: LostIndexes;
  finder: MapFinder;
}

function mapsOf(options: SymbolicatorOptions): Maps {
  checkOptions(options);
  const cache = new MapCache(options);
  const lost = new LostIndexes(cache, options);
  const reading = fullReading({ ...options, lostIndexes: lost.keys });
  return {
    cache,
    lost,
    finder: new MapFinder(cache, reading, options),
  };
}

function crashResolverOn({ lost, finder }: Maps, options: SymbolicatorOptions): CrashResolver {
  const task = (crash: Crash) => lost.despite(() => resolveCrash(crash, finder, options));
  return {
    resolveCrash: async (crash) => run(task(crash)),
    resolveCrashSync: (crash) => runSync(task(crash)),
  };
}
