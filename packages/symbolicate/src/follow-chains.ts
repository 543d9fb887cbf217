import type { OriginalFrame } from '@truename/decode';
import type { OriginalPosition } from '@truename/map';
import { isPromise, type MaybePromise } from '@truename/map/internal';
import type { ChainFinder } from './chain-finder';
import type { FoundMap } from './finder';
import { LoadedMap } from './loaded-map';
import { type LookUp, lookUp } from './look-up';
import type { Miss } from './map-cache';

/** A frame with the map whose sources it lies in. */
export interface TracedFrame {
  frame: OriginalFrame;
  found: FoundMap;
}

/** Takes the frames of one stack on through the maps of their sources, without ever waiting. */
export class ChainFollower {
  /** Maps that were not at hand. Once they are, the stack must be resolved again. */
  readonly pending: PromiseLike<unknown>[] = [];
  /** What is asked of each map on the way. */
  readonly lookUp: LookUp;
  readonly #finder: ChainFinder;
  /** Holds what this stack has waited for, which the cache might drop before its next round. */
  #known: Map<string, LoadedMap | undefined> | undefined;

  constructor(finder: ChainFinder, ask: LookUp = lookUp) {
    this.lookUp = ask;
    this.#finder = finder;
  }

  /** Each group holds the frames of one printed frame; all of them called one another, innermost first. */
  follow(groups: readonly OriginalFrame[][], found: FoundMap): TracedFrame[][] {
    const isFinal = ({ original }: OriginalFrame): boolean =>
      !original || found.map.finalSources.has(original.sourceIndex);
    if (groups.every((group) => group.every(isFinal)))
      return groups.map((group) => group.map((frame) => ({ frame, found })));

    const frames = groups.flat();
    const inners = frames.map((frame) => (isFinal(frame) ? undefined : this.#innerOf(found.map, frame)));
    const traced: TracedFrame[][] = [];
    for (let start = 0, end = 1; start < frames.length; start = end++) {
      const inner = inners[start];
      while (inner && inners[end] === inner) end++;
      const run = frames.slice(start, end);
      for (const group of inner ? this.#through(run, found, inner) : [[{ frame: run[0], found }]])
        traced.push(group);
    }
    let next = 0;
    return groups.map((group) => group.flatMap(() => traced[next++]));
  }

  #through(run: OriginalFrame[], outer: FoundMap, map: LoadedMap): TracedFrame[][] {
    const originals = run.map(({ original }) => original as OriginalPosition);
    const unit = outer.map.columns?.originalUnit ?? 'utf16';
    const positions = originals.map((at) => ({
      line: at.line,
      column: map.columns?.toUtf16(at, unit) ?? at.column,
    }));
    const groups = this.lookUp(map, positions);
    const sources = outer.sources.through(outer.map, originals[0].sourceIndex, map);
    const deeper = Array.isArray(groups)
      ? this.follow(
          groups.map((group, at) => inherit(group, run[at], map)),
          { map, sources },
        )
      : [];
    // Where the inner map is silent, the place in the generated source is still the best answer.
    return run.map((frame, at) => (deeper[at]?.length ? deeper[at] : [{ frame, found: outer }]));
  }

  #innerOf(outer: LoadedMap, { original }: OriginalFrame): LoadedMap | undefined {
    const { sourceIndex } = original as OriginalPosition;
    const key = `${outer.serial}>${sourceIndex}`;
    this.#known ??= new Map();
    const known = this.#known;
    if (!known.has(key)) {
      const keep = (outcome: LoadedMap | Miss): MaybePromise<void> => {
        if (!(outcome instanceof LoadedMap)) return undefined;
        known.set(key, outcome);
        return outer.columns && outcome.columns?.prepare(outer.columns.originalUnit);
      };
      known.set(key, undefined);
      const outcome = this.#finder.find(outer, sourceIndex);
      const kept = isPromise(outcome) ? outcome.then(keep) : keep(outcome);
      if (isPromise(kept)) this.pending.push(kept);
    }
    return known.get(key);
  }
}

/** What the outer map knew of a frame holds for those that take its place. */
function inherit(group: OriginalFrame[], outer: OriginalFrame, inner: LoadedMap): OriginalFrame[] {
  return group.map((frame) => {
    const hasOwnName = frame.functionName !== undefined || frame.approximate || group.length > 1;
    // A name from the generated source is nearer the truth than the minifier's.
    const { functionName, occurrence } = hasOwnName ? frame : outer;
    return {
      ...frame,
      functionName,
      occurrence,
      inlined: frame.inlined || outer.inlined,
      hidden: frame.hidden || outer.hidden,
      approximate: frame.approximate || outer.approximate || inner.assumed,
    };
  });
}
