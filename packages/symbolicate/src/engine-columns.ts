import { type ColumnConverter, type ColumnUnit, createColumnConverter, type Decoder } from '@truename/decode';
import type { MapIndex } from '@truename/decode/compiled';
import type { Position } from '@truename/map';
import { createWarning, isPromise, type MaybePromise, run, type Task } from '@truename/map/internal';
import type { Reason } from './faults';
import type { ResolveOptions } from './options';
import { readCode } from './read-code';
import type { StoredMap } from './store';

const START: Position = { line: 0, column: 0 };
/** The last instructions of a program may follow its last mapping, but not by more bytes than this. */
const MAX_UNMAPPED_TAIL = 256;

interface MapFacts extends Pick<MapIndex, 'isBytecode' | 'countsBytes'>, Pick<StoredMap, 'code'> {
  name: string;
}

/** Fits one map to the engines that count bytes, code points or bytecode. */
export class EngineColumns {
  /** The map's generated columns are offsets into Hermes bytecode. */
  readonly isBytecode: boolean;
  /** Hermes counts bytes in the one bundle that it compiled. */
  readonly originalUnit: ColumnUnit;
  readonly #decoder: Decoder;
  readonly #name: string;
  readonly #options: ResolveOptions;
  #getCode: StoredMap['code'];
  #convert: ColumnConverter | undefined;
  #ready: MaybePromise<void> | null = null;

  constructor(decoder: Decoder, { name, code, isBytecode, countsBytes }: MapFacts, options: ResolveOptions) {
    this.isBytecode = isBytecode;
    this.originalUnit = countsBytes ? 'utf8' : 'utf16';
    this.#decoder = decoder;
    this.#name = name;
    this.#options = options;
    if (typeof code === 'string') this.#convert = createColumnConverter(code);
    else this.#getCode = code;
  }

  /** Must have ended before `toUtf16` is asked about the unit. Does its work once. */
  prepare(unit: ColumnUnit): MaybePromise<void> {
    if (unit === 'utf16') return undefined;
    if (this.#ready === null) {
      const ready = run(this.#loadConverter(unit));
      this.#ready = isPromise(ready) ? ready.then(() => (this.#ready = undefined)) : ready;
    }
    return this.#ready;
  }

  toUtf16(position: Position, unit: ColumnUnit): number {
    if (unit === 'utf16') return position.column;
    return this.#decoder.toUtf16Column(position, unit) ?? this.#convert?.(position, unit) ?? position.column;
  }

  /** Tells the bundler's map of the text, which would answer with its line's last mapping, from the right one. */
  refuseOffset({ line, column: offset }: Position): Reason | undefined {
    const last = this.#decoder.lastMappedColumn(line);
    const goesOn = this.#decoder.lastMappedColumn(line + 1) !== undefined;
    if (last !== undefined && offset <= last + (goesOn ? 0 : MAX_UNMAPPED_TAIL)) return undefined;
    const reason = `bytecode offset ${offset} is past the end of the map; use the map composed with that of Hermes`;
    return { code: 'needs-hermes-map', message: `${this.#name}: ${reason}` };
  }

  *#loadConverter(unit: ColumnUnit): Task<void> {
    if (this.#convert || this.#decoder.toUtf16Column(START, unit) !== undefined) return;
    const code = yield* readCode(this.#getCode, this.#name, this.#options);
    this.#getCode = undefined;
    if (code !== undefined) {
      this.#convert = createColumnConverter(code);
      return;
    }
    const reason = `${unit} columns after a non-ASCII character may be off; keep the bundle beside its map`;
    this.#options.onWarning?.(createWarning('columns-not-converted', reason, { file: this.#name }));
  }
}
