import { stripColours } from './colours';
import { isSureFrame } from './engine-lines';
import { findErrorName } from './header';
import type { Line } from './line';

/** Takes the frame from each line that only looks like one, going by the lines around it. */
export function dropFalseFrames(lines: Line[]): void {
  dropInV8Messages(lines);
  for (let start = 0; start < lines.length; ) {
    let end = start;
    let isSure = false;
    for (; end < lines.length; end++) {
      const { frame, text } = lines[end];
      if (frame) isSure ||= isSureFrame(frame);
      else if (text.trim()) break;
    }
    // A frame without a position counts only in a run that has a sure one.
    if (!isSure) for (let index = start; index < end; index++) lines[index].frame = undefined;
    start = end + 1;
  }
}

/** Between a header and the frames of V8, a frame in another style is part of the message. */
function dropInV8Messages(lines: Line[]): void {
  let isAboveV8 = false;
  let messageEnd = -1;
  for (let index = lines.length - 1; index >= 0; index--) {
    const { frame, text } = lines[index];
    if (frame?.style === 'v8') {
      isAboveV8 ||= isSureFrame(frame);
      messageEnd = -1;
    } else if (frame) {
      if (isAboveV8 && messageEnd < 0) messageEnd = index;
    } else if (isAboveV8 && (index === 0 || findErrorName(stripColours(text)) >= 0)) {
      for (let inner = index + 1; inner <= messageEnd; inner++) lines[inner].frame = undefined;
      isAboveV8 = false;
      messageEnd = -1;
    }
  }
}
