import { type Report, TruenameError } from './errors';
import { checkFields } from './fields';
import { assertMapShape, findShapeFault, isObject } from './parse';
import { type AnySourceMap, comparePositions, isIndexMap, type Position, type SourceMap } from './types';

export const DEFAULT_MAX_DEPTH = 64;
/** Whatever `maxDepth` says: our readers and `JSON.stringify` both recurse. */
const DEEPEST = 500;
/** The table has a slot for each line, so a few bytes of offset must not be able to claim gigabytes. */
const MAX_OFFSET: Position = { line: 2 ** 24, column: 2 ** 30 };
const ORIGIN: Position = { line: 0, column: 0 };

/** A regular map and its place in the whole. A map that is no index map is its own only section. */
export interface Section {
  offset: Position;
  map: SourceMap;
  /** The path to this map in the JSON, such as `sections[2].map.`; empty for the top. */
  fieldPrefix: string;
  /** Where this map's sources and names start among those of all sections. */
  firstSource: number;
  firstName: number;
}

type Unnumbered = Omit<Section, 'firstSource' | 'firstName'>;

export interface SectionOptions {
  file?: string;
  maxDepth?: number;
  report: Report;
}

/** The regular maps inside a map, in generated order, with their fields checked on the way. */
export function listSections(root: AnySourceMap, options: SectionOptions): Section[] {
  const { file, report } = options;
  const found: Unnumbered[] = [];

  function visit(map: AnySourceMap, offset: Position, fieldPrefix: string, depth: number): void {
    checkFields(map, fieldPrefix, report);
    if (!isIndexMap(map)) {
      found.push({ offset, map, fieldPrefix });
      return;
    }
    checkMapDepth(depth, options);
    let previous: Position | undefined;
    for (const [index, section] of map.sections.entries()) {
      const field = `${fieldPrefix}sections[${index}]`;
      const fault = findSectionFault(section);
      if (fault) {
        report('invalid-section', `"${field}" is left out: ${fault}`);
        continue;
      }
      if (previous && comparePositions(section.offset, previous) <= 0) {
        report('invalid-section', `"${field}" does not start after the section before it`);
      }
      previous = section.offset;
      const start = shift(section.offset, offset);
      if (start.line > MAX_OFFSET.line || start.column > MAX_OFFSET.column) {
        const reason = `"${field}" starts beyond the limit of line ${MAX_OFFSET.line}, column ${MAX_OFFSET.column}`;
        throw new TruenameError('map-too-large', reason, { file });
      }
      visit(section.map, start, `${field}.map.`, depth + 1);
    }
  }

  visit(root, { ...ORIGIN }, '', 0);
  return inOrder(found);
}

/** The same in little code: a section that holds no map is an error, and nothing else is checked. */
export function listSectionsUnchecked(root: unknown, file: string | undefined): Section[] {
  function visit(map: unknown, offset: Position, fieldPrefix: string): Unnumbered[] {
    assertMapShape(map, file);
    if (!isIndexMap(map)) return [{ offset, map, fieldPrefix }];
    return map.sections.flatMap((section, index) =>
      visit(
        section?.map,
        shift({ ...ORIGIN, ...section?.offset }, offset),
        `${fieldPrefix}sections[${index}].map.`,
      ),
    );
  }
  return inOrder(visit(root, ORIGIN, ''));
}

function inOrder(found: Unnumbered[]): Section[] {
  let sources = 0;
  let names = 0;
  return found
    .sort((a, b) => comparePositions(a.offset, b.offset))
    .map(({ offset, map, fieldPrefix }) => {
      const section = { offset, map, fieldPrefix, firstSource: sources, firstName: names };
      sources += map.sources.length;
      names += namesOf(map).length;
      return section;
    });
}

/** Throws where an index map may not stand inside `depth` others. */
export function checkMapDepth(
  depth: number,
  { file, maxDepth = DEFAULT_MAX_DEPTH }: Omit<SectionOptions, 'report'>,
): void {
  if (depth < Math.min(maxDepth, DEEPEST)) return;
  const limit = maxDepth < DEEPEST ? `${maxDepth}; raise maxDepth to read them` : DEEPEST;
  throw new TruenameError('map-too-deep', `index maps are nested deeper than the limit of ${limit}`, {
    file,
  });
}

export function namesOf(map: SourceMap): string[] {
  return Array.isArray(map.names) ? map.names : [];
}

function findSectionFault(section: unknown): string | undefined {
  if (!isObject(section)) return 'it is not an object';
  const { offset, map, url } = section;
  const isCount = (value: unknown) => Number.isInteger(value) && (value as number) >= 0;
  if (!isObject(offset) || !isCount(offset.line) || !isCount(offset.column))
    return 'its offset lacks a line or a column';
  if (map === undefined) return url === undefined ? 'it has no map' : 'it has a "url" in place of a map';
  const fault = findShapeFault(map);
  return fault && `its map is not a source map: ${fault}`;
}

/** A position inside a section as a position in the whole. Columns move on the first line only. */
export function shift({ line, column }: Position, offset: Position): Position {
  return { line: offset.line + line, column: line === 0 ? offset.column + column : column };
}
