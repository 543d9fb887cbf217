import { type MapParts, namesOf } from '@truename/map/internal';

/** Roughly the memory that a parsed map holds once in use. */
export function estimateBytes(
  { sections, sources }: MapParts,
  { isSkimmed }: { isSkimmed: boolean },
): number {
  // A segment takes about 5 characters as text and 20 bytes decoded; function data adds a little more.
  const perCharacter = isSkimmed ? 2 : 6;
  let bytes = 0;
  for (const { map } of sections) bytes += map.mappings.length * perCharacter + namesOf(map).length * 40;
  for (const { content } of sources) bytes += (content?.length ?? 0) + 200;
  return bytes;
}
