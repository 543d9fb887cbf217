import { type Task, wait } from '@truename/map/internal';
import { describeError } from './faults';
import type { ResolveOptions } from './options';
import type { StoredMap } from './store';

/** The generated code behind the map called `name`. To do without it is a warning at most. */
export function* readCode(
  code: StoredMap['code'],
  name: string,
  options: ResolveOptions,
): Task<string | undefined> {
  try {
    return typeof code === 'function' ? yield* wait(code()) : code;
  } catch (error) {
    options.onWarning?.(describeError(error, { code: 'code-unavailable', file: name }));
    return undefined;
  }
}
