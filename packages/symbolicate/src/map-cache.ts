import { isPromise, type MaybePromise, run, type Task } from '@truename/map/internal';
import type { Reason } from './faults';
import { LoadedMap } from './loaded-map';
import { Lru } from './lru';

const DEFAULT_CACHE_BYTES = 512 * 1024 * 1024;
const DEFAULT_MISS_TTL_MS = 60_000;
/** A store that was down is asked again soon, but not once for every crash. */
const OUTAGE_TTL_MS = 5000;
const MAX_MISSES = 10_000;

export interface Miss {
  reason: Reason;
  /** On the clock of `performance.now()`. */
  expires: number;
}

/** The outcome of each load: maps up to a total size, and failures for a time. */
export class MapCache {
  readonly #maps: Lru<string, LoadedMap>;
  readonly #misses = new Lru<string, Miss>({ max: MAX_MISSES });
  readonly #loading = new Map<string, PromiseLike<LoadedMap | Miss>>();
  readonly #missTtlMs: number;

  constructor({ maxCacheBytes = DEFAULT_CACHE_BYTES, missTtlMs = DEFAULT_MISS_TTL_MS }) {
    // A map over the whole budget is kept, alone: to refuse it would mean a parse for every stack.
    this.#maps = new Lru({ max: maxCacheBytes, sizeOf: (map) => Math.ceil(map.decoder.byteSize) + 1 });
    this.#missTtlMs = missTtlMs;
  }

  get bytes(): number {
    return this.#maps.size;
  }

  get(key: string): LoadedMap | undefined {
    return this.#maps.get(key);
  }

  /** Runs `load` unless its outcome is known or on its way. */
  getOrLoad(key: string, load: () => Task<LoadedMap | Reason>): MaybePromise<LoadedMap | Miss> {
    const known = this.#maps.get(key) ?? this.#loading.get(key);
    if (known) return known;
    const miss = this.#misses.get(key);
    if (miss && miss.expires > performance.now()) return miss;
    const outcome = run(this.#load(key, load()));
    if (isPromise(outcome)) this.#loading.set(key, outcome);
    return outcome;
  }

  dropWhere(isUnwanted: (map: LoadedMap) => boolean): void {
    this.#maps.deleteWhere(isUnwanted);
  }

  missFor(reason: Reason): Miss {
    const ttlMs = Math.min(this.#missTtlMs, reason.code === 'store-unavailable' ? OUTAGE_TTL_MS : Infinity);
    return { reason, expires: performance.now() + ttlMs };
  }

  *#load(key: string, task: Task<LoadedMap | Reason>): Task<LoadedMap | Miss> {
    try {
      const outcome = yield* task;
      if (outcome instanceof LoadedMap) {
        this.#maps.set(key, outcome);
        return outcome;
      }
      const miss = this.missFor(outcome);
      this.#misses.set(key, miss);
      return miss;
    } finally {
      this.#loading.delete(key);
    }
  }
}
