import {
  DEFAULT_MAX_MAP_BYTES,
  type MaybePromise,
  run,
  runSync,
  type Task,
  wait,
} from '@truename/map/internal';
import type { Crash, ResolvedCrash } from '@truename/stack';
import { readEngineStack } from '@truename/stack/internal';
import { ChainFinder } from './chain-finder';
import { addPrintedCauses, framesOf } from './error-frames';
import { parseUrl } from './file-names';
import { type Finder, type Finding, refuse } from './finder';
import { leanReading } from './lean-reading';
import { loadLocated } from './load-located';
import { MapCache } from './map-cache';
import { checkOptions, type ResolveOptions } from './options';
import { findMaps } from './resolve-stack';
import { ServedSources } from './served-sources';
import type { MapRequest, StoredMap } from './store';
import type { CrashResolver } from './symbolicator';

/** A `LoadMap` for files that are URLs. */
export type LoadByUrl = (
  request: Pick<MapRequest, 'file' | 'maxMapBytes'>,
) => MaybePromise<StoredMap | undefined>;

/**
 * Resolves the `stack` of a page's own errors, in little code. It follows the symbolicator's rules, but has one
 * store, reads only our field, and knows no logs, indexes, encoder or Hermes.
 */
export function createLeanResolver(store: LoadByUrl, options: ResolveOptions): CrashResolver {
  checkOptions(options);
  const { maxMapBytes = DEFAULT_MAX_MAP_BYTES } = options;
  const cache = new MapCache(options);
  const reading = leanReading(options);

  function* search(file: string, debugId: string | undefined): Task<Finding> {
    const location = { load: () => store({ file, maxMapBytes }) };
    const load = () => loadLocated(location, { file, debugId }, { reading, onlyId: debugId });
    const map = yield* wait(cache.getOrLoad(`${file}\n${debugId}`, load));
    return 'reason' in map ? map : { map, sources: new ServedSources(file, map, parseUrl) };
  }

  const finder: Finder = {
    chains: new ChainFinder(cache, reading, options),
    find: (file, debugId) =>
      refuse(file, { hasPath: parseUrl(file)?.pathname !== '/' }) ?? run(search(file, debugId)),
  };

  function* resolve({ stack: text, debugIds }: Crash): Task<ResolvedCrash> {
    const stack = readEngineStack(text);
    const maps = yield* findMaps(stack, { finder, columns: 'utf16', debugIds });
    const resolved = { stack: text, frames: yield* framesOf(stack, maps) };
    yield* addPrintedCauses(resolved, stack, maps);
    return resolved;
  }

  return {
    resolveCrash: async (crash) => run(resolve(crash)),
    resolveCrashSync: (crash) => runSync(resolve(crash)),
  };
}
