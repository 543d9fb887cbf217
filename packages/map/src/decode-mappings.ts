import type { Report } from './errors';
import { Faults } from './segment-faults';
import { COLUMN, LINE, type MappingTable, NAME, NONE, SOURCE, STRIDE, sortSegments } from './table';
import { COMMA, CONTINUES, DIGIT_VALUES, MAX_FAST_SHIFT, NOT_A_DIGIT, SEMICOLON, VlqReader } from './vlq';

const MAX_FIELDS = 5;
/** Four numbers and a separator. Only segments without an original are shorter. */
const SHORT_SEGMENT_LENGTH = 5;
/** Arrays that are filled less than this are copied, to give the rest back. */
const MIN_FILL = 0.7;

export interface MappingsContext {
  sourceCount: number;
  nameCount: number;
  /** What to call the field and the map in messages. */
  field: string;
  file?: string;
  report: Report;
}

/**
 * Decodes `mappings` into typed arrays. Text that is not base64 VLQ is an error, since all that follows
 * it is lost. A segment that points outside the map is reported and counts as unmapped.
 */
export function decodeMappings(mappings: string, context: MappingsContext): MappingTable {
  return new MappingsDecoder(mappings, context).decode();
}

/**
 * Most maps are decoded once, by code that the engine has not yet optimised. Small methods reach optimised
 * code much sooner than one large loop does, and a rare branch sends only one of them back.
 */
class MappingsDecoder {
  private readonly careful: VlqReader;
  private readonly faults = new Faults();
  /** The numbers of the current segment. The last slot takes any that are too many. */
  private readonly deltas = new Int32Array(MAX_FIELDS + 1);
  private readonly lineStarts = [0];
  private columns: Int32Array;
  private originals: Int32Array;
  private offset = 0;
  private count = 0;
  private isSorted = true;
  private column = 0;
  private source = 0;
  private originalLine = 0;
  private originalColumn = 0;
  private name = 0;

  constructor(
    private readonly text: string,
    private readonly context: MappingsContext,
  ) {
    this.careful = new VlqReader(text, context);
    // Counting the segments first would cost more than the room that stays unused.
    const capacity = Math.ceil((text.length + 1) / SHORT_SEGMENT_LENGTH);
    this.columns = new Int32Array(capacity);
    this.originals = new Int32Array(capacity * STRIDE);
  }

  decode(): MappingTable {
    while (this.offset <= this.text.length) this.readSegment();
    this.faults.report(this.context.field, this.context.report);
    const cut = (array: Int32Array, length: number): Int32Array =>
      length < array.length * MIN_FILL ? array.slice(0, length) : array.subarray(0, length);
    return {
      lineStarts: new Uint32Array(this.lineStarts),
      columns: cut(this.columns, this.count),
      originals: cut(this.originals, this.count * STRIDE),
    };
  }

  /** Reads a segment, which may be empty, and the separator after it. */
  private readSegment(): void {
    const { text, offset: start } = this;
    const fields = this.readNumbers();
    const separator = codeAt(text, this.offset++);
    if (fields > 0) this.addSegment(fields, start);
    else if (separator === COMMA || (start > 0 && codeAt(text, start - 1) === COMMA))
      this.faults.add('segment-length', start);
    if (separator === SEMICOLON) this.endLine();
  }

  /** Fills `deltas` up to the next separator, and returns how many numbers there were. */
  private readNumbers(): number {
    const { text, deltas } = this;
    let { offset } = this;
    let fields = 0;
    let value = 0;
    let shift = 0;
    let digit = digitAt(text, offset);
    while (digit !== NOT_A_DIGIT && shift < MAX_FAST_SHIFT && fields < MAX_FIELDS) {
      value |= (digit & 31) << shift;
      shift += 5;
      if (digit < CONTINUES) {
        const sign = value & 1;
        // Negates without a branch, since signs cannot be predicted.
        deltas[fields++] = ((value >> 1) ^ (0 - sign)) + sign;
        value = 0;
        shift = 0;
      }
      digit = digitAt(text, ++offset);
    }
    const next = codeAt(text, offset);
    if (shift > 0 || (next !== SEMICOLON && next !== COMMA)) return this.readNumbersCarefully();
    this.offset = offset;
    return fields;
  }

  /** The same for a segment with long numbers, too many numbers, or text that is an error. */
  private readNumbersCarefully(): number {
    const { careful, deltas } = this;
    careful.offset = this.offset;
    let fields = 0;
    while (careful.atNumber) deltas[Math.min(fields++, MAX_FIELDS)] = careful.signed();
    if (fields > MAX_FIELDS) this.faults.add('segment-length', this.offset);
    this.offset = careful.offset;
    return Math.min(fields, MAX_FIELDS);
  }

  private addSegment(fields: number, start: number): void {
    if (this.count === this.columns.length) this.grow();
    const { deltas, originals, faults, context } = this;
    const at = this.count * STRIDE;
    if (deltas[0] < 0) this.isSorted = false;
    this.column += deltas[0];
    originals[at + SOURCE] = NONE;
    originals[at + NAME] = NONE;
    if (fields >= 4) {
      this.source += deltas[1];
      this.originalLine += deltas[2];
      this.originalColumn += deltas[3];
      const { source, originalLine, originalColumn } = this;
      if (source < 0 || source >= context.sourceCount) faults.add('source-index', start);
      else if ((originalLine | originalColumn) < 0) faults.add('original-position', start);
      else {
        originals[at + SOURCE] = source;
        originals[at + LINE] = originalLine;
        originals[at + COLUMN] = originalColumn;
      }
      if (fields === MAX_FIELDS) {
        this.name += deltas[4];
        if (this.name < 0 || this.name >= context.nameCount) faults.add('name-index', start);
        else originals[at + NAME] = this.name;
      }
    } else if (fields > 1) faults.add('segment-length', start);
    if ((this.column | 0) < 0) faults.add('generated-column', start);
    else this.columns[this.count++] = this.column;
  }

  private endLine(): void {
    const { lineStarts, columns, originals, count } = this;
    if (!this.isSorted) sortSegments({ columns, originals }, lineStarts[lineStarts.length - 1], count);
    lineStarts.push(count);
    this.column = 0;
    this.isSorted = true;
  }

  private grow(): void {
    const { columns, originals } = this;
    this.columns = new Int32Array(columns.length * 2);
    this.columns.set(columns);
    this.originals = new Int32Array(originals.length * 2);
    this.originals.set(originals);
  }
}

/** The end of the text ends its last line. */
function codeAt(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) : SEMICOLON;
}

function digitAt(text: string, offset: number): number {
  return DIGIT_VALUES[codeAt(text, offset)] ?? NOT_A_DIGIT;
}
