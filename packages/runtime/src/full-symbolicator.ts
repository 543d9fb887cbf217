import {
  type CrashResolver,
  createCrashResolver,
  type LoadMap,
  type SymbolicatorOptions,
} from '@truename/symbolicate';
import type { CommonOptions } from './resolver';

export interface FullOptions extends CommonOptions, Partial<SymbolicatorOptions> {
  /** Asked in order, in place of the program's own files. */
  stores?: SymbolicatorOptions['stores'];
}

/** The symbolicator of the command line, on the program's own files unless the options name others. */
export function fullSymbolicator(ownFiles: LoadMap, options: FullOptions): CrashResolver {
  // The program's own errors are already in memory, however long.
  return createCrashResolver({ maxStackBytes: Infinity, ...options, stores: options.stores ?? [ownFiles] });
}
