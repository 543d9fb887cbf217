/** A place in a text as maps count it: line and column are 0-based, columns in UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

/** A regular source map as ECMA-426 defines it. Fields that we do not know survive every operation. */
export interface SourceMap {
  version: number;
  file?: string | null;
  sourceRoot?: string | null;
  sources: (string | null)[];
  sourcesContent?: (string | null)[];
  names?: string[];
  mappings: string;
  ignoreList?: number[];
  debugId?: string;
  [field: string]: unknown;
}

/** A map made of other maps, each of which covers the generated code from its offset on. */
export interface IndexMap {
  version: number;
  file?: string | null;
  sections: { offset: Position; map: AnySourceMap }[];
  debugId?: string;
  [field: string]: unknown;
}

export type AnySourceMap = SourceMap | IndexMap;

/** One entry of `sources`, with all that the map says about it. */
export interface Source {
  /** The entry with `sourceRoot` in front, or null where the map does not name the source. */
  path: string | null;
  /** `path` resolved against the map's URL. The same as `path` where the map has no URL. */
  url: string | null;
  content: string | null;
  /** Listed in `ignoreList` or `x_google_ignoreList`. */
  ignored: boolean;
}

export interface OriginalPosition extends Position {
  /** Index into the reader's `sources`. */
  sourceIndex: number;
  /** That source's `path`. */
  source: string | null;
  /** The original name of the token here, which is seldom the name of the enclosing function. */
  name: string | undefined;
}

export interface Mapping {
  generated: Position;
  /** Undefined where the map says that the code has no original. */
  original: OriginalPosition | undefined;
}

/** Which neighbour on the same line answers when no mapping starts at the very column. */
export type Bias = 'before' | 'after';

export function isIndexMap(map: AnySourceMap): map is IndexMap {
  return map.sections !== undefined;
}

/** Negative when `a` comes first, zero when both are the same place. */
export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

export function debugIdOf(map: AnySourceMap): string | undefined {
  const debugId = map.debugId ?? map.debug_id;
  return typeof debugId === 'string' ? debugId : undefined;
}
