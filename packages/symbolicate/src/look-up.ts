import type { ColumnUnit, OriginalFrame } from '@truename/decode';
import type { Position } from '@truename/map';
import { toWarning } from '@truename/map/internal';
import type { Reason } from './faults';
import type { LoadedMap } from './loaded-map';

/** Where a frame points, as its engine printed it. */
export interface GeneratedPlace {
  /** 1-based. */
  line: number;
  /** 1-based, unless it is an offset. */
  column: number;
  /** Set where `column` is a 0-based offset into such code, which a map lists as its column. */
  offsetIn?: 'bytecode' | 'wasm';
}

/** A place as the map counts, or why the map cannot have it. */
export function toPosition(map: LoadedMap, place: GeneratedPlace, unit: ColumnUnit): Position | Reason {
  const position = { line: place.line - 1, column: place.column };
  try {
    if (place.offsetIn)
      return (place.offsetIn === 'bytecode' && map.columns?.refuseOffset(position)) || position;
    position.column = Math.max(0, place.column - 1);
    if (map.columns) position.column = map.columns.toUtf16(position, unit);
    return position;
  } catch (error) {
    return reasonOf(error);
  } finally {
    map.reportNewWarnings();
  }
}

export type LookUp = typeof lookUp;

/** The original frames for each of some positions that called one another, or why the map is of no use. */
export function lookUp(map: LoadedMap, positions: readonly Position[]): OriginalFrame[][] | Reason {
  return askDecoder(map, (decoder) => decoder.framesOfStack(positions));
}

export function askDecoder<Answer>(
  map: LoadedMap,
  ask: (decoder: LoadedMap['decoder']) => Answer,
): Answer | Reason {
  try {
    return ask(map.decoder);
  } catch (error) {
    return reasonOf(error);
  } finally {
    map.reportNewWarnings();
  }
}

function reasonOf(error: unknown): Reason {
  const { code, message } = toWarning(error);
  return { code, message };
}
