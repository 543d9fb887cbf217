import type { Task } from '@truename/map/internal';
import { indexWarning, isIndexLost } from './index-lost';
import type { MapCache } from './map-cache';
import type { SymbolicatorOptions } from './options';

/** Bars the indexes that failed in use, so that their maps answer. */
export class LostIndexes {
  readonly keys = new Set<string>();
  readonly #cache: MapCache;
  readonly #onWarning: SymbolicatorOptions['onWarning'];

  constructor(cache: MapCache, { onWarning }: SymbolicatorOptions) {
    this.#cache = cache;
    this.#onWarning = onWarning;
  }

  /** Runs a task, and again each time that an index fails under it. That index is then barred, so this ends. */
  *despite<T>(start: () => Task<T>): Task<T> {
    for (;;) {
      try {
        return yield* start();
      } catch (error) {
        if (!isIndexLost(error)) throw error;
        if (!this.keys.has(error.key)) this.#onWarning?.(indexWarning(error.fault));
        this.keys.add(error.key);
        this.#cache.dropWhere((map) => map.indexKey === error.key);
      }
    }
  }
}
