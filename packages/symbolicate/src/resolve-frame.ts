import type { ColumnUnit } from '@truename/decode';
import type { Position } from '@truename/map';
import type { EvalOrigin, ResolvedFrame, StackFrame } from '@truename/stack';
import { isDependency, isNativeFrame } from '@truename/stack/internal';
import type { Reason } from './faults';
import { type Finding, type FoundMap, NO_FILE, RUNTIME_FRAME } from './finder';
import type { ChainFollower, TracedFrame } from './follow-chains';
import { type GeneratedPlace, toPosition } from './look-up';

/** An engine's frame, or the call that evaluated one. */
export type Site = EvalOrigin & Partial<Pick<StackFrame, 'wasm' | 'bytecodeOffset'>>;

/** All that it takes to resolve the frames of one stack without waiting. */
export interface StackMaps {
  byFile: Map<string, Finding>;
  unit: ColumnUnit;
  chains: ChainFollower;
}

/** A printed frame that has a position in a map. */
interface Located {
  /** Its place in the stack. */
  index: number;
  site: Site;
  found: FoundMap;
  place: GeneratedPlace;
  position: Position;
}

const EVALUATED: Reason = { code: NO_FILE.code, message: 'the code was evaluated from a string' };
const NO_POSITION: Reason = { code: 'no-position', message: 'a frame has no line and column to look up' };

/** The file whose map a frame needs, if any. */
export function fileToMap(frame: StackFrame): string | undefined {
  return isNativeFrame(frame) ? undefined : (frame.evalOrigin ?? frame).file;
}

/** For each printed frame, the frames that it stands for: innermost first, and at least one. */
export function resolveFrames(printed: readonly StackFrame[], maps: StackMaps): ResolvedFrame[][] {
  const resolved: ResolvedFrame[][] = printed.map(() => []);
  // Frames of one map that called each other are looked up together, to tell where the engine dropped one.
  let run: Located[] = [];
  function endRun(): void {
    for (const [at, frames] of resolveRun(run, maps).entries()) resolved[run[at].index] = frames;
    run = [];
  }

  for (const [index, frame] of printed.entries()) {
    if (frame.async) endRun();
    if (isNativeFrame(frame)) resolved[index] = [asNative(frame)];
    else if (frame.evalOrigin) {
      endRun();
      const origin = locate(frame.evalOrigin, index, maps);
      const evalOrigin =
        'code' in origin ? unresolved(frame.evalOrigin, origin) : resolveRun([origin], maps)[0][0];
      resolved[index] = [{ ...unresolved(frame, EVALUATED), evalOrigin }];
    } else {
      const located = locate(frame, index, maps);
      if ('code' in located || located.found.sources !== run[0]?.found.sources) endRun();
      if ('code' in located) resolved[index] = [unresolved(frame, located)];
      else run.push(located);
    }
    if (frame.skippedAfter) endRun();
  }
  endRun();

  for (const [index, { async, skippedAfter }] of printed.entries()) {
    // Only the outermost function was really called.
    const outermost = resolved[index][resolved[index].length - 1];
    if (async) outermost.async = true;
    if (skippedAfter) outermost.skippedAfter = skippedAfter;
  }
  return resolved;
}

/** The frames for a site that belongs to no stack. */
export function resolveSite(site: Site, maps: StackMaps): ResolvedFrame[] {
  const located = locate(site, 0, maps);
  return 'code' in located ? [unresolved(site, located)] : resolveRun([located], maps)[0];
}

function locate(site: Site, index: number, { byFile, unit }: StackMaps): Located | Reason {
  const found = site.file === undefined ? undefined : byFile.get(site.file);
  if (!found) return NO_FILE;
  if ('reason' in found) return found.reason;
  const place = placeOf(site);
  if (!place) return NO_POSITION;
  const position = toPosition(found.map, place, unit);
  return 'code' in position ? position : { index, site, found, place, position };
}

function resolveRun(run: readonly Located[], { chains }: StackMaps): ResolvedFrame[][] {
  if (run.length === 0) return [];
  const { map } = run[0].found;
  const originals = chains.lookUp(
    map,
    run.map(({ position }) => position),
  );
  if (!Array.isArray(originals)) return run.map(({ site }) => [unresolved(site, originals)]);
  const traced = chains.follow(originals, run[0].found);
  return run.map(({ site, place }, at) => {
    if (traced[at].length > 0) return traced[at].map((frame) => toResolved(site, frame));
    const message = `${map.name}: nothing is mapped at ${place.line}:${place.column}`;
    return [unresolved(site, { code: 'no-mapping', message })];
  });
}

function placeOf({ line, column, bytecodeOffset, wasm }: Site): GeneratedPlace | undefined {
  if (wasm?.offset !== undefined) return { line: 1, column: wasm.offset, offsetIn: 'wasm' };
  if (!line) return undefined;
  if (bytecodeOffset !== undefined) return { line, column: bytecodeOffset, offsetIn: 'bytecode' };
  return column === undefined ? undefined : { line, column };
}

function toResolved(site: Site, { frame: found, found: { map, sources } }: TracedFrame): ResolvedFrame {
  const { original } = found;
  const facts = original && sources.factsOf(map, original.sourceIndex);
  let frame: ResolvedFrame;
  if (original && facts) {
    frame = {
      // The engine's name is that of the outermost function, and never of an inlined one.
      functionName: found.functionName ?? (found.inlined ? undefined : site.functionName),
      source: facts.source,
      line: original.line + 1,
      column: original.column + 1,
      sourceUrl: facts.sourceUrl,
      generated: generatedOf(site),
      inApp: facts.inApp,
    };
    if (found.occurrence > 0) frame.occurrence = found.occurrence;
    const context = map.excerpts?.around(original);
    if (context) frame.context = context;
    if (found.approximate || map.assumed) frame.approximate = true;
  } else if (found.hidden) {
    frame = asItCame(site, false);
  } else {
    frame = unresolved(site, { code: 'no-mapping', message: `${map.name}: the source has no name` });
  }
  if (found.inlined) frame.inlined = true;
  if (found.hidden) frame.hidden = true;
  return frame;
}

function unresolved(site: Site, { code, message }: Reason): ResolvedFrame {
  const inApp = code !== RUNTIME_FRAME.code && !isDependency(site.file ?? '');
  const frame = asItCame(site, inApp);
  frame.unresolved = { code, message };
  return frame;
}

function asNative(site: Site): ResolvedFrame {
  const frame = asItCame(site, false);
  frame.native = true;
  return frame;
}

/** Callers add to it and do not spread it: V8 gives each such copy a shape of its own, which slows every reader. */
function asItCame(site: Site, inApp: boolean): ResolvedFrame {
  return { functionName: site.functionName, generated: generatedOf(site), inApp };
}

function generatedOf({ functionName, file, line, column, bytecodeOffset, wasm }: Site) {
  const generated: ResolvedFrame['generated'] = { functionName, file, line, column };
  if (bytecodeOffset !== undefined) generated.bytecodeOffset = bytecodeOffset;
  if (wasm) generated.wasm = wasm;
  return generated;
}
