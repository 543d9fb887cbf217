import { TruenameError } from '@truename/map';
import { bytesOf } from './base64';
import { DEBUG_ID_KEY, LINK_KEY } from './directives';
import type { LinkReader } from './link-reader';

const OPENING = /\/[/*][#@] ?$/;
const OPENING_LENGTH = 4;

/** Reads links as bundlers write them, in little code. */
export const leanLinks: LinkReader = {
  linkOf: (code) => findClosingValue(code, LINK_KEY),
  debugIdOf: (code) => findClosingValue(code, DEBUG_ID_KEY),
  readDataUrl(url, { file }) {
    const comma = url.indexOf(',');
    try {
      const data = decodeURIComponent(url.slice(comma + 1));
      return /;base64$/i.test(url.slice(0, comma)) ? bytesOf(atob(data)) : new TextEncoder().encode(data);
    } catch (cause) {
      throw new TruenameError('invalid-data-url', 'the inline map is damaged; build it again', {
        file,
        cause,
      });
    }
  },
};

/** Takes the last mention of the key if it opens a comment and no quote follows, since then no string holds it. */
function findClosingValue(code: string, key: string): string | undefined {
  const start = code.lastIndexOf(key);
  if (start < 0 || !OPENING.test(code.substring(start - OPENING_LENGTH, start))) return undefined;
  const rest = code.slice(start + key.length);
  return /['"`]/.test(rest) ? undefined : rest.split(/\s|\*\//, 1)[0] || undefined;
}
