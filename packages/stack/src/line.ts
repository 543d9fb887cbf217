import { isSureFrame } from './engine-lines';
import { readFrame } from './parse-frame';
import type { ParsedFrame } from './types';

export interface Line {
  /** Without its line break, and unescaped where it stood in a JSON string. */
  text: string;
  /** Set where the line has the form of a frame. */
  frame: ParsedFrame | undefined;
}

export function createLine(text: string, start: number, end: number): Line {
  const frame = readFrame(text) as ParsedFrame | undefined;
  if (frame) {
    frame.start = start;
    frame.end = end;
  }
  return { text, frame };
}

export const isSureLine = ({ frame }: Line): boolean => frame !== undefined && isSureFrame(frame);
