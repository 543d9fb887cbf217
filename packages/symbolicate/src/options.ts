import type { ColumnUnit } from '@truename/decode';
import { type AnySourceMap, type Source, TruenameError, type Warning } from '@truename/map';
import type { MaybePromise } from '@truename/map/internal';
import type { LoadMap, MapStore } from './store';

export interface EncoderInput {
  /** The generated code, where the store has it. */
  code?: string;
  /** What to call the map in messages. */
  file: string;
  url?: string;
  maxDepth?: number;
  readSource?: (source: Source) => string | undefined;
}

/** Adds function data to a map. `encodeMap` of @truename/encode is one. */
export type Encoder = (
  map: AnySourceMap,
  input: EncoderInput,
) => MaybePromise<{ map: AnySourceMap; warnings: readonly Warning[] }>;

export interface SymbolicatorOptions {
  /** Asked in order; the first that has a usable map answers. */
  stores: readonly (MapStore | LoadMap)[];
  /** Names the functions of maps that were never encoded. Without it, their frames keep the engine's names. */
  encoder?: Encoder;
  /** What the engine counts as a column. Default: `utf8` for a Hermes stack, else `utf16`. */
  columns?: ColumnUnit;
  /** Absolute folders. A source inside one is shown relative to it. */
  roots?: readonly string[];
  /** Gives each frame of a record its line of source, and this many lines before and after it. */
  context?: number;
  /** Reads each map for the soonest first answer, where few stacks are to come. Each look-up then takes longer. */
  fewLookUps?: boolean;
  /** Roughly the most memory for loaded maps. The last one used stays even if it is larger. Default: 512 MiB. */
  maxCacheBytes?: number;
  /** How long an absent or broken map is remembered as such. Default: 60,000. */
  missTtlMs?: number;
  /** The largest map to read. Default: 500 MiB. */
  maxMapBytes?: number;
  /** The most maps that a frame is followed through, and the most levels in an index map. Default: 64. */
  maxDepth?: number;
  /** The longest stack in a record. Default: 1 MiB. */
  maxStackBytes?: number;
  /** The longest chain of causes in a record. Default: 32. */
  maxCauses?: number;
  /** Hears of faults in a map that did not stop its use, once for each time that it is loaded. */
  onWarning?: (warning: Warning) => void;
}

/** The options that do not depend on where maps come from, or on how they are read. */
export type ResolveOptions = Pick<
  SymbolicatorOptions,
  'roots' | 'context' | 'maxCacheBytes' | 'missTtlMs' | 'maxMapBytes' | 'maxDepth' | 'onWarning'
>;

export function checkOptions({ context = 0 }: ResolveOptions): void {
  if (!Number.isInteger(context) || context < 0)
    throw new TruenameError('invalid-option', `context must be a whole number of lines, not ${context}`);
}
