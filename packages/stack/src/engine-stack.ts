import { findAtSign } from './at-sign-frame';
import { isSureFrame, readAtSignLine, readBareLine, readV8Line } from './engine-lines';
import type { ParsedCause, ParsedError, ParsedStack, StackFrame } from './types';

const LINE = /[^\r\n]+/g;
/** Libraries add this to a stack, with the frames of the cause below it. */
const PRINTED_CAUSE = /^Caused by: (?:([\w$.]+)(?:: |$))?(.*)/i;
const HEADER = /^[\w$.]+: /;

/**
 * Reads `error.stack` as a running program finds it, in little code. Unlike `parseStack` it knows no logs, colours or
 * consoles, and does not tell the engine.
 */
export function readEngineStack(text: string): ParsedStack {
  const causes: ParsedCause[] = [];
  const stack: ParsedStack = { engine: 'unknown', frames: [], causes, text };
  let error: ParsedError = stack;
  for (const { 0: line, index: start } of text.matchAll(LINE)) {
    const cause = PRINTED_CAUSE.exec(line);
    const frame = cause ? undefined : readLine(line.trimEnd());
    if (cause) {
      const parent = causes.length > 0 ? causes.length - 1 : undefined;
      causes.push({ relation: 'cause', parent, name: cause[1], message: cause[2], frames: [] });
      error = causes[causes.length - 1];
    } else if (frame) {
      // Above the frames of V8, one in another style is part of the message.
      if (frame.style === 'v8' && error.frames[0]?.style !== 'v8') error.frames = [];
      error.frames.push({ ...frame, start, end: start + line.length });
    }
  }
  for (const each of [stack, ...causes]) if (!each.frames.some(isSureFrame)) each.frames = [];
  return stack;
}

function readLine(line: string): StackFrame | undefined {
  const end = line.length;
  const start = end - line.trimStart().length;
  if (line.startsWith('at ', start)) return readV8Line(line, start, end);
  if (HEADER.test(line)) return undefined;
  const at = findAtSign(line);
  return (at >= 0 && readAtSignLine(line, start, at, end)) || readBareLine(line, start, end);
}
