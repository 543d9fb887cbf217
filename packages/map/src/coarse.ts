import { COLUMN, LINE, type MappingTable, NONE, SOURCE, STRIDE } from './table';

/** Fine maps repeat a position too, but seldom this often without once moving along its line. */
const COARSE_REPEATS = 3;

/**
 * Works out whether the mappings tell only the lines of one source. No line of such a source is entered at two
 * columns, and its mappings either all start a line or repeat one place, as they do after composing.
 */
export class Grain {
  #line = NONE;
  #column = 0;
  #repeats = 0;
  #isFine = false;
  #isIndented = false;

  get isCoarse(): boolean {
    return !this.#isFine && (!this.#isIndented || this.#repeats >= COARSE_REPEATS);
  }

  /** Takes each original position in the source, in generated order. A negative one counts as unmapped. */
  add(line: number, column: number): void {
    if (this.#isFine || (line | column) < 0) return;
    if (line === this.#line) {
      this.#isFine = column !== this.#column;
      this.#repeats++;
    }
    this.#isIndented ||= column > 0;
    this.#line = line;
    this.#column = column;
  }
}

/** For each source, whether the mappings tell only its lines. */
export function findCoarseSources({ originals }: MappingTable, sourceCount: number): boolean[] {
  const grains = Array.from({ length: sourceCount }, () => new Grain());
  for (let at = 0; at < originals.length; at += STRIDE)
    grains[originals[at + SOURCE]]?.add(originals[at + LINE], originals[at + COLUMN]);
  return grains.map(({ isCoarse }) => isCoarse);
}
