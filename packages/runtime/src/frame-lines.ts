import type { StackFrame } from '@truename/stack';
import { readEngineStack } from '@truename/stack/internal';

export interface FrameLine extends StackFrame {
  /** As the engine printed it. */
  text: string;
}

export function frameLines(stack: string): FrameLine[] {
  return readEngineStack(stack).frames.map((frame) => ({
    ...frame,
    text: stack.slice(frame.start, frame.end),
  }));
}

/** The line as its engine prints a frame that was waiting. */
export function asAsync({ text, style, async, functionName }: FrameLine): string {
  if (async) return text;
  if (style === 'v8') return text.replace('at ', 'at async ');
  // Safari prints no `@` for some frames that have no name.
  return functionName === undefined ? text.replace(/^@?/, 'async*@') : `async*${text}`;
}
