import { TruenameError } from './errors';
import { LineIndex } from './line-index';
import { findUnreadableForm } from './text';

/** The second byte of a character may be a backslash, which breaks JSON that is read in any other way. */
const DOUBLE_BYTE_CODE_PAGES = ['shift_jis', 'gbk', 'big5'];

export function explainBadBytes(
  input: string | Uint8Array,
  file: string | undefined,
): TruenameError | undefined {
  if (typeof input === 'string') return undefined;
  const form = findUnreadableForm(input);
  if (form) return new TruenameError('not-text', form, { file });
  if (!DOUBLE_BYTE_CODE_PAGES.some((codePage) => isJsonIn(codePage, input))) return undefined;
  const reason = 'the map is in a double-byte code page, such as Shift JIS, GBK or Big5; save it as UTF-8';
  return new TruenameError('not-text', reason, { file });
}

function isJsonIn(codePage: string, bytes: Uint8Array): boolean {
  try {
    JSON.parse(new TextDecoder(codePage, { fatal: true }).decode(bytes));
    return true;
  } catch {
    return false;
  }
}

export function explainBadJson(text: string, cause: Error, file: string | undefined): TruenameError {
  const opening = text.trimStart().slice(0, 200);
  if (opening === '')
    return new TruenameError('map-empty', 'the map is empty; build or copy it again', { file });
  if (opening.startsWith('<')) {
    const kind = /^<(\?xml|Error>)/.test(opening) ? 'an XML document' : 'an HTML page';
    const reason = `this is ${kind}, not a source map; a server may have sent an error page in its place`;
    return new TruenameError('map-is-html', reason, { file });
  }
  if (!opening.startsWith('{')) {
    return new TruenameError('invalid-json', 'not a source map: it does not start with "{"', {
      file,
      offset: 0,
    });
  }
  const offset = findJsonFault(text, cause);
  const { line, column } = new LineIndex(text).positionAt(offset);
  const place = { file, offset, line: line + 1, column: column + 1, cause };
  if (offset >= text.trimEnd().length) {
    return new TruenameError(
      'map-cut-off',
      'the map is cut off in the middle of its JSON; build or copy it again',
      place,
    );
  }
  return new TruenameError(
    'invalid-json',
    `the map is not valid JSON: unexpected ${JSON.stringify(text[offset])}`,
    place,
  );
}

/** The offset of the fault. Engines state it for most faults; otherwise it is the first stray token. */
function findJsonFault(text: string, cause: Error): number {
  const stated = /at position (\d+)/.exec(cause.message);
  if (stated) return Number(stated[1]);
  const token = /\s*(?:"|[{[:,]|[}\]]|true|false|null|-?\d[\d.eE+-]*)/y;
  const stringEnd = /\\.|"/gs;
  let offset = 0;
  let previous = '';
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const last = text[token.lastIndex - 1];
    const wantsValue = previous === ',' || previous === ':';
    const misfits = wantsValue ? ',:]}' : previous === '[' ? ',:}' : '';
    if (misfits.includes(last)) return token.lastIndex - 1;
    if (last === '"') {
      stringEnd.lastIndex = token.lastIndex;
      let end = stringEnd.exec(text);
      while (end && end[0] !== '"') end = stringEnd.exec(text);
      if (!end) return text.length;
      token.lastIndex = stringEnd.lastIndex;
    }
    offset = token.lastIndex;
    previous = last;
  }
  const rest = text.slice(offset).trimStart();
  const isCutWord = ['true', 'false', 'null'].some((word) => word.startsWith(rest.trimEnd()));
  return isCutWord ? text.length : text.length - rest.length;
}
