import { stripColours } from './colours';
import { isSureFrame } from './engine-lines';
import { findErrorName, hasHeaderForm, readGap } from './header';
import { readLines } from './lines';
import type { StackFrame } from './types';

export type Verdict =
  /** The line belongs to the stack, and so do those held before it. */
  | 'keep'
  /** The same, and the stack ends with it. */
  | 'last'
  /** It belongs to the stack if a later line does. */
  | 'hold'
  /** It belongs to no stack. */
  | 'pass'
  /** What came before is over; judge the line anew. */
  | 'restart';

/** How many lines of a message or of properties may stand between two frames. */
const MAX_HELD_LINES = 200;
const CAUSE = /(?:^|\s)(?:Caused by:|\[cause\]:)/i;
/** What consoles, Node and promise libraries print between the parts of one stack. */
const ASYNC_BOUNDARY =
  /\(async\)$|\(Async: |(?:^|\s)await in \S+$|From previous event:$|Emitted 'error' event /;

/** Follows the lines of a log from before a stack to its end. */
export class StackBounds {
  private state: 'outside' | 'message' | 'frames' = 'outside';
  /** The last sure frame of the current error. */
  private last: StackFrame | undefined;
  private hasErrorName = false;
  private hasAdjacentFrames = false;
  /** Of the braces that Node puts around an error's properties. */
  private depth = 0;
  private heldLines = 0;

  judge(rawLine: string): Verdict {
    const lines = readLines(rawLine);
    if (lines.length > 1) return this.judgeFolded(rawLine);
    const { frame, text } = lines[0];
    const line = stripColours(text).trim();
    const verdict =
      frame && isSureFrame(frame) ? this.judgeFrame(frame, line) : this.judgeText(line, !!frame);
    this.heldLines = verdict === 'hold' ? this.heldLines + 1 : 0;
    return this.heldLines > MAX_HELD_LINES ? 'restart' : verdict;
  }

  /** A line that holds a stack is complete, unless it is a header whose message quotes one. */
  private judgeFolded(line: string): Verdict {
    if (this.depth > 0) return 'keep';
    if (this.state !== 'outside') return 'restart';
    this.state = 'frames';
    return findErrorName(line) < 0 ? 'last' : 'keep';
  }

  private judgeFrame(frame: StackFrame, line: string): Verdict {
    if (this.state === 'frames' && this.depth === 0) {
      if (frame.style === 'at-sign' && this.last?.style === 'v8') return 'restart';
      // Stacks without headers are parted by a blank line, unless every line is.
      if (frame.style === 'at-sign' && this.heldLines > 0 && this.hasAdjacentFrames) return 'restart';
      this.hasAdjacentFrames ||= this.heldLines === 0;
    }
    if (line.endsWith('{')) this.depth++;
    this.state = 'frames';
    this.last = frame;
    return 'keep';
  }

  private judgeText(line: string, mayBeFrame: boolean): Verdict {
    if (this.depth > 0) return this.judgeProperty(line);
    if (this.state === 'frames' && (mayBeFrame || readGap(line) !== undefined)) return 'keep';
    if (this.state !== 'outside' && CAUSE.test(line)) {
      this.state = 'message';
      this.hasErrorName = true;
      return this.last ? 'keep' : 'hold';
    }
    if (this.state === 'frames') return this.isBlank(line) || ASYNC_BOUNDARY.test(line) ? 'hold' : 'restart';

    const hasErrorName = findErrorName(line) >= 0;
    if (this.state === 'message')
      return !hasErrorName && (this.hasErrorName || mayBeFrame) ? 'hold' : 'restart';
    if (!hasErrorName && !mayBeFrame && !hasHeaderForm(line)) return 'pass';
    this.state = 'message';
    this.hasErrorName = hasErrorName;
    return 'hold';
  }

  private judgeProperty(line: string): Verdict {
    if (line.endsWith('{')) this.depth++;
    else if (/(?:^|\s)\},?$/.test(line) && !line.includes('{')) return --this.depth === 0 ? 'last' : 'keep';
    return 'hold';
  }

  /** In a log with a prefix, a blank line is the prefix alone. */
  private isBlank(line: string): boolean {
    return line.length <= stripColours(this.last?.prefix ?? '').trim().length;
  }
}
