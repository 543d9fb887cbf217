import type { Task } from '@truename/map/internal';
import type { ParsedError, ParsedStack, ResolvedCrash, ResolvedFrame } from '@truename/stack';
import type { StackMaps } from './resolve-frame';
import { resolveError } from './resolve-stack';

export function* framesOf(error: ParsedError, maps: StackMaps): Task<ResolvedFrame[]> {
  const frames: ResolvedFrame[] = [];
  // Several times faster than `flat`.
  for (const group of yield* resolveError(error, maps)) for (const frame of group) frames.push(frame);
  return frames;
}

/** Follows the chain of causes that the text itself holds, as in Node's report of an uncaught error. */
export function* addPrintedCauses(
  crash: ResolvedCrash,
  { causes, text }: ParsedStack,
  maps: StackMaps,
): Task<void> {
  let holder = crash;
  let holderIndex: number | undefined;
  for (const [index, cause] of causes.entries()) {
    if (cause.relation !== 'cause' || cause.parent !== holderIndex) continue;
    const { name, message, frames } = cause;
    const stack = frames.length > 0 ? text.slice(frames[0].start, frames[frames.length - 1].end) : '';
    holder.cause = { name, message, stack, frames: yield* framesOf(cause, maps) };
    holder = holder.cause;
    holderIndex = index;
  }
}
