import { comparePositions, type Position, type SourceMap, TruenameError } from '@truename/map';
import { isObject, StringPool, signedVlq, VlqReader } from '@truename/map/internal';
import { flattenRanges } from './boundaries';
import { type FieldOptions, type FunctionRange, type RangesBySource, sortRanges, TOP_LEVEL } from './model';

export const METRO_FIELD = 'x_facebook_sources';

/** Metro's name for code outside any function. */
const GLOBAL = '<global>';
/** Metro stores no ends, so its last range runs on as far as a position can. */
const END_OF_SOURCE: Position = { line: 2 ** 31 - 1, column: 0 };

/** A copy of the map with Metro's field. It holds only where the name changes, so nesting is lost. */
export function writeMetroField(map: SourceMap, ranges: RangesBySource, options?: FieldOptions): SourceMap {
  const before = Array.isArray(map[METRO_FIELD]) ? map[METRO_FIELD] : [];
  const field = map.sources.map((_, index) => {
    const ofSource = ranges[index];
    // Slot 0 is the function map. Later slots belong to other tools.
    const otherSlots: unknown[] = Array.isArray(before[index]) ? before[index].slice(1) : [];
    if (!ofSource && otherSlots.length === 0) return null;
    return [ofSource ? encodeFunctionMap(sortRanges(ofSource, options)) : null, ...otherSlots];
  });
  return { ...map, [METRO_FIELD]: field };
}

function encodeFunctionMap(ranges: FunctionRange[]): { names: string[]; mappings: string } {
  const boundaries = flattenRanges(ranges);
  // Nothing follows the top level. After any other last function, the top level resumes.
  const outermost = ranges[0]?.name;
  const runsOn = boundaries.at(-1)?.position.line === END_OF_SOURCE.line;
  if (outermost === TOP_LEVEL || outermost === GLOBAL || runsOn) boundaries.pop();
  const names = new StringPool();
  let mappings = '';
  let previous = { line: 0, column: 0, name: 0 };
  for (const { position, index } of boundaries) {
    const text = ranges[index]?.name ?? GLOBAL;
    const name = names.indexOf(text === TOP_LEVEL ? GLOBAL : text);
    const isFirst = mappings === '';
    if (!isFirst && name === previous.name) continue;
    const nameDelta = signedVlq(name - previous.name);
    if (isFirst || position.line !== previous.line) {
      mappings += `${isFirst ? '' : ';'}${signedVlq(position.column)}${nameDelta}${signedVlq(position.line - previous.line)}`;
    } else {
      mappings += `,${signedVlq(position.column - previous.column)}${nameDelta}`;
    }
    previous = { ...position, name };
  }
  return { names: names.strings, mappings };
}

/**
 * The stretches of one source as ranges side by side, with Metro's names as they stand, or undefined
 * where Metro's field has none for it. Throws on a damaged field.
 */
export function readMetroField(
  map: SourceMap,
  sourceIndex: number,
  { file }: FieldOptions = {},
): FunctionRange[] | undefined {
  const list = map[METRO_FIELD] ?? [];
  if (!Array.isArray(list))
    throw new TruenameError('invalid-field', `"${METRO_FIELD}" is not a list`, { file });
  const functionMap: unknown = list[sourceIndex]?.[0];
  if (functionMap === null || functionMap === undefined) return undefined;
  const field = `${METRO_FIELD}[${sourceIndex}][0]`;
  if (
    !isObject(functionMap) ||
    !Array.isArray(functionMap.names) ||
    typeof functionMap.mappings !== 'string'
  ) {
    throw new TruenameError('invalid-field', `"${field}" lacks "names" or "mappings"`, { file });
  }

  const reader: VlqReader = new VlqReader(functionMap.mappings, { field: `${field}.mappings`, file });
  const ranges: FunctionRange[] = [];
  let line = 0;
  let column = 0;
  let nameIndex = 0;
  while (!reader.atEnd) {
    if (reader.skip(',')) continue;
    if (reader.skip(';')) {
      column = 0;
      continue;
    }
    const itemOffset = reader.offset;
    column += reader.signed();
    nameIndex += reader.signed();
    if (reader.atNumber) line += reader.signed();
    if (reader.atNumber) reader.fail('invalid-segment', 'a segment has more than three numbers', itemOffset);
    const name: unknown = functionMap.names[nameIndex];
    if (typeof name !== 'string')
      reader.fail('name-index-out-of-range', 'a name index lies outside its "names"', itemOffset);
    const start = { line, column };
    const previous = ranges.at(-1);
    if (line < 0 || column < 0 || (previous && comparePositions(start, previous.start) < 0)) {
      reader.fail('invalid-range', 'a position runs backwards', itemOffset);
    }
    if (previous) previous.end = start;
    ranges.push({ name, start, end: END_OF_SOURCE });
  }
  return ranges;
}
