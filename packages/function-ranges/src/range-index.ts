import { comparePositions, type Position } from '@truename/map';

export interface Span {
  start: Position;
  /** Exclusive. */
  end: Position;
}

/** Finds the innermost of nested ranges: the last to start by then, or else one around that. */
export class RangeIndex {
  /** For each range, the index of the one around it, or -1. */
  readonly parents: Int32Array;
  readonly #ranges: readonly Span[];
  /** Line and column of each, side by side, so that a search touches little memory. */
  readonly #starts: Int32Array;

  /** The ranges must be in order of start, outer first. */
  constructor(ranges: readonly Span[]) {
    this.parents = new Int32Array(ranges.length);
    this.#ranges = ranges;
    this.#starts = new Int32Array(ranges.length * 2);
    ranges.forEach(({ start }, index) => {
      this.#starts[index * 2] = start.line;
      this.#starts[index * 2 + 1] = start.column;
      this.parents[index] = this.#stillOpen(index - 1, start);
    });
  }

  /** The index of the innermost range that holds a position, or -1. */
  find(line: number, column: number): number {
    const starts = this.#starts;
    let low = 0;
    let high = starts.length / 2;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((starts[middle * 2] - line || starts[middle * 2 + 1] - column) <= 0) low = middle + 1;
      else high = middle;
    }
    return this.#stillOpen(low - 1, { line, column });
  }

  /** Of a range and those around it, the innermost that ends after a position. */
  #stillOpen(innermost: number, position: Position): number {
    let index = innermost;
    while (index >= 0 && comparePositions(this.#ranges[index].end, position) <= 0)
      index = this.parents[index];
    return index;
  }
}
