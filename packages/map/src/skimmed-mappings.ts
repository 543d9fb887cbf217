import { Grain } from './coarse';
import { partitionPoint } from './search';
import { NONE } from './table';
import type { Position } from './types';
import { COMMA, CONTINUES, DIGIT_VALUES, MAX_FAST_SHIFT, NOT_A_DIGIT, SEMICOLON, VlqReader } from './vlq';

/** The characters from one bookmark to the next, give or take a segment. */
const STRETCH = 128;

// A bookmark holds all that it takes to read on from the end of a segment. The last five are its numbers, summed up.
const OFFSET = 0;
const GENERATED_LINE = 1;
const FIELDS = 2;
const GENERATED_COLUMN = 3;
const SOURCE = 4;
const LINE = 5;
const COLUMN = 6;
const NAME = 7;
const SIZE = 8;

/** Its original position and its indices are as written, and may lie outside the map. */
export interface Segment extends Position {
  generatedColumn: number;
  /** NONE where the code has no original. */
  source: number;
  /** NONE where it has no name. */
  name: number;
}

/**
 * Answers from `mappings` as text, after one pass that leaves bookmarks. Beside a table it is ready sooner and takes
 * a small part of the memory, while a look-up takes longer. Throws where the text breaks the grammar of ECMA-426.
 */
export class SkimmedMappings {
  /** By source index. */
  readonly grains: Grain[];
  readonly #careful: VlqReader;
  readonly #bookmarks: Int32Array;
  readonly #cursor = new Int32Array(SIZE);
  #isSorted = true;

  constructor(text: string, sourceCount: number, place: { field: string; file?: string }) {
    this.grains = Array.from({ length: sourceCount }, () => new Grain());
    this.#careful = new VlqReader(text, place);
    const count = Math.floor(text.length / STRETCH) + 1;
    this.#bookmarks = new Int32Array(count * SIZE);
    for (let index = 0; index < count; index++) {
      this.#bookmarks.set(this.#cursor, index * SIZE);
      this.#readTo(Math.min(text.length, (index + 1) * STRETCH), this.grains);
    }
  }

  /** The last segment of the line that starts at or before the column. */
  find({ line, column }: Position): Segment | undefined {
    const bookmarks = this.#bookmarks;
    const cursor = this.#cursor;
    const isSorted = this.#isSorted;
    const isBefore = (index: number): boolean =>
      (bookmarks[index * SIZE + GENERATED_LINE] - line ||
        (isSorted ? bookmarks[index * SIZE + GENERATED_COLUMN] - column : 0)) < 0;
    const start = Math.max(0, partitionPoint(bookmarks.length / SIZE, isBefore) - 1) * SIZE;
    cursor.set(bookmarks.subarray(start, start + SIZE));

    let found: Segment | undefined;
    while (cursor[GENERATED_LINE] <= line) {
      const at = cursor[GENERATED_COLUMN];
      if (cursor[GENERATED_LINE] === line && cursor[FIELDS] > 0) {
        if (at <= column && at >= (found?.generatedColumn ?? 0)) found = segmentAt(cursor);
        // Of several segments at the very column, the first answers, as in other readers.
        if (at === column || (at > column && isSorted)) break;
      }
      if (cursor[OFFSET] >= this.#careful.text.length) break;
      this.#readTo(cursor[OFFSET] + 1);
    }
    return found;
  }

  /** Moves the cursor to the first separator at or after `end`. One flat loop is much quicker than one for each level. */
  #readTo(end: number, grains?: Grain[]): void {
    const { text } = this.#careful;
    const cursor = this.#cursor;
    let offset = cursor[OFFSET];
    let lastColumn = cursor[GENERATED_COLUMN];
    let fields = 0;
    let value = 0;
    let shift = 0;
    for (; ; offset++) {
      // The end of the text ends its last line.
      const code = offset < text.length ? text.charCodeAt(offset) : SEMICOLON;
      const digit = DIGIT_VALUES[code] ?? NOT_A_DIGIT;
      if (digit < CONTINUES) {
        value = shift < MAX_FAST_SHIFT ? value | (digit << shift) : this.#readCarefully(offset - shift / 5);
        const sign = value & 1;
        // Negates without a branch, since signs cannot be predicted.
        cursor[GENERATED_COLUMN + fields++] += ((value >>> 1) ^ (0 - sign)) + sign;
        value = shift = 0;
      } else if (digit !== NOT_A_DIGIT) {
        value |= (digit & 31) << shift;
        shift += 5;
      } else {
        if (shift > 0 || (code !== COMMA && code !== SEMICOLON)) this.#readCarefully(offset - shift / 5);
        if (fields === 4 || fields === 5) grains?.[cursor[SOURCE]]?.add(cursor[LINE], cursor[COLUMN]);
        else if (fields > 1)
          this.#careful.fail('invalid-segment', 'a segment without 1, 4 or 5 numbers ends', offset);
        if (fields > 0) cursor[FIELDS] = fields;
        if (cursor[GENERATED_COLUMN] < lastColumn) this.#isSorted = false;
        if (offset >= end) break;
        if (code === SEMICOLON) {
          cursor[GENERATED_LINE]++;
          cursor[GENERATED_COLUMN] = cursor[FIELDS] = 0;
        }
        lastColumn = cursor[GENERATED_COLUMN];
        fields = 0;
      }
    }
    cursor[OFFSET] = offset;
  }

  /** Reads a number that is long, and throws at one that is bad. */
  #readCarefully(offset: number): number {
    this.#careful.offset = offset;
    return this.#careful.unsigned();
  }
}

function segmentAt(cursor: Int32Array): Segment {
  return {
    generatedColumn: cursor[GENERATED_COLUMN],
    source: cursor[FIELDS] < 4 ? NONE : cursor[SOURCE],
    line: cursor[LINE],
    column: cursor[COLUMN],
    name: cursor[FIELDS] < 5 ? NONE : cursor[NAME],
  };
}
