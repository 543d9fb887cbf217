import {
  type Delegation,
  FunctionDataReader,
  type GeneratedRange,
  hasFunctionData,
  type WideRun,
} from '@truename/function-ranges';
import { GeneratedRanges } from '@truename/function-ranges/internal';
import type { MapReader, OriginalPosition, Position, Source, Warning } from '@truename/map';
import { debugIdOf, partitionPoint } from '@truename/map/internal';
import { estimateBytes } from './byte-size';
import type { Definition, MapData, MappedPositions } from './map-data';
import { decodedPositions, skimmedPositions } from './mapped-positions';
import { SourceFunctions } from './source-functions';
import type { DecoderOptions } from './types';

/** Answers from a map's JSON. Each part is decoded on its first use. */
export class ParsedMap implements MapData {
  readonly sources: readonly Source[];
  readonly warnings: Warning[];
  readonly hasFunctionData: boolean;
  readonly debugId: string | undefined;
  readonly #reader: MapReader;
  readonly #data: FunctionDataReader;
  /** By source index. */
  readonly #functions: (SourceFunctions | null | undefined)[];
  /** For each source counted so far, how many functions it and those before it have. */
  readonly #functionTotals: number[] = [];
  readonly #skims: boolean;
  #ranges: GeneratedRanges | undefined;
  #positions: MappedPositions | undefined;

  constructor(reader: MapReader, { strict = false, fewLookUps = false }: DecoderOptions = {}) {
    this.sources = reader.sources;
    this.warnings = reader.warnings;
    this.hasFunctionData = hasFunctionData(reader.map);
    this.debugId = debugIdOf(reader.map);
    this.#skims = fewLookUps;
    this.#reader = reader;
    this.#data = new FunctionDataReader(reader, strict ? undefined : this.warnings);
    this.#functions = reader.sources.map(() => undefined);
  }

  get byteSize(): number {
    return estimateBytes(this.#reader, { isSkimmed: this.#skims });
  }

  get generatedRanges(): GeneratedRanges {
    this.#ranges ??= new GeneratedRanges(this.#data.ranges() ?? []);
    return this.#ranges;
  }

  pathOf(sourceIndex: number): string | null {
    return this.sources[sourceIndex].path;
  }

  sourceIndicesOf(source: string | number): readonly number[] {
    return this.#reader.sourceIndicesOf(source);
  }

  originalPositionFor(generated: Position): OriginalPosition | undefined {
    return this.#mapped().originalPositionFor(generated);
  }

  lastMappedColumn(line: number): number | undefined {
    const { lineStarts, columns } = this.#reader.table;
    return lineStarts[line + 1] > lineStarts[line] ? columns[lineStarts[line + 1] - 1] : undefined;
  }

  isCoarse(sourceIndex: number): boolean {
    return this.#mapped().isCoarse(sourceIndex);
  }

  functionsOf(sourceIndex: number): SourceFunctions | null {
    let functions = this.#functions[sourceIndex];
    if (functions === undefined) {
      const ranges = this.#data.functionsOf(sourceIndex);
      functions = ranges ? new SourceFunctions(ranges) : null;
      this.#functions[sourceIndex] = functions;
    }
    return functions;
  }

  rangesAround(generated: Position): GeneratedRange[] {
    return this.generatedRanges.around(generated);
  }

  definitionAt(definition: number): Definition | undefined {
    const totals = this.#functionTotals;
    while (totals.length < this.sources.length && (totals.at(-1) ?? 0) <= definition)
      totals.push((totals.at(-1) ?? 0) + (this.functionsOf(totals.length)?.functions.length ?? 0));
    const sourceIndex = partitionPoint(totals.length, (at) => totals[at] <= definition);
    if (sourceIndex === totals.length) return undefined;
    const original = this.functionsOf(sourceIndex)?.functions[definition - (totals[sourceIndex - 1] ?? 0)];
    return original && { sourceIndex, original };
  }

  delegations(): Delegation[] {
    return this.#data.delegations();
  }

  wideRuns(): WideRun[] | undefined {
    return this.#data.wideRuns();
  }

  #mapped(): MappedPositions {
    this.#positions ??= this.#skims ? skimmedPositions(this.#reader) : decodedPositions(this.#reader);
    return this.#positions;
  }
}
