import type { ColumnUnit } from '@truename/decode';
import { isPromise, type MaybePromise, type Task } from '@truename/map/internal';
import type { ParsedError, ParsedStack, ResolvedFrame } from '@truename/stack';
import type { Finder, Finding } from './finder';
import { ChainFollower } from './follow-chains';
import { hideScaffolding } from './hide-frames';
import { fileToMap, resolveFrames, type StackMaps } from './resolve-frame';

interface Search {
  finder: Finder;
  columns: ColumnUnit | undefined;
  debugIds?: Record<string, unknown>;
}

/** Gets the maps of a stack and its causes, all at once. With a warm cache it does not wait. */
export function* findMaps(stack: ParsedStack, { finder, columns, debugIds }: Search): Task<StackMaps> {
  const unit = columns ?? (stack.engine === 'hermes' ? 'utf8' : 'utf16');
  /** Whether any of a file's frames has a column, and not just an offset. */
  const hasColumns = new Map<string, boolean>();
  for (const { frames } of [stack as ParsedError].concat(stack.causes)) {
    for (const frame of frames) {
      const file = fileToMap(frame);
      if (file !== undefined && !hasColumns.get(file))
        hasColumns.set(file, (frame.evalOrigin ?? frame).column !== undefined);
    }
  }

  const byFile = new Map<string, Finding>();
  const waits: PromiseLike<unknown>[] = [];
  for (const [file, needsColumns] of hasColumns) {
    const keep = (finding: Finding): MaybePromise<void> => {
      byFile.set(file, finding);
      return needsColumns && 'map' in finding ? finding.map.columns?.prepare(unit) : undefined;
    };
    const debugId = debugIds?.[file];
    const finding = finder.find(file, typeof debugId === 'string' ? debugId : undefined);
    const kept = isPromise(finding) ? finding.then(keep) : keep(finding);
    if (isPromise(kept)) waits.push(kept);
  }
  if (waits.length > 0) yield Promise.all(waits);
  return { byFile, unit, chains: new ChainFollower(finder.chains) };
}

/** For each printed frame of an error, the frames that it stands for. */
export function* resolveError(error: ParsedError, maps: StackMaps): Task<ResolvedFrame[][]> {
  const { pending } = maps.chains;
  let resolved = resolveFrames(error.frames, maps);
  // Only a look-up tells which inner maps are needed, so each round goes one map deeper.
  while (pending.length > 0) {
    yield Promise.all(pending.splice(0));
    resolved = resolveFrames(error.frames, maps);
  }
  hideScaffolding(resolved);
  return resolved;
}
