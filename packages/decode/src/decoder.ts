import type { ColumnConverter, ColumnUnit } from '@truename/function-ranges';
import { convertColumnsBy } from '@truename/function-ranges/internal';
import { type MapInput, MapReader, type Position, type SourcePosition } from '@truename/map';
import { isMapReader } from '@truename/map/internal';
import { FrameFinder } from './frame-finder';
import type { MapData } from './map-data';
import { findOwner } from './owner';
import { ParsedMap } from './parsed-map';
import type { Decoder, DecoderOptions, OriginalFrame, OriginalFunction } from './types';

/** Opens a map for naming functions. Each source's data is decoded on its first use. */
export function createDecoder(map: MapInput | MapReader, options: DecoderOptions = {}): Decoder {
  return new MapDecoder(new ParsedMap(isMapReader(map) ? map : new MapReader(map, options), options));
}

/** Adds the questions that are not about the frames of a stack. */
export class MapDecoder extends FrameFinder implements Decoder {
  readonly hasFunctionData: boolean;
  readonly #data: MapData;
  /** Null where the map does not know the code's characters. */
  #convertColumn: ColumnConverter | null | undefined;

  constructor(data: MapData) {
    super(data);
    this.hasFunctionData = data.hasFunctionData;
    this.#data = data;
  }

  functionAt({ source, line, column }: SourcePosition): OriginalFunction | undefined {
    for (const index of this.#data.sourceIndicesOf(source)) {
      const functions = this.#data.functionsOf(index);
      if (functions) return functions.at(line, column);
    }
    return undefined;
  }

  ownerAt(generated: Position): OriginalFrame | undefined {
    return findOwner(generated, this.#data);
  }

  lastMappedColumn(line: number): number | undefined {
    return this.#data.lastMappedColumn(line);
  }

  toUtf16Column(generated: Position, unit: ColumnUnit): number | undefined {
    if (unit === 'utf16') return generated.column;
    if (this.#convertColumn === undefined) {
      const runs = this.#data.wideRuns();
      this.#convertColumn = runs ? convertColumnsBy(runs) : null;
    }
    return this.#convertColumn?.(generated, unit);
  }
}
