/** The part of Node's Buffer that is used where it exists: it is many times quicker than `atob`. */
interface NodeBuffer {
  from(text: string, encoding: 'base64' | 'utf8'): Uint8Array & { toString(encoding: 'base64'): string };
}

/** Few enough to pass as arguments. */
const CHUNK_BYTES = 0x2000;

/** Looked up on `globalThis` so that bundlers add no polyfill. */
function nodeBuffer(): NodeBuffer | undefined {
  return (globalThis as { Buffer?: NodeBuffer }).Buffer;
}

/** Takes both alphabets, with or without padding. The caller has checked the characters. */
export function decodeBase64(digits: string): Uint8Array {
  const buffer = nodeBuffer();
  if (buffer) return buffer.from(digits, 'base64');
  const plain = digits.replace(/[\s=]/g, '').replaceAll('-', '+').replaceAll('_', '/');
  // A lone last digit holds no whole byte, and `atob` refuses it.
  return bytesOf(atob(plain.length % 4 === 1 ? plain.slice(0, -1) : plain));
}

/** `atob` gives a character for each byte. */
export function bytesOf(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** The text's UTF-8 bytes in base64. */
export function encodeBase64(text: string): string {
  const buffer = nodeBuffer();
  if (buffer) return buffer.from(text, 'utf8').toString('base64');
  const bytes = new TextEncoder().encode(text);
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK_BYTES));
  return btoa(binary);
}
