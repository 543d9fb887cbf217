import {
  type AnySourceMap,
  comparePositions,
  type MapReader,
  type Position,
  type Section,
  TruenameError,
  type Warning,
} from '@truename/map';
import { partitionPoint, shift, toWarning } from '@truename/map/internal';
import type { Delegation } from './delegations';
import { readMetroField } from './metro';
import type { CallSite, FunctionRange, GeneratedRange } from './model';
import { readPastaField } from './pasta';
import type { ScopeItems } from './scopes/read';
import { readScopesField } from './scopes-field';
import { openTruenameField, type SectionedMap, type TruenameField } from './truename-field';
import { readWideRuns, type WideRun } from './wide-characters';

const ORIGIN: Position = { line: 0, column: 0 };

/**
 * The function data of a map, each part from the richest field that has it. Sources and positions are
 * those of the whole map, also where the data lies in a section. A damaged or stale field is passed over.
 */
export class FunctionDataReader {
  readonly #map: MapReader;
  readonly #onFault: (error: unknown) => void;
  /** Our field at the top, which covers all sections. */
  readonly #whole: TruenameField | undefined;
  readonly #ours = new Map<Section, TruenameField | undefined>();
  /** Maps whose sources changed after our field was written. The ranges of their `scopes` are as old. */
  readonly #stale = new Set<AnySourceMap>();
  /** Of those, the ones whose sources changed places. Every list that goes by source is then out of step. */
  readonly #reordered = new Set<AnySourceMap>();
  readonly #scopes = new Map<Section, ScopeItems | undefined>();

  /** Faults go to `warnings`, each once; without it they are thrown. */
  constructor(map: MapReader, warnings?: Warning[]) {
    const seen = new Set<string>();
    this.#map = map;
    this.#onFault = (error) => {
      if (!warnings) throw error;
      const warning = toWarning(error);
      if (!seen.has(warning.message)) warnings.push(warning);
      seen.add(warning.message);
    };
    this.#whole = this.#attempt(() => this.#open(map));
  }

  /** In order of start, outer first. Undefined where no field knows the source. */
  functionsOf(sourceIndex: number): FunctionRange[] | undefined {
    const { sections } = this.#map;
    const section =
      sections[partitionPoint(sections.length, (at) => sections[at].firstSource <= sourceIndex) - 1];
    const index = sourceIndex - section.firstSource;
    const ours =
      this.#attempt(() => this.#whole?.functionsOf(sourceIndex)) ??
      this.#attempt(() => this.#oursIn(section)?.functionsOf(index));
    if (ours || this.#reordered.has(section.map) || this.#reordered.has(this.#map.map)) return ours;
    return (
      this.#scopesIn(section)?.sources[index] ??
      this.#attempt(() => readPastaField(section.map, index, this.#map)) ??
      this.#attempt(() => readMetroField(section.map, index, this.#map))
    );
  }

  /** Undefined where no field has them. Those gathered from several sections have no `definition`. */
  ranges(): GeneratedRange[] | undefined {
    if (this.#whole) return this.#attempt(() => this.#whole?.ranges());
    const { sections } = this.#map;
    const lists = sections.map((section, index) => {
      const ours = this.#oursIn(section);
      if (this.#stale.has(section.map)) return undefined;
      const ranges = ours ? this.#attempt(() => ours.ranges()) : this.#scopesIn(section)?.ranges;
      if (!ranges || section.map === this.#map.map) return ranges;
      const moved = ranges.map((range) => moveRange(range, section));
      return index + 1 < sections.length ? cutAt(moved, sections[index + 1].offset) : moved;
    });
    return lists.some((list) => list?.length) ? lists.flatMap((list) => list ?? []) : undefined;
  }

  /** Undefined unless the map knows all non-ASCII characters of its code. */
  wideRuns(): WideRun[] | undefined {
    if (this.#whole) return this.#attempt(() => this.#whole?.wideRuns(readWideRuns));
    const lists = this.#map.sections.map((section) =>
      this.#attempt(() => this.#oursIn(section)?.wideRuns(readWideRuns))?.map((run) => ({
        ...run,
        ...shift(run, section.offset),
      })),
    );
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }

  delegations(): Delegation[] {
    if (this.#whole) return this.#attempt(() => this.#whole?.delegations()) ?? [];
    return this.#map.sections.flatMap((section) => {
      const move = (site: CallSite): CallSite => ({ ...site, source: site.source + section.firstSource });
      const own = this.#attempt(() => this.#oursIn(section)?.delegations()) ?? [];
      return own.map((delegation) => ({
        ...delegation,
        generator: move(delegation.generator),
        sites: delegation.sites.map(move),
      }));
    });
  }

  #open(sectioned: SectionedMap): TruenameField | undefined {
    try {
      return openTruenameField(sectioned, this.#map);
    } catch (error) {
      const code = error instanceof TruenameError ? error.code : undefined;
      if (code === 'stale-ranges' || code === 'stale-functions') this.#stale.add(sectioned.map);
      if (code === 'stale-functions') this.#reordered.add(sectioned.map);
      throw error;
    }
  }

  #oursIn(section: Section): TruenameField | undefined {
    const { map } = section;
    if (map === this.#map.map) return undefined;
    return this.#once(this.#ours, section, () => this.#open({ map, sections: [{ map, offset: ORIGIN }] }));
  }

  #scopesIn(section: Section): ScopeItems | undefined {
    return this.#once(this.#scopes, section, () => readScopesField(section.map, this.#map));
  }

  #once<T>(known: Map<Section, T | undefined>, section: Section, read: () => T | undefined): T | undefined {
    if (!known.has(section)) known.set(section, this.#attempt(read));
    return known.get(section);
  }

  #attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      this.#onFault(error);
      return undefined;
    }
  }
}

function moveRange(
  { start, end, callSite, ...range }: GeneratedRange,
  { offset, firstSource }: Section,
): GeneratedRange {
  return {
    ...range,
    start: shift(start, offset),
    end: shift(end, offset),
    callSite: callSite && { ...callSite, source: callSite.source + firstSource },
    definition: undefined,
  };
}

/** A section ends where the next one starts, so that the ranges of all stay in order. */
function cutAt(ranges: GeneratedRange[], end: Position): GeneratedRange[] {
  return ranges
    .filter(({ start }) => comparePositions(start, end) < 0)
    .map((range) => (comparePositions(range.end, end) > 0 ? { ...range, end } : range));
}
