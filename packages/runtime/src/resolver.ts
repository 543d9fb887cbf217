import { TruenameError } from '@truename/map';
import { type MaybePromise, run, runSync, type Task, wait } from '@truename/map/internal';
import type { ResolvedCrash, ResolvedFrame } from '@truename/stack';
import type { CrashResolver } from '@truename/symbolicate';
import type { ResolveOptions } from '@truename/symbolicate/internal';
import type { Caller } from './capture';
import { type ErrorRecord, toCrash } from './to-crash';

/** As many lines of context as any file has. */
const WHOLE_FILE = 2 ** 30;

export interface CommonOptions extends ResolveOptions {
  /** Also give the frames that a compiler made. */
  allFrames?: boolean;
  /** Keeps the frames of which it is true. */
  filter?: (frame: ResolvedFrame) => boolean;
}

export interface ResolvedError extends ErrorRecord {
  frames: ResolvedFrame[];
  cause?: ResolvedError;
  errors?: ResolvedError[];
}

export interface ResolvedPosition extends Omit<ResolvedFrame, 'context'> {
  /** The text of the line. Absent where the source is not to be had. */
  sourceLine?: string;
  /** Every line of the source. */
  sourceLines?: string[];
}

/** A miss is no error: the frame stays as it came. The `Sync` calls throw `needs-async` where they would have to wait. */
export interface Resolver {
  /** Takes anything that was thrown, a captured stack or a record. */
  resolve(thrown: unknown): Promise<ResolvedError>;
  resolveSync(thrown: unknown): ResolvedError;
  /** Line and column are 1-based. */
  resolvePosition(position: Caller): Promise<ResolvedPosition>;
  resolvePositionSync(position: Caller): ResolvedPosition;
  /** Forgets every file, map and miss. */
  reset(): void;
}

/** What differs between Node and a browser. */
export interface Platform {
  /** Makes one that gives so many lines of context. */
  symbolicator(context: number | undefined): CrashResolver;
  /** The path or URL that a stack would give for a file, which may be relative. */
  nameOf(file: string): string;
  debugIds?(): Record<string, string>;
  /** The lines around a frame in a file that has no map. */
  contextOf?(place: ResolvedFrame['generated'], lines: number): ResolvedFrame['context'];
}

type Lookup = (symbolicator: CrashResolver, crash: ErrorRecord) => MaybePromise<ResolvedCrash>;

const later: Lookup = (symbolicator, crash) => symbolicator.resolveCrash(crash);
const now: Lookup = (symbolicator, crash) => symbolicator.resolveCrashSync(crash);

/** `open` is called again on each reset, since a platform may hold files too. */
export function resolverOn(open: () => Platform, options: CommonOptions): Resolver {
  const { context, allFrames, filter } = options;
  let platform: Platform;
  let forErrors: CrashResolver;
  let forPositions: CrashResolver | undefined;

  function reset(): void {
    platform = open();
    forErrors = platform.symbolicator(context);
    forPositions = undefined;
  }

  function withOwnContext(frame: ResolvedFrame, lines: number | undefined): ResolvedFrame {
    const isPlain = lines !== undefined && frame.unresolved?.code === 'map-not-found';
    const own = isPlain && platform.contextOf?.(frame.generated, lines);
    return own ? { ...frame, context: own } : frame;
  }

  /** A library may have printed causes into the stack's text. */
  function shown({ frames: all, cause }: ResolvedCrash): Pick<ResolvedError, 'frames' | 'cause'> {
    const frames = all
      .filter(({ hidden }) => allFrames || !hidden)
      .map((frame) => withOwnContext(frame, context))
      .filter((frame) => !filter || filter(frame));
    return cause ? { frames, cause: { ...cause, ...shown(cause) } } : { frames };
  }

  function* resolveRecord(record: ErrorRecord, lookup: Lookup): Task<ResolvedError> {
    const { cause, errors, ...own } = record;
    const debugIds = { ...platform.debugIds?.(), ...record.debugIds };
    const found = yield* wait(lookup(forErrors, { stack: withoutMessage(record), debugIds }));
    const resolved: ResolvedError = { ...own, ...shown(found) };
    if (cause) resolved.cause = yield* resolveRecord(cause, lookup);
    if (errors) {
      resolved.errors = [];
      for (const member of errors) resolved.errors.push(yield* resolveRecord(member, lookup));
    }
    return resolved;
  }

  function* resolvePlace(position: Caller, lookup: Lookup): Task<ResolvedPosition> {
    const { functionName, file, line, column } = position;
    if (!file || !isOrdinal(line) || !isOrdinal(column)) {
      const reason = `a position needs a file, and a line and a column from 1, not ${file}:${line}:${column}`;
      throw new TruenameError('invalid-position', reason);
    }
    const place = { functionName, file: platform.nameOf(file), line, column };
    const location = `${place.file}:${line}:${column}`;
    const stack = `    at ${functionName ? `${functionName} (${location})` : location}`;
    forPositions ??= platform.symbolicator(WHOLE_FILE);
    const { frames } = yield* wait(lookup(forPositions, { stack, debugIds: platform.debugIds?.() }));
    const unread = { generated: place, unresolved: { code: 'no-file', message: `${file} names no script` } };
    const { context: text, ...frame } = withOwnContext(frames[0] ?? unread, WHOLE_FILE);
    return text
      ? { ...frame, sourceLine: text.line, sourceLines: text.pre.concat(text.line, text.post) }
      : frame;
  }

  reset();
  return {
    resolve: async (thrown) => run(resolveRecord(toCrash(thrown), later)),
    resolveSync: (thrown) => runSync(resolveRecord(toCrash(thrown), now)),
    resolvePosition: async (position) => run(resolvePlace(position, later)),
    resolvePositionSync: (position) => runSync(resolvePlace(position, now)),
    reset,
  };
}

function isOrdinal(value: number | undefined): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 1;
}

/** A message may quote another stack, such as that of a child process. */
function withoutMessage({ stack, message }: ErrorRecord): string {
  if (!message?.includes('\n')) return stack;
  const start = stack.indexOf(message);
  return start !== -1 && start <= stack.indexOf('\n') ? stack.slice(start + message.length) : stack;
}
