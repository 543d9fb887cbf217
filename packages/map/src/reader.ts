import { ColumnGuide } from './column-guide';
import { decodeMappings } from './decode-mappings';
import { createReport, type Report, toWarning, type Warning } from './errors';
import { joinTables } from './join-tables';
import { assertMapShape, type ParseOptions, parseMap } from './parse';
import { ReverseIndex } from './reverse-index';
import { listSections, namesOf, type Section } from './sections';
import { listSources } from './sources';
import {
  COLUMN,
  findSegment,
  LINE,
  lineOfSegment,
  type MappingTable,
  NAME,
  NONE,
  SOURCE,
  STRIDE,
} from './table';
import {
  type AnySourceMap,
  type Bias,
  comparePositions,
  isIndexMap,
  type Mapping,
  type OriginalPosition,
  type Position,
  type Source,
} from './types';

/** A map as an object, as JSON text, or as the bytes of a file. */
export type MapInput = AnySourceMap | string | Uint8Array;

export interface OpenOptions extends ParseOptions {
  /** The map's own URL, or that of the code for an inline map. Sources are resolved against it. */
  url?: string;
  /** Throw at whatever ECMA-426 calls invalid, instead of adding it to `warnings`. */
  strict?: boolean;
  /** The most levels that index maps may nest. Default: 64. */
  maxDepth?: number;
}

export interface LookupOptions {
  /** Default: `before`. */
  bias?: Bias;
}

/** A position in a source, which is given by its index, its path, its URL or its entry in `sources`. */
export interface SourcePosition extends Position {
  source: string | number;
}

/** Answers questions about one map. `mappings` is decoded at the first look-up. */
export class MapReader {
  /** The map as it was given. */
  readonly map: AnySourceMap;
  /** What the map is called in messages. */
  readonly file: string | undefined;
  readonly url: string | undefined;
  /** The regular maps that make up this one, in generated order. */
  readonly sections: readonly Section[];
  /** The sources of all sections, in order. A file that two sections list stands here twice. */
  readonly sources: readonly Source[];
  readonly names: readonly string[];
  /** Faults found so far. Those in `mappings` arrive when it is decoded. */
  readonly warnings: Warning[] = [];
  readonly #report: Report;
  #table: MappingTable | undefined;
  #failure: unknown;
  #guide: ColumnGuide | undefined;
  #reverse: ReverseIndex | undefined;
  #indicesByName: Map<string | null, number[]> | undefined;

