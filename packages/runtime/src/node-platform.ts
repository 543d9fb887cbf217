import { createRequire } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { locateMap, Roots } from '@truename/files';
import { readBytes } from '@truename/files/internal';
import { TruenameError } from '@truename/map';
import { toText } from '@truename/map/internal';
import type { Encoder, LoadMap } from '@truename/symbolicate';
import { diskMap } from '@truename/symbolicate/disk';
import { type FullOptions, fullSymbolicator } from './full-symbolicator';
import type { Platform } from './resolver';
import { attempt } from './safely';

const MAX_CACHED_FILES = 64;
/** In UTF-16 units, as for a source in a map. */
const MAX_LINE_LENGTH = 240;

/** The program's own files. A stack can name any path, so only those inside the roots are read. */
export function nodePlatform(options: FullOptions): Platform {
  const { roots: extraRoots = [] } = options;
  const shownFrom = [...extraRoots, process.cwd()];
  const roots = Roots.around(process.argv.slice(1, 2), extraRoots);
  const linesByPath = new Map<string, string[]>();

  function linesOf(path: string): string[] {
    let lines = linesByPath.get(path);
    if (!lines) {
      const text = roots.contains(path) ? attempt(() => toText(readBytes(path))) : undefined;
      lines = text?.split(/\r\n|[\n\r\u2028\u2029]/) ?? [];
      if (lines.at(-1) === '') lines.pop();
      if (linesByPath.size >= MAX_CACHED_FILES) linesByPath.clear();
      linesByPath.set(path, lines);
    }
    return lines;
  }

  const store: LoadMap = ({ file, maxMapBytes }) => {
    const path = pathOf(file);
    if (path === undefined) return undefined;
    if (!roots.contains(path))
      throw new TruenameError('map-not-found', 'outside the roots; add its folder to roots', {
        file: path,
      });
    const located = attempt(() => locateMap(path, { roots }));
    return located && 'file' in located ? diskMap(located.file, { roots, maxMapBytes }) : undefined;
  };

  return {
    symbolicator: (context) => fullSymbolicator(store, { ...options, roots: shownFrom, context }),
    nameOf: (file) => (/^[a-z][a-z\d+.-]+:/i.test(file) ? file : resolve(file)),
    contextOf({ file = '', line = 0, column = 1 }, count) {
      const path = pathOf(file);
      const lines = path === undefined ? [] : linesOf(path);
      if (line < 1 || line > lines.length) return undefined;
      const clipped = (text: string): string => clip(text, column - 1).text;
      const own = clip(lines[line - 1], column - 1);
      return {
        pre: lines.slice(Math.max(0, line - 1 - count), line - 1).map(clipped),
        line: own.text,
        post: lines.slice(line, line + count).map(clipped),
        ...(own.shift > 0 && { column: column - own.shift }),
      };
    },
  };
}

/** `encodeMap` where @truename/encode is installed. Its parser is loaded by the first map that needs it. */
export function installedEncoder(): Encoder | undefined {
  return attempt((): Encoder => {
    const load = createRequire(import.meta.url);
    const entry = load.resolve('@truename/encode');
    return (map, input) => (load(entry) as { encodeMap: Encoder }).encodeMap(map, input);
  });
}

function pathOf(file: string): string | undefined {
  const path = file.startsWith('file:') ? attempt(() => fileURLToPath(file)) : file;
  // On Windows, merely asking about `\\host\share` would call that host.
  return path !== undefined && isAbsolute(path) && !/^[\\/]{2}/.test(path) ? path : undefined;
}

/** `shift` is how far to the left the kept text has moved. */
function clip(line: string, column: number): { text: string; shift: number } {
  if (line.length <= MAX_LINE_LENGTH) return { text: line, shift: 0 };
  const start = Math.max(0, Math.min(column - MAX_LINE_LENGTH / 2, line.length - MAX_LINE_LENGTH));
  const end = start + MAX_LINE_LENGTH;
  // A cut may fall inside a surrogate pair.
  const kept = line.slice(start, end).replace(/^\p{Surrogate}|\p{Surrogate}$/gu, '…');
  const head = start > 0 ? '…' : '';
  return { text: `${head}${kept}${end < line.length ? '…' : ''}`, shift: start - head.length };
}
