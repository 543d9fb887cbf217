import { TruenameError } from '@truename/map';
import type { StackFrame } from '@truename/stack';
import { type FrameLine, frameLines } from './frame-lines';
import { rawStackOf } from './notes';

export type AnyFunction = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);

export interface CaptureOptions {
  /** The most frames, as the engine counts them. Default: all. */
  limit?: number;
  /** The stack starts at the caller of this function. It is empty if the function is not running. */
  below?: AnyFunction;
}

/** Resolves as an error does. */
export interface CapturedStack {
  stack: string;
}

export type Caller = Pick<StackFrame, 'functionName' | 'file' | 'line' | 'column'>;

/** Notes the current stack. No map is read. */
export function captureStack({ limit = Infinity, below = captureStack }: CaptureOptions = {}): CapturedStack {
  if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 0))
    throw new TruenameError('invalid-option', `limit must be a whole number of frames, not ${limit}`);
  const captured = { stack: '' };
  const usual = Error.stackTraceLimit;
  // Reflect does not throw where the intrinsics are frozen.
  const isLimited = typeof usual === 'number' && Reflect.set(Error, 'stackTraceLimit', limit);
  try {
    if (typeof Error.captureStackTrace === 'function') {
      Error.captureStackTrace(captured, below);
      return isLimited ? captured : cut(framesOf(captured), 0, limit);
    }
    if (isLimited) Error.stackTraceLimit = Infinity;
    // Only its name can tell the function here.
    const frames = framesOf(new Error());
    const at = frames.findIndex(({ functionName }) => functionName?.split(/[./]/).pop() === below.name);
    return cut(frames, at === -1 ? frames.length : at + 1, limit);
  } finally {
    if (isLimited) Error.stackTraceLimit = usual;
  }
}

/** The first frame of the current stack, as the engine gives it. `resolvePosition` takes it from there. */
export function captureCaller({
  below = captureCaller,
}: Pick<CaptureOptions, 'below'> = {}): Caller | undefined {
  const [frame] = framesOf(captureStack({ limit: 1, below }));
  return (
    frame && { functionName: frame.functionName, file: frame.file, line: frame.line, column: frame.column }
  );
}

function framesOf(holder: object): FrameLine[] {
  return frameLines(rawStackOf(holder));
}

function cut(frames: FrameLine[], start: number, limit: number): CapturedStack {
  const kept = frames.slice(start, start + limit);
  return { stack: kept.map(({ text }) => text).join('\n') };
}
