import type { Warning } from '@truename/map';

const BRAND = Symbol.for('truename.index-lost');

/**
 * An index failed in the middle of a look-up. This is no `TruenameError`, so it passes every handler of bad
 * input on its way up to the symbolicator, which then resolves the stack again without that index.
 */
export class IndexLost extends Error {
  constructor(
    readonly key: string,
    readonly fault: Warning,
  ) {
    super(fault.message);
    Object.defineProperty(this, BRAND, { value: true });
  }
}

/** In CommonJS each entry has its own copy of the class, and a store's is not the symbolicator's. */
export function isIndexLost(value: unknown): value is IndexLost {
  return BRAND in Object(value);
}

export function indexWarning({ code, message, file }: Warning): Warning {
  return { code, message: `${message}; the map is used instead. Run "truename index" again`, file };
}
