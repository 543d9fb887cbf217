import { type CapturedStack, type CaptureOptions, captureStack } from './capture';
import { asAsync, frameLines } from './frame-lines';
import { rawStackOf, rememberRawStack } from './notes';
import { attempt, readText } from './safely';
import { addExtra, asError, type ToErrorOptions } from './to-error';

/**
 * Called as an operation starts. The function that it gives is called if the operation fails,
 * and may change the error or return another.
 */
export type Middleware = (origin: CapturedStack) => (error: Error) => unknown;

export interface OriginOptions extends CaptureOptions, ToErrorOptions {
  /** Run in order. One that throws is passed over, and what it threw is kept as `extra.middlewareError`. */
  middleware?: readonly Middleware[];
}

export interface Origin {
  /** What was thrown, as an error whose stack goes on with the origin's frames. */
  join(thrown: unknown): Error;
  /** Throws what `join` gives: `promise.catch(noteOrigin().rethrow)`. */
  rethrow(thrown: unknown): never;
}

/** Notes the stack where an operation starts, for the error that may arrive later. */
export function noteOrigin(options: OriginOptions = {}): Origin {
  const { limit, below = noteOrigin, extra, middleware = [] } = options;
  const origin = captureStack({ limit, below });
  const steps = middleware.map((start) => begin(start, origin));
  let joined: WeakSet<Error> | undefined;

  function arrive(arrived: Error): Error {
    joined ??= new WeakSet();
    if (joined.has(arrived)) return arrived;
    let error = arrived;
    const facts = { ...extra };
    for (const step of steps) {
      try {
        const next = step(error);
        if (next instanceof Error) error = next;
      } catch (fault) {
        facts.middlewareError = fault;
      }
    }
    if (Object.keys(facts).length > 0) addExtra(error, facts);
    appendOrigin(error, origin);
    joined.add(error);
    return error;
  }

  const join = (thrown: unknown): Error => arrive(asError(thrown, join));
  const rethrow = (thrown: unknown): never => {
    throw arrive(asError(thrown, rethrow));
  };
  return { join, rethrow };
}

/** A fault at the start must not stop the operation, so it waits for the error. */
function begin(start: Middleware, origin: CapturedStack): ReturnType<Middleware> {
  try {
    return start(origin);
  } catch (fault) {
    return () => {
      throw fault;
    };
  }
}

/** Under `register` the text that is shown and the engine's differ, and each gets its own kind of frames. */
function appendOrigin(error: Error, origin: CapturedStack): void {
  const raw = joinStacks(rawStackOf(error), rawStackOf(origin));
  const shown = joinStacks(readText(error, 'stack') ?? '', origin.stack);
  attempt(() => Reflect.set(error, 'stack', shown));
  // A frozen error still shows its old stack.
  rememberRawStack(error, { shown: readText(error, 'stack') ?? '', raw });
}

function joinStacks(stack: string, origin: string): string {
  const lines = frameLines(origin).map((frame, at) => (at === 0 ? asAsync(frame) : frame.text));
  return [stack.trimEnd(), ...lines].filter(Boolean).join('\n');
}
