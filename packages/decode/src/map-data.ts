import type { Delegation, GeneratedRange, WideRun } from '@truename/function-ranges';
import type { OriginalPosition, Position, Source, Warning } from '@truename/map';
import type { OriginalFunction } from './types';

/** The functions of one source. A function is the same object each time that it is found. */
export interface FunctionFinder {
  at(line: number, column: number): OriginalFunction | undefined;
  /** Whether a function starts on the line, further right. */
  startsAfter(line: number, column: number): boolean;
}

export interface Definition {
  sourceIndex: number;
  original: OriginalFunction;
}

/** What the mappings of a map tell. */
export interface MappedPositions {
  originalPositionFor(generated: Position): OriginalPosition | undefined;
  /** Whether the mappings tell only the lines of a source. */
  isCoarse(sourceIndex: number): boolean;
}

/** All that it takes to find frames. Each form of a map answers, so they share every rule above this. */
export interface FrameData extends MappedPositions {
  readonly sources: readonly Source[];
  readonly warnings: readonly Warning[];
  readonly debugId: string | undefined;
  readonly byteSize: number;
  pathOf(sourceIndex: number): string | null;
  /** Null where the source has no function data. */
  functionsOf(sourceIndex: number): FunctionFinder | null;
  /** From the innermost out, as far as the function that holds the position. A range is always the same object. */
  rangesAround(generated: Position): GeneratedRange[];
  delegations(): Delegation[];
}

/** All that a whole decoder asks of a parsed map or an index. */
export interface MapData extends FrameData {
  readonly hasFunctionData: boolean;
  sourceIndicesOf(source: string | number): readonly number[];
  lastMappedColumn(line: number): number | undefined;
  /** The function that a range's `definition` counts to. */
  definitionAt(definition: number): Definition | undefined;
  wideRuns(): WideRun[] | undefined;
}
