import { TruenameError } from './errors';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
export const CONTINUES = 32;
export const NOT_A_DIGIT = 255;
export const COMMA = 44;
export const SEMICOLON = 59;
/** Six digits hold 30 bits, which is all that integer arithmetic can take without overflow. */
export const MAX_FAST_SHIFT = 30;

/** The value of each base64 digit by its ASCII code, and NOT_A_DIGIT for the rest. */
export const DIGIT_VALUES = new Uint8Array(256).fill(NOT_A_DIGIT);
for (let value = 0; value < ALPHABET.length; value++) DIGIT_VALUES[ALPHABET.charCodeAt(value)] = value;

export function unsignedVlq(value: number): string {
  let text = '';
  let rest = value;
  for (; rest >= CONTINUES; rest = Math.floor(rest / CONTINUES))
    text += ALPHABET[CONTINUES + (rest % CONTINUES)];
  return text + ALPHABET[rest];
}

export function signedVlq(value: number): string {
  return unsignedVlq(value < 0 ? 1 - value * 2 : value * 2);
}

/** Reads base64 VLQs from one field of a map, and names the field and the offset when one is bad. */
export class VlqReader {
  offset = 0;

  constructor(
    readonly text: string,
    private readonly place: { field: string; file?: string },
  ) {}

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /** Whether a number starts here, as opposed to a separator or the end. */
  get atNumber(): boolean {
    const next = this.text[this.offset];
    return next !== undefined && next !== ',' && next !== ';';
  }

  /** Steps over `separator` if it is next. */
  skip(separator: ',' | ';'): boolean {
    if (this.text[this.offset] !== separator) return false;
    this.offset++;
    return true;
  }

  unsigned(): number {
    const start = this.offset;
    let value = 0;
    for (let scale = 1; ; scale *= CONTINUES) {
      const digit = DIGIT_VALUES[this.text.charCodeAt(this.offset)] ?? NOT_A_DIGIT;
      if (digit === NOT_A_DIGIT) this.fail('invalid-vlq', this.#whyNoDigit(start));
      this.offset++;
      // Any number of zero digits may pad a value, and 0 × Infinity is not 0.
      if (digit & 31) value += (digit & 31) * scale;
      if (value >= 2 ** 32) this.fail('invalid-vlq', 'a number exceeds 32 bits', start);
      if (digit < CONTINUES) return value;
    }
  }

  signed(): number {
    const value = this.unsigned();
    return value & 1 ? 0 - (value >>> 1) : value >>> 1;
  }

  fail(code: string, reason: string, offset = this.offset): never {
    const { field, file } = this.place;
    throw new TruenameError(code, `${reason} at offset ${offset} of "${field}"`, { file, offset });
  }

  #whyNoDigit(start: number): string {
    if (this.atNumber) return `${JSON.stringify(this.text[this.offset])} is not a base64 digit`;
    return this.offset > start ? 'a number is cut off' : 'a number is missing';
  }
}