  constructor(input: MapInput, options: OpenOptions = {}) {
    this.file = options.file ?? options.url;
    this.url = options.url;
    const named = { ...options, file: this.file };
    this.map = typeof input === 'string' || ArrayBuffer.isView(input) ? parseMap(input, named) : input;
    assertMapShape(this.map, this.file);
    this.#report = createReport(this.warnings, named);
    this.sections = listSections(this.map, { ...named, report: this.#report });
    this.sources = this.sections.flatMap(({ map }) => listSources(map, this.url));
    this.names = isIndexMap(this.map) ? this.sections.flatMap(({ map }) => namesOf(map)) : namesOf(this.map);
    if (options.strict) this.#table = this.#decode();
  }

  /** The decoded mappings. Throws where they are not base64 VLQ. Do not change the arrays. */
  get table(): MappingTable {
    this.#table ??= this.#decode();
    return this.#table;
  }

  /** Where generated code came from, or undefined where the map does not say. */
  originalPositionFor({ line, column }: Position, options?: LookupOptions): OriginalPosition | undefined {
    const { table } = this;
    this.#guide ??= new ColumnGuide(table.columns);
    const segment = findSegment(table, line, column, options?.bias, this.#guide);
    return segment === NONE ? undefined : this.#originalOf(segment);
  }

  /** The first place in the generated code that came from a position. */
  generatedPositionFor(position: SourcePosition, options?: LookupOptions): Position | undefined {
    return this.allGeneratedPositionsFor(position, options)[0];
  }

  /** Every place in the generated code that came from a position, in order. */
  allGeneratedPositionsFor(position: SourcePosition, { bias = 'before' }: LookupOptions = {}): Position[] {
    const { table } = this;
    this.#reverse ??= new ReverseIndex(table, this.sources.length);
    const reverse = this.#reverse;
    const segments = this.sourceIndicesOf(position.source).flatMap((source) =>
      reverse.find(source, position, bias),
    );
    // A source that is listed twice offers two nearest neighbours, and only the nearer one counts.
    const distanceOf = (segment: number) =>
      Math.abs(table.originals[segment * STRIDE + COLUMN] - position.column);
    const nearest = segments.reduce((least, segment) => Math.min(least, distanceOf(segment)), Infinity);
    return segments
      .filter((segment) => distanceOf(segment) === nearest)
      .map((segment) => ({ line: lineOfSegment(table, segment), column: table.columns[segment] }))
      .sort(comparePositions);
  }

  /** Every mapping, in generated order. */
  *mappings(): Generator<Mapping> {
    const { lineStarts, columns } = this.table;
    for (let line = 0; line < lineStarts.length - 1; line++) {
      for (let segment = lineStarts[line]; segment < lineStarts[line + 1]; segment++) {
        yield { generated: { line, column: columns[segment] }, original: this.#originalOf(segment) };
      }
    }
  }

  /** Where a source stands in `sources`. An index map may list one file several times. */
  sourceIndicesOf(source: string | number): readonly number[] {
    if (typeof source === 'number') return source in this.sources ? [source] : [];
    if (!this.#indicesByName) {
      this.#indicesByName = new Map();
      const entries = this.sections.flatMap(({ map }) => map.sources);
      for (const [index, { path, url }] of this.sources.entries()) {
        for (const name of new Set([entries[index], path, url])) {
          const indices = this.#indicesByName.get(name);
          if (indices) indices.push(index);
          else this.#indicesByName.set(name, [index]);
        }
      }
    }
    return this.#indicesByName.get(source) ?? [];
  }

  #originalOf(segment: number): OriginalPosition | undefined {
    const { originals } = this.table;
    const at = segment * STRIDE;
    const sourceIndex = originals[at + SOURCE];
    if (sourceIndex === NONE) return undefined;
    const name = originals[at + NAME] === NONE ? undefined : this.names[originals[at + NAME]];
    return {
      sourceIndex,
      source: this.sources[sourceIndex].path,
      line: originals[at + LINE],
      column: originals[at + COLUMN],
      name: typeof name === 'string' ? name : undefined,
    };
  }

  #decode(): MappingTable {
    // Bad mappings are read once, however many look-ups ask.
    if (this.#failure) throw this.#failure;
    try {
      const tables = this.sections.map(({ map, fieldPrefix }) =>
        decodeMappings(map.mappings, {
          sourceCount: map.sources.length,
          nameCount: namesOf(map).length,
          field: `${fieldPrefix}mappings`,
          file: this.file,
          report: this.#report,
        }),
      );
      return isIndexMap(this.map) ? joinTables(this.sections, tables, this.#report) : tables[0];
    } catch (error) {
      this.#failure = error;
      throw error;
    }
  }
}

/** Tells a reader by its shape, since a program can hold both the ESM and the CJS build. */
export function isMapReader(value: MapInput | MapReader): value is MapReader {
  return typeof (value as MapReader | undefined)?.originalPositionFor === 'function';
}

/** Opens a map for look-ups. Throws where it is no map at all; lesser faults go to the reader's `warnings`. */
export function openMap(input: MapInput, options?: OpenOptions): MapReader {
  return new MapReader(input, options);
}

/** All that ECMA-426 calls invalid in a map. An empty list means that it is valid. */
export function validateMap(input: MapInput, options: Omit<OpenOptions, 'strict'> = {}): Warning[] {
  let reader: MapReader | undefined;
  try {
    reader = openMap(input, options);
    void reader.table;
    return reader.warnings;
  } catch (error) {
    return [...(reader?.warnings ?? []), toWarning(error)];
  }
}
