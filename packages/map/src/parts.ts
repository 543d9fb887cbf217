import { TruenameError } from './errors';
import { checkMapSize, type ParseOptions, readJson } from './parse';
import type { MapInput, MapReader, OpenOptions } from './reader';
import { listSectionsUnchecked } from './sections';
import { listSources } from './sources';
import { utf8Text } from './text';
import type { AnySourceMap } from './types';

/** What a map consists of, without the means to look into its mappings. */
export type MapParts = Pick<MapReader, 'map' | 'file' | 'sections' | 'sources'>;

/**
 * Opens a map as `openMap` does, in little code: bytes are UTF-8, lesser faults go unreported, and the engine
 * explains bad JSON.
 */
export function openParts(input: MapInput, options: Omit<OpenOptions, 'strict' | 'maxDepth'>): MapParts {
  const { file, url } = options;
  const map = typeof input === 'string' || ArrayBuffer.isView(input) ? parse(input, options) : input;
  const sections = listSectionsUnchecked(map, file);
  return { map, file, sections, sources: sections.flatMap((section) => listSources(section.map, url)) };
}

function parse(input: string | Uint8Array, options: ParseOptions): AnySourceMap {
  const { file } = options;
  checkMapSize(input.length, options);
  const explain = (_: string, cause: Error): TruenameError =>
    new TruenameError('invalid-json', `the map is not valid JSON: ${cause.message}`, { file, cause });
  return readJson(utf8Text(input), file, explain);
}
