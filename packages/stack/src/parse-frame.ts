import { findAtSign } from './at-sign-frame';
import { isSpace, skipSpaces, skipSpacesBack } from './characters';
import { colouredOffset, coloursIn, stripColours } from './colours';
import { readConsoleFrame, readIndentedFrame } from './console-frame';
import { isSureFrame, placed, readAtSignLine, readBareLine, readV8Line } from './engine-lines';
import { skipLogPrefix } from './log-prefix';
import type { StackFrame } from './types';

/** Reads one line of a stack from any engine. Gives undefined for a line that is no frame. */
export function parseFrame(line: string): StackFrame | undefined {
  let end = line.length;
  while (line[end - 1] === '\n' || line[end - 1] === '\r') end--;
  const frame = readFrame(line.slice(0, end));
  return frame && (isSureFrame(frame) || frame.file === undefined) ? frame : undefined;
}

/** Reads a line that has the form of a frame. Unless `isSureFrame`, only its neighbours can tell. */
export function readFrame(line: string): StackFrame | undefined {
  const plain = stripColours(line);
  const frame = readPlainFrame(plain);
  if (frame && plain.length < line.length) {
    const start = colouredOffset(line, frame.prefix.length);
    const end = colouredOffset(line, plain.length - frame.suffix.length - 1) + 1;
    frame.prefix = line.slice(0, start);
    // Codes inside the frame move behind it, so that printing it again leaves the terminal in the same state.
    frame.suffix = coloursIn(line.slice(start, end)) + line.slice(end);
  }
  return frame;
}

function readPlainFrame(line: string): StackFrame | undefined {
  const start = skipSpaces(line, 0);
  const end = frameEnd(line);
  if (end <= start) return undefined;
  if (line.startsWith('at ', start)) return readV8Line(line, start, end);
  return (
    readPrefixedV8(line, end) ??
    readAtSign(line, end) ??
    readBareLine(line, start, end) ??
    readIndented(line, start, end)
  );
}

/** Node ends an error's last frame with ` {` before its properties, and with `,` in a list. */
function frameEnd(line: string): number {
  const end = skipSpacesBack(line, line.length);
  const last = line[end - 1];
  return last === '{' || last === ',' ? skipSpacesBack(line, end - 1) : end;
}

/** After a log's prefix, the frame's indent tells it from a sentence. Some logs trim that away. */
function readPrefixedV8(line: string, end: number): StackFrame | undefined {
  let isFirst = true;
  for (let at = line.indexOf('at '); at >= 0; at = line.indexOf('at ', at + 3)) {
    if (!isSpace(line.charCodeAt(at - 1))) continue;
    const isIndented = line[at - 1] === '\t' || isSpace(line.charCodeAt(at - 2));
    if (isIndented || (isFirst && skipLogPrefix(line, at) === at)) return readV8Line(line, at, end);
    isFirst = false;
  }
  return undefined;
}

function readAtSign(line: string, end: number): StackFrame | undefined {
  const at = findAtSign(line);
  if (at < 0) return undefined;
  const isConsole = line[at - 1] === ' ' && line[at + 1] === ' ' && at + 1 < end;
  const start = skipLogPrefix(line, isConsole ? at - 1 : at);
  if (start < 0) return undefined;
  if (isConsole) {
    const frame = readConsoleFrame('chrome-console', line.slice(start, at - 1), line.slice(at + 2, end));
    return frame && placed(frame, line, start, end);
  }
  return readAtSignLine(line, start, at, end);
}

function readIndented(line: string, start: number, end: number): StackFrame | undefined {
  const frame = start > 0 ? readIndentedFrame(line.slice(start, end)) : undefined;
  return frame && placed(frame, line, start, end);
}
