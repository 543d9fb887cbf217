/** Where a fault lies. Line and column are for people, and so 1-based. */
export interface Place {
  file?: string;
  /** 0-based, in UTF-16 units of the text or field that the message names. */
  offset?: number;
  line?: number;
  column?: number;
}

/** A fault that did not stop the work. `code` is stable; `message` starts with the place. */
export interface Warning extends Place {
  code: string;
  message: string;
}

const BRAND = Symbol.for('truename.error');

/** The one error that truename throws for bad input. `code` is stable; `message` starts with the place. */
export class TruenameError extends Error implements Warning {
  override readonly name = 'TruenameError';
  readonly code: string;
  /** The message without its place. */
  readonly reason: string;
  declare readonly file?: string;
  declare readonly offset?: number;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: string, reason: string, { cause, ...place }: Place & { cause?: unknown } = {}) {
    super(withPlace(reason, place), cause === undefined ? undefined : { cause });
    this.code = code;
    this.reason = reason;
    Object.assign(this, knownParts(place));
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A program can hold both the ESM and the CJS build, so identity of the class is not enough. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

export function createWarning(code: string, reason: string, place: Place = {}): Warning {
  return { code, message: withPlace(reason, place), ...knownParts(place) };
}

/** Turns bad input into a warning so that the work can go on. Any other error is a bug, and is thrown on. */
export function toWarning(error: unknown): Warning {
  if (!(error instanceof TruenameError)) throw error;
  return createWarning(error.code, error.reason, error);
}

/** What `read` gives. Bad input is added to `warnings` instead, and gives undefined. */
export function readOrWarn<T>(warnings: Warning[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    warnings.push(toWarning(error));
    return undefined;
  }
}

/** Takes a fault that a lenient reader can work around. */
export type Report = (code: string, reason: string, place?: Place) => void;

/** The one switch between strict and lenient reading: throw the fault, or add it to `warnings`. */
export function createReport(warnings: Warning[], options: { file?: string; strict?: boolean }): Report {
  return (code, reason, place) => {
    const where = { file: options.file, ...place };
    if (options.strict) throw new TruenameError(code, reason, where);
    warnings.push(createWarning(code, reason, where));
  };
}

function withPlace(reason: string, { file, line, column }: Place): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return place ? `${place}: ${reason}` : reason;
}

function knownParts({ file, offset, line, column }: Place): Place {
  const parts = Object.entries({ file, offset, line, column });
  return Object.fromEntries(parts.filter(([, value]) => value !== undefined));
}
