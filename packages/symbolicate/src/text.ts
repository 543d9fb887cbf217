import type { Task } from '@truename/map/internal';
import {
  type CleanOptions,
  type ParsedError,
  type ParsedFrame,
  parseStack,
  printStack,
  type ResolvedFrame,
  type StackFrame,
} from '@truename/stack';
import { chooseFrames, inStyleOf, withRelativeFile } from '@truename/stack/internal';
import type { Reason } from './faults';
import type { Finder } from './finder';
import type { SymbolicatorOptions } from './options';
import { findMaps, resolveError } from './resolve-stack';

export interface TextOptions {
  /** Also print the frames that a compiler made. */
  allFrames?: boolean;
  /** Leaves out frames and shortens paths, as `cleanFrames` does. */
  clean?: CleanOptions<ResolvedFrame>;
  /** Gives lines to print under a resolved frame: `printCodeFrame` of @truename/stack/code-frame, say. */
  textBelow?: (frame: ResolvedFrame) => string | undefined;
  /** Debug IDs by the URL of the script. */
  debugIds?: Record<string, string>;
  /** Hears why a frame stays as it came, once for each such frame. */
  onUnresolved?: (reason: Reason, frame: ResolvedFrame) => void;
}

/** The text with its frames rewritten. All else stays byte for byte. */
export function* resolveText(
  text: string,
  finder: Finder,
  options: SymbolicatorOptions & TextOptions,
): Task<string> {
  const { columns, debugIds, allFrames, clean, textBelow, onUnresolved } = options;
  const stack = parseStack(text, options);
  const maps = yield* findMaps(stack, { finder, columns, debugIds });
  const replacements = new Map<ParsedFrame, StackFrame[]>();
  const origins = new Map<StackFrame, ResolvedFrame>();
  const isShown = ({ hidden }: ResolvedFrame): boolean => allFrames || !hidden;
  for (const error of [stack as ParsedError].concat(stack.causes)) {
    const groups = yield* resolveError(error, maps);
    const kept = clean && new Set(chooseFrames(groups.flat().filter(isShown), clean));
    for (const [index, group] of groups.entries()) {
      const printed = error.frames[index];
      const lines: StackFrame[] = [];
      for (const frame of group) {
        if (kept ? !kept.has(frame) : !isShown(frame)) continue;
        const site = frame.evalOrigin ?? frame;
        if (site.unresolved) onUnresolved?.(site.unresolved, frame);
        const line = withRelativeFile(inStyleOf(printed, frame), clean?.relativeTo);
        if (textBelow && site.source !== undefined) origins.set(line, site);
        lines.push(line);
      }
      replacements.set(printed, lines);
    }
  }
  return printStack(stack, {
    replaceFrame: (frame) => replacements.get(frame),
    textBelow: (line) => {
      const origin = origins.get(line);
      return origin && textBelow?.(origin);
    },
  });
}
