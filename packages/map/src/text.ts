export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** Bytes 0x80 to 0x9f. Some releases of Node decode Windows-1252 as Latin-1, which lacks these. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const UNREADABLE_FORMS: [signature: RegExp, reason: string][] = [
  [/^(?:1f8b|504b0304|28b52ffd)/, 'this is compressed; unpack it first'],
  [/^(?:fffe0000|0000feff)/, 'this is UTF-32; save it as UTF-8'],
];

/** Why a file cannot be read as text, and what to do, where its first four bytes tell. */
export function findUnreadableForm(bytes: Uint8Array): string | undefined {
  const head = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  return UNREADABLE_FORMS.find(([signature]) => signature.test(head))?.[1];
}

/** Tells UTF-16 from the first bytes: by its mark, or by the zero half of an ASCII character. */
export function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

/** Text as people save it, less any byte-order mark. What is not valid UTF-8 is taken as Windows-1252. */
export function decodeBytes(bytes: Uint8Array): { text: string; encoding: TextEncoding } {
  const utf16 = detectUtf16(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: utf16 };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    const text = new TextDecoder('latin1')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_HIGH[character.charCodeAt(0) - 0x80]);
    return { text, encoding: 'windows-1252' };
  }
}

/** Text from text or bytes, less any byte-order mark. */
export function toText(input: string | Uint8Array): string {
  if (typeof input !== 'string') return decodeBytes(input).text;
  return input.charCodeAt(0) === 0xfeff ? input.slice(1) : input;
}

/** The same for what a page fetches, which is UTF-8. */
export function utf8Text(input: string | Uint8Array): string {
  return typeof input === 'string' ? input.replace(/^\ufeff/, '') : new TextDecoder().decode(input);
}

/** One spelling for the file names that macOS or Windows takes as the same. */
export function foldName(name: string): string {
  return name.normalize('NFC').toLowerCase();
}
