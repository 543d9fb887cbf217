import type { ParseOptions } from '@truename/map';
import { readDataUrl } from './data-url';
import { findDebugId } from './debug-id';
import { findLink } from './link';

/** What a search for a script's map asks of its text. */
export interface LinkReader {
  linkOf(code: string): string | undefined;
  debugIdOf(code: string): string | undefined;
  /** The bytes that a data URL holds. */
  readDataUrl(url: string, options: ParseOptions): Uint8Array;
}

export const exactLinks: LinkReader = {
  linkOf: (code) => findLink(code)?.url,
  debugIdOf: (code) => findDebugId(code),
  readDataUrl,
};
