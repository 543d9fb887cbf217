import { TruenameError } from '@truename/map';
import { isObject, type Task } from '@truename/map/internal';
import { type Crash, parseStack, type ResolvedCrash } from '@truename/stack';
import { addPrintedCauses, framesOf } from './error-frames';
import type { Finder } from './finder';
import type { SymbolicatorOptions } from './options';
import { findMaps } from './resolve-stack';

const DEFAULT_MAX_CAUSES = 32;

/** A copy of a crash in which it and each of its causes has `frames`. */
export function* resolveCrash(
  crash: Crash,
  finder: Finder,
  options: SymbolicatorOptions,
): Task<ResolvedCrash> {
  if (!isObject(crash) || typeof crash.stack !== 'string') {
    throw new TruenameError('invalid-crash', 'not a crash: it needs a "stack" that is a string');
  }
  const { columns, maxCauses = DEFAULT_MAX_CAUSES } = options;
  const chain: ResolvedCrash[] = [];
  let debugIds: Record<string, unknown> | undefined;
  // A program may give anything as a cause; what is no object stays as it is.
  for (let next: unknown = crash; isObject(next); next = next.cause) {
    if (chain.length > maxCauses) {
      const reason = `the crash is over the limit of ${maxCauses} causes; raise maxCauses to read it`;
      throw new TruenameError('too-many-causes', reason);
    }
    if (isObject(next.debugIds)) debugIds = debugIds ? { ...debugIds, ...next.debugIds } : next.debugIds;
    const stack = parseStack(typeof next.stack === 'string' ? next.stack : '', options);
    const maps = yield* findMaps(stack, { finder, columns, debugIds });
    const resolved = copyOf(next) as ResolvedCrash;
    resolved.frames = yield* framesOf(stack, maps);
    if (next.cause === undefined) yield* addPrintedCauses(resolved, stack, maps);
    if (chain.length > 0) chain[chain.length - 1].cause = resolved;
    chain.push(resolved);
  }
  return chain[0];
}

function copyOf(crash: Record<string, unknown>): Crash {
  // V8 is slow to add fields to what a spread made. Only a spread, though, copies a field named `__proto__`.
  const copy = (Object.hasOwn(crash, '__proto__') ? { ...crash } : Object.assign({}, crash)) as Crash;
  if (!(crash instanceof Error)) return copy;
  // The fields of a live error are not enumerable.
  const { name, message, stack = '', cause } = crash;
  return Object.assign(copy, { name, message, stack, cause });
}
