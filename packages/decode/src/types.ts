import type { ColumnUnit, FunctionRange } from '@truename/function-ranges';
import type { OpenOptions, OriginalPosition, Position, Source, SourcePosition, Warning } from '@truename/map';

export interface OriginalFunction extends FunctionRange {
  /** Which of its source's functions of this name it is, from 0. It tells sibling callbacks apart. */
  occurrence: number;
}

/** One frame of the stack that the source would have printed. */
export interface OriginalFrame {
  /** Undefined where the map has no function data for the source. */
  functionName: string | undefined;
  /** As in `OriginalFunction`. */
  occurrence: number;
  /** Undefined only in a hidden frame. */
  original: OriginalPosition | undefined;
  /** Restored: the minifier had removed this frame. */
  inlined: boolean;
  /** Made by a compiler: a helper or a wrapper. */
  hidden: boolean;
  /** The map is coarse here, or the call site is in doubt. */
  approximate: boolean;
}

export interface DecoderOptions extends OpenOptions {
  /**
   * Skims `mappings` in place of decoding it. The first answer comes sooner and in less memory, and each later one
   * more slowly. Segments that point outside the map then give no warning.
   */
  fewLookUps?: boolean;
}

/** The part of a decoder that stacks need. */
export interface FrameDecoder {
  readonly sources: readonly Source[];
  /** Faults found so far. Fields are read on first use, so the list can grow. */
  readonly warnings: readonly Warning[];
  readonly debugId: string | undefined;
  /** Roughly the memory that it holds once in use, for caches. */
  readonly byteSize: number;
  /** The frames for one generated position, innermost first. Empty where the map says nothing about it. */
  framesAt(generated: Position): OriginalFrame[];
  /**
   * The frames for each position of a stack, given innermost first and with none left out between them.
   * Unlike `framesAt`, it also restores frames that the engine dropped.
   */
  framesOfStack(stack: readonly Position[]): OriginalFrame[][];
}

/** Names functions and restores frames from a map alone. All positions are 0-based. */
export interface Decoder extends FrameDecoder {
  readonly hasFunctionData: boolean;
  /** The innermost function around a position in a source. */
  functionAt(position: SourcePosition): OriginalFunction | undefined;
  /**
   * The original function that a generated function was made from, as a frame at its start. Takes a position in the
   * generated function's header, such as the `(` at which V8's profiles point. Code inlined into it does not count.
   */
  ownerAt(generated: Position): OriginalFrame | undefined;
  /** The column of the last mapping on a generated line. */
  lastMappedColumn(line: number): number | undefined;
  /** A column counted in `unit`, in UTF-16 units. Undefined where the map lacks the data to tell. */
  toUtf16Column(generated: Position, unit: ColumnUnit): number | undefined;
}
