// The lines that engines print, once it is known where a frame starts and ends.
import { readAtSignFrame } from './at-sign-frame';
import { hasCodePosition, isScript } from './location';
import type { StackFrame } from './types';
import { readV8Frame } from './v8-frame';

/** Safari prints no `@` for some frames that have no name. */
const BARE_LOCATION = /^(?:\[native code\]$|(?:blob:)?(?:https?|file):\/\/[^ ]*:\d+:\d+$)/;

export function isSureFrame(frame: StackFrame): boolean {
  return (
    hasCodePosition(frame) ||
    !!(frame.native || frame.wasm || frame.evalOrigin || frame.bytecodeOffset !== undefined)
  );
}

export function readV8Line(line: string, start: number, end: number): StackFrame | undefined {
  const frame = readV8Frame(line.slice(start + 3, end));
  const isFrame = isSureFrame(frame) || (start > 0 && frame.functionName !== undefined);
  return isFrame ? placed(frame, line, start, end) : undefined;
}

/** `at` is the offset of the sign. */
export function readAtSignLine(line: string, start: number, at: number, end: number): StackFrame | undefined {
  const frame = readAtSignFrame(line.slice(start, at), line.slice(at + 1, end));
  // JavaScriptCore prints no location for evaluated code, and no line for some modules.
  const isFrame =
    isSureFrame(frame) || frame.file === undefined || (frame.file.includes('://') && isScript(frame.file));
  return isFrame ? placed(frame, line, start, end) : undefined;
}

export function readBareLine(line: string, start: number, end: number): StackFrame | undefined {
  const text = line.slice(start, end);
  return BARE_LOCATION.test(text) ? placed(readAtSignFrame('', text), line, start, end) : undefined;
}

export function placed(frame: StackFrame, line: string, start: number, end: number): StackFrame {
  frame.prefix = line.slice(0, start);
  frame.suffix = line.slice(end);
  return frame;
}
