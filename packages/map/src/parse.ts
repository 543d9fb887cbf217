import { TruenameError } from './errors';
import { explainBadBytes, explainBadJson } from './json-faults';
import { toText } from './text';
import type { AnySourceMap } from './types';

export const DEFAULT_MAX_MAP_BYTES = 500 * 1024 * 1024;

export interface ParseOptions {
  /** What to call the map in messages. */
  file?: string;
  /** The largest map to read. Default: 500 MiB. */
  maxMapBytes?: number;
}

/**
 * Reads a map's JSON and leaves every field as it is.
 * Throws only where no reader could make use of it; `validateMap` lists the lesser faults.
 */
export function parseMap(input: string | Uint8Array, options: ParseOptions = {}): AnySourceMap {
  checkMapSize(input.length, options);
  const { file } = options;
  return readJson(
    toText(input),
    file,
    (text, cause) => explainBadBytes(input, file) ?? explainBadJson(text, cause, file),
  );
}

/** `explain` makes the error for text that is not JSON. */
export function readJson(
  json: string,
  file: string | undefined,
  explain: (text: string, cause: Error) => TruenameError,
): AnySourceMap {
  // Servers put `)]}'` in front so that the map cannot run as a script. Blanks keep the offsets true.
  const text = json.replace(/^\)\]\}'?,?/, (guard) => ' '.repeat(guard.length));
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    throw explain(text, cause as Error);
  }
  assertMapShape(value, file);
  return value;
}

export function checkMapSize(
  bytes: number,
  { file, maxMapBytes = DEFAULT_MAX_MAP_BYTES }: ParseOptions,
): void {
  if (bytes <= maxMapBytes) return;
  const reason = `the map has ${bytes} bytes, over the limit of ${maxMapBytes}; raise maxMapBytes to read it`;
  throw new TruenameError('map-too-large', reason, { file });
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Checks the few things without which a value is no map at all. Sections are not looked into. */
export function assertMapShape(value: unknown, file: string | undefined): asserts value is AnySourceMap {
  const fault = findShapeFault(value);
  if (fault) throw new TruenameError('not-a-map', `not a source map: ${fault}`, { file });
}

export function findShapeFault(value: unknown): string | undefined {
  if (!isObject(value)) return 'it is not a JSON object';
  if (value.sections !== undefined)
    return Array.isArray(value.sections) ? undefined : '"sections" is not a list';
  if (value.mappings === undefined) return 'it has neither "mappings" nor "sections"';
  if (typeof value.mappings !== 'string') return '"mappings" is not a string';
  return Array.isArray(value.sources) ? undefined : '"sources" is missing or not a list';
}
