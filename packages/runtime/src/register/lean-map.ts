import { isAscii } from 'node:buffer';
import { closeSync, fstatSync, openSync } from 'node:fs';
import type { AnySourceMap } from '@truename/map';
import { FileWindow } from './file-window';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const END_OF_LIST = 0x5d;
/** The end of a link's key. A rare first letter makes the search quick. */
const LINK = 'MappingURL=';
const WINDOW_BYTES = 256 * 1024;
/** The most bytes from the end of a key to the start of its value. */
const MAX_GAP = 16;
/** Stands in for `mappings` while the rest is parsed. */
const MARK = 'left out';

/** Bytes of the file, with an exclusive end, and the JSON that takes their place. */
interface Cut {
  start: number;
  end: number;
  json: string;
}

/**
 * A map with `null` for each embedded source that links to no further map. Sources are most of a map and no part of a
 * stack, and `mappings` is most of the rest and needs no parsing, so `parse` gets neither.
 */
export function readLeanMap(
  path: string,
  parse: (json: Buffer) => AnySourceMap,
  windowBytes = WINDOW_BYTES,
): AnySourceMap {
  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    const file = new FileWindow(descriptor, windowBytes);
    const sources = sourceCuts(file);
    // Most tools put it after the sources, which are slow to search.
    const mappings = mappingsCut(file, sources.at(-1)?.end ?? 0) ?? mappingsCut(file, 0);
    if (mappings && sources.every(({ start, end }) => end <= mappings.start || start >= mappings.end)) {
      const map = parse(readWithout([...sources, mappings], file, size));
      // That key may be a section's, or that of some tool's own field.
      const holder = partsOf(map).find((part) => part?.mappings === MARK);
      if (holder) {
        holder.mappings = textOf(mappings, file);
        return map;
      }
    }
    return parse(readWithout(sources, file, size));
  } finally {
    closeSync(descriptor);
  }
}

/** The maps of its sections, or else the map itself. */
function partsOf(map: AnySourceMap): (AnySourceMap | undefined)[] {
  return Array.isArray(map.sections) ? map.sections.map((section) => section?.map) : [map];
}

function readWithout(cuts: Cut[], file: FileWindow, size: number): Buffer {
  const parts: Buffer[] = [];
  let keptFrom = 0;
  for (const { start, end, json } of cuts.sort((a, b) => a.start - b.start)) {
    parts.push(file.read(keptFrom, start), Buffer.from(json));
    keptFrom = end;
  }
  return Buffer.concat([...parts, file.read(keptFrom, size)]);
}

function mappingsCut(file: FileWindow, from: number): Cut | undefined {
  const start = startOfValue('"mappings"', '"', file, from);
  const end = start === -1 ? -1 : closingQuote(file, start) + 1;
  return end > 0 ? { start, end, json: `"${MARK}"` } : undefined;
}

/** Valid mappings are ASCII, and few tools escape any of it. */
function textOf({ start, end }: Cut, file: FileWindow): string {
  const bytes = file.read(start, end);
  const isPlain = isAscii(bytes) && !bytes.includes(BACKSLASH);
  return isPlain ? bytes.toString('latin1', 1, bytes.length - 1) : JSON.parse(bytes.toString());
}

/** One cut for each run of sources. None where the list has another form than expected. */
function sourceCuts(file: FileWindow): Cut[] {
  const list = startOfValue('"sourcesContent"', '[', file, 0);
  if (list === -1) return [];
  const cuts: Cut[] = [];
  let run: Cut | undefined;
  let link = file.indexOf(LINK, list);
  for (let start = list, end: number; ; start = end) {
    const byte = file.byteAt(start);
    if (byte === END_OF_LIST) return cuts;
    end = byte === QUOTE ? closingQuote(file, start) + 1 : start + 1;
    if (byte === undefined || end === 0) return [];
    if (link !== -1 && link < end) {
      link = file.indexOf(LINK, end);
      run = undefined;
      continue;
    }
    if (!run) {
      run = { start, end, json: '' };
      cuts.push(run);
    }
    run.end = end;
    run.json += byte === QUOTE ? 'null' : String.fromCharCode(byte);
  }
}

/** Where the value of the next such key starts, if it starts with `opening`; otherwise -1. */
function startOfValue(key: string, opening: string, file: FileWindow, from: number): number {
  for (let at = file.indexOf(key, from); at !== -1; at = file.indexOf(key, at + 1)) {
    const end = at + key.length;
    const gap = /^\s*:\s*(.)/.exec(file.read(end, end + MAX_GAP).toString('latin1'));
    if (gap) return gap[1] === opening ? end + gap[0].length - 1 : -1;
  }
  return -1;
}

/** -1 where the string does not end. */
function closingQuote(file: FileWindow, opening: number): number {
  for (let quote = file.indexOf(QUOTE, opening + 1); quote !== -1; quote = file.indexOf(QUOTE, quote + 1)) {
    let backslashes = 0;
    while (file.byteAt(quote - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return quote;
  }
  return -1;
}
