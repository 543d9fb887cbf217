import type { ColumnUnit } from '@truename/decode';
import { type Task, wait } from '@truename/map/internal';
import type { ResolvedFrame } from '@truename/stack';
import type { Finder, Finding } from './finder';
import { ChainFollower } from './follow-chains';
import { TOP_LEVEL } from './hide-frames';
import { askDecoder, type LookUp } from './look-up';
import { resolveSite, type StackMaps } from './resolve-frame';

/** A place in generated code. Line and column are 1-based, as in a stack. */
export interface CodeLocation {
  file: string;
  line: number;
  column?: number;
  /** In Hermes bytecode, in place of `column`. */
  bytecodeOffset?: number;
  /** The engine's name, which stays where the map has none. */
  functionName?: string;
}

export interface LocationOptions {
  /** Each location stands for the function whose header it lies in, and resolves to the start of its original. */
  functions?: boolean;
  /** What the engine counts as a column, unless the symbolicator has its own `columns`. */
  columns?: ColumnUnit;
}

const lookUpOwners: LookUp = (map, positions) =>
  askDecoder(map, (decoder) =>
    positions.map((position) => {
      const owner = decoder.ownerAt?.(position);
      if (owner?.functionName !== TOP_LEVEL) return owner ? [owner] : [];
      // A function may start where the top level does, and the next map of a chain would take it for that one.
      const mapped = decoder.framesAt(position).at(-1);
      return [mapped?.functionName === TOP_LEVEL ? mapped : owner];
    }),
  );

const lookUpHosts: LookUp = (map, positions) =>
  askDecoder(map, (decoder) => positions.map((position) => decoder.framesAt(position).slice(-1)));

export function* resolveLocations(
  locations: readonly CodeLocation[],
  finder: Finder,
  { functions, columns: unit = 'utf16' }: LocationOptions,
): Task<ResolvedFrame[]> {
  const indicesByFile = new Map<string, number[]>();
  for (const [index, { file }] of locations.entries())
    if (!indicesByFile.get(file)?.push(index)) indicesByFile.set(file, [index]);

  const frames = new Array<ResolvedFrame>(locations.length);
  // One file at a time: a profile may name more maps than fit in memory together.
  for (const [file, indices] of indicesByFile) {
    const finding: Finding = yield* wait(finder.find(file, undefined));
    const hasColumns = indices.some((index) => locations[index].column !== undefined);
    if (hasColumns && 'map' in finding) yield* wait(finding.map.columns?.prepare(unit));
    const chains = new ChainFollower(finder.chains, functions ? lookUpOwners : lookUpHosts);
    const maps = { byFile: new Map([[file, finding]]), unit, chains };
    for (;;) {
      for (const index of indices) frames[index] = resolveOne(locations[index], finding, maps);
      if (chains.pending.length === 0) break;
      yield Promise.all(chains.pending.splice(0));
    }
  }
  return frames;
}

function resolveOne(location: CodeLocation, finding: Finding, maps: StackMaps): ResolvedFrame {
  if (location.bytecodeOffset === undefined || !('map' in finding) || finding.map.columns?.isBytecode)
    return resolveSite(location, maps)[0];
  // The long line of a minified bundle would have an answer for nearly any offset.
  const message = `${finding.map.name}: this is no map of bytecode; use the map composed with that of Hermes`;
  return {
    functionName: location.functionName,
    generated: location,
    unresolved: { code: 'needs-hermes-map', message },
  };
}
