import type { MapParts } from './parts';
import { partitionPoint } from './search';
import { namesOf, type Section } from './sections';
import { SkimmedMappings } from './skimmed-mappings';
import { comparePositions, type OriginalPosition, type Position } from './types';

/** Answers for a whole map as a `MapReader` does, from skimmed mappings. Throws where those are not valid. */
export class SkimmedSections {
  readonly #parts: MapParts;
  /** By section. */
  readonly #mappings: SkimmedMappings[];
  /** By source index. */
  readonly #coarse: boolean[];

  constructor(parts: MapParts) {
    const { file, sections } = parts;
    this.#parts = parts;
    this.#mappings = sections.map(
      ({ map, fieldPrefix }) =>
        new SkimmedMappings(map.mappings, map.sources.length, { field: `${fieldPrefix}mappings`, file }),
    );
    this.#coarse = this.#mappings.flatMap(({ grains }) => grains.map(({ isCoarse }) => isCoarse));
  }

  originalPositionFor(generated: Position): OriginalPosition | undefined {
    const { sections, sources } = this.#parts;
    const index =
      partitionPoint(sections.length, (at) => comparePositions(sections[at].offset, generated) <= 0) - 1;
    const segment = this.#mappings[index]?.find(within(sections[index], generated));
    if (!segment) return undefined;
    const { map, firstSource } = sections[index];
    const { source, line, column } = segment;
    if ((source | line | column) < 0 || source >= map.sources.length) return undefined;
    const sourceIndex = firstSource + source;
    const name = namesOf(map)[segment.name];
    return {
      sourceIndex,
      source: sources[sourceIndex].path,
      line,
      column,
      name: typeof name === 'string' ? name : undefined,
    };
  }

  /** Whether the mappings tell only the lines of a source. */
  isCoarse(sourceIndex: number): boolean {
    return this.#coarse[sourceIndex];
  }
}

/** The reverse of `shift`. */
function within({ offset }: Section, { line, column }: Position): Position {
  return { line: line - offset.line, column: line === offset.line ? column - offset.column : column };
}
