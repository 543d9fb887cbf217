import type { Position } from '@truename/map';
import type { GeneratedRange } from './model';
import { RangeIndex } from './range-index';

/** The ranges of the generated code, ready to search. */
export class GeneratedRanges {
  readonly ranges: readonly GeneratedRange[];
  /** For each range, the index of the one around it, or -1. */
  readonly parents: Int32Array;
  readonly #index: RangeIndex;

  constructor(ranges: readonly GeneratedRange[]) {
    this.ranges = ranges;
    this.#index = new RangeIndex(ranges);
    this.parents = this.#index.parents;
  }

  /** The ranges around a position from the innermost out, as far as the function that holds it. */
  around({ line, column }: Position): GeneratedRange[] {
    const found: GeneratedRange[] = [];
    for (let index = this.#index.find(line, column); index >= 0; index = this.parents[index]) {
      found.push(this.ranges[index]);
      if (this.ranges[index].isFunction) break;
    }
    return found;
  }
}
