import { readSync } from 'node:fs';

/** Searches an open file through one small buffer. To fill fresh memory takes ten times as long as to read into it. */
export class FileWindow {
  readonly #descriptor: number;
  readonly #buffer: Buffer;
  /** The filled part of the buffer, and its offset in the file. */
  #bytes: Buffer;
  #start = 0;

  /** The window must be longer than any text that is searched for. */
  constructor(descriptor: number, windowBytes: number) {
    this.#descriptor = descriptor;
    this.#buffer = Buffer.allocUnsafeSlow(windowBytes);
    this.#bytes = this.#buffer.subarray(0, 0);
  }

  /** Undefined past the end. */
  byteAt(offset: number): number | undefined {
    if (offset < this.#start || offset >= this.#start + this.#bytes.length) this.#moveTo(offset);
    return this.#bytes[offset - this.#start];
  }

  /** Where a byte or an ASCII text next stands, or -1. */
  indexOf(sought: number | string, from: number): number {
    const overlap = typeof sought === 'string' ? sought.length - 1 : 0;
    if (this.byteAt(from) === undefined) return -1;
    let found = this.#bytes.indexOf(sought, from - this.#start);
    while (found === -1 && this.#bytes.length === this.#buffer.length) {
      this.#moveTo(Math.max(from, this.#start + this.#bytes.length - overlap));
      found = this.#bytes.indexOf(sought);
    }
    return found === -1 ? -1 : this.#start + found;
  }

  /** A copy of the bytes from `start` up to `end`, or up to the end of the file. */
  read(start: number, end: number): Buffer {
    return this.#fill(Buffer.allocUnsafe(end - start), start);
  }

  #moveTo(offset: number): void {
    this.#start = offset;
    this.#bytes = this.#fill(this.#buffer, offset);
  }

  /** A read may give less than there is. */
  #fill(buffer: Buffer, offset: number): Buffer {
    let filled = 0;
    for (let count = -1; count !== 0 && filled < buffer.length; filled += count)
      count = readSync(this.#descriptor, buffer, filled, buffer.length - filled, offset + filled);
    return buffer.subarray(0, filled);
  }
}
