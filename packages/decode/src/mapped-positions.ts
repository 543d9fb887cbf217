import { type MapReader, TruenameError } from '@truename/map';
import { findCoarseSources, SkimmedSections } from '@truename/map/internal';
import type { MappedPositions } from './map-data';

export function decodedPositions(reader: MapReader): MappedPositions {
  let coarse: boolean[] | undefined;
  return {
    originalPositionFor: (generated) => reader.originalPositionFor(generated),
    isCoarse(sourceIndex) {
      coarse ??= findCoarseSources(reader.table, reader.sources.length);
      return coarse[sourceIndex];
    },
  };
}

/** Mappings that are not valid go to the table, which works around some faults and reports the others. */
export function skimmedPositions(reader: MapReader): MappedPositions {
  try {
    return new SkimmedSections(reader);
  } catch (error) {
    if (!(error instanceof TruenameError)) throw error;
    return decodedPositions(reader);
  }
}
