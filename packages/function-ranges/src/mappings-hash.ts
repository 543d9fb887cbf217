import type { Section } from '@truename/map';

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** 32-bit FNV-1a over the mappings, in hex. A section away from the origin counts with its offset. */
export function hashMappings(sections: readonly Pick<Section, 'offset' | 'map'>[]): string {
  let hash = FNV_OFFSET;
  for (const { offset, map } of sections) {
    if (offset.line > 0 || offset.column > 0) hash = addText(hash, `@${offset.line}:${offset.column} `);
    hash = addText(hash, map.mappings);
  }
  return toHex(hash);
}

/**
 * The same over the order of the sources. Tools move sources to other folders all the time, so only
 * file names count, and for files of one name, the rank of their paths.
 */
export function hashSourceOrder(sections: readonly Pick<Section, 'map'>[]): string {
  const paths = sections.flatMap(({ map }) =>
    map.sources.map((path) => (typeof path === 'string' ? path : '')),
  );
  const nameOf = (path: string): string =>
    path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  const counts = new Map<string, number>();
  const entries = new Map<string, string>();
  for (const path of [...new Set(paths)].sort()) {
    const name = nameOf(path);
    const rank = counts.get(name) ?? 0;
    counts.set(name, rank + 1);
    entries.set(path, `${name}/${rank}/`);
  }
  return toHex(addText(FNV_OFFSET, paths.map((path) => entries.get(path)).join('')));
}

function toHex(hash: number): string {
  return (hash >>> 0).toString(16).padStart(8, '0');
}

function addText(start: number, text: string): number {
  let hash = start | 0;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
  return hash;
}
