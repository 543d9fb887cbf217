import { findDebugId } from '@truename/comment';
import type { MapReader } from '@truename/map';
import { debugIdOf } from '@truename/map/internal';
import { syntaxOf } from '../peek';
import { agreeing, findShift, NO_SHIFT, type Shift, sampleAnchors } from './anchors';
import { createFinding, type Finding, quote } from './findings';
import { countMisplaced } from './misplaced';

/** Generated code, and what it is called in messages. */
export interface Code {
  text: string;
  file: string;
}

/** Real tools misplace a mapping now and then, so it takes both a number and a share to prove a misfit. */
const MIN_MISPLACED = 8;
const MIN_MISPLACED_SHARE = 0.15;
/** Where this share of the words stands in place, the map was made for this code, however carelessly. */
const CONVINCING_AGREEMENT = 0.5;

/** Evidence that a map was not made for this code as it stands. */
export function checkFit(map: MapReader, code: Code): Finding | undefined {
  return compareDebugIds(map, code) ?? compareText(map, code);
}

function compareDebugIds({ map, file: mapName }: MapReader, { text, file }: Code): Finding | undefined {
  const ofCode = findDebugId(text, syntaxOf(file));
  const ofMap = debugIdOf(map);
  const canonical = (id: string): string => id.replaceAll('-', '').toLowerCase();
  if (ofCode === undefined || ofMap === undefined || canonical(ofCode) === canonical(ofMap)) return;
  const reason = `its debug ID is ${quote(ofCode)}, but that of ${mapName ?? 'the map'} is ${quote(ofMap)}`;
  return createFinding('debug-id-mismatch', reason, { file });
}

function compareText(map: MapReader, code: Code): Finding | undefined {
  // The columns of such a map are offsets into bytecode, even where the text bundle lies beside it.
  if (map.map.x_hermes_function_offsets !== undefined) return undefined;
  const anchors = sampleAnchors(map);
  const mapName = map.file === undefined || map.file === code.file ? 'its map' : map.file;

  const judge = (lines: string[]): Finding | undefined => {
    const shift = findShift(anchors, lines);
    if (shift) {
      const reason = `the code stands ${describeShift(shift)} than ${mapName} says`;
      return createFinding('map-shifted', reason, { file: code.file });
    }
    const { tested, count, first } = countMisplaced(map.table, lines);
    if (!first || count < MIN_MISPLACED || count < tested * MIN_MISPLACED_SHARE) return undefined;
    const inPlace = agreeing(anchors, lines, NO_SHIFT).length;
    if (inPlace > Math.max(MIN_MISPLACED, anchors.length * CONVINCING_AGREEMENT)) return undefined;
    const reason = `${count} of ${tested} mappings tested in ${mapName} point inside a word or past the end of a line, the first here`;
    const place = { file: code.file, line: first.line + 1, column: first.column + 1 };
    return createFinding('map-mismatch', reason, place);
  };

  let finding: Finding | undefined;
  for (const lines of waysToCount(code)) {
    const verdict = judge(lines);
    if (!verdict) return undefined;
    finding ??= verdict;
  }
  return finding;
}

/** The lines of the code under each way in which tools count. A map need fit only one. */
function* waysToCount({ text, file }: Code): Generator<string[]> {
  yield text.split(/\r\n?|[\n\u2028\u2029]/);
  // magic-string and PostCSS end a line at LF alone.
  if (/\r(?!\n)|[\u2028\u2029]/.test(text)) yield text.split('\n');
  if (syntaxOf(file).syntax !== 'css' || Buffer.byteLength(text) === text.length) return;
  // In CSS with non-ASCII characters, a tool may count the byte-order mark that it adds, or count bytes.
  yield `\ufeff${text}`.split('\n');
  yield Buffer.from(text).toString('latin1').split('\n');
}

function describeShift({ line, column }: Shift): string {
  const distance = Math.abs(line || column);
  const unit = `${line === 0 ? 'column' : 'line'}${distance === 1 ? '' : 's'}`;
  return `${distance} ${unit} ${line < 0 ? 'earlier' : 'later'}`;
}
