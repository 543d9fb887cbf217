import type { CallSite } from '@truename/function-ranges';
import type { OriginalPosition, Position, Source, Warning } from '@truename/map';
import { Delegators } from './delegators';
import type { FrameData } from './map-data';
import { type EngineFrame, type FrameReader, readStack } from './stack-frames';
import type { FrameDecoder, OriginalFrame } from './types';

/** The rules that turn the data of a map into frames. */
export class FrameFinder implements FrameDecoder, FrameReader {
  readonly warnings: readonly Warning[];
  readonly debugId: string | undefined;
  readonly #data: FrameData;
  #delegators: Delegators | undefined;

  constructor(data: FrameData) {
    this.warnings = data.warnings;
    this.debugId = data.debugId;
    this.#data = data;
  }

  get sources(): readonly Source[] {
    return this.#data.sources;
  }

  get byteSize(): number {
    return this.#data.byteSize;
  }

  framesAt(generated: Position): OriginalFrame[] {
    return this.framesIn(this.locate(generated));
  }

  framesOfStack(stack: readonly Position[]): OriginalFrame[][] {
    return readStack(stack, this);
  }

  locate(position: Position): EngineFrame {
    return { position, ranges: this.#data.rangesAround(position) };
  }

  delegatorsOf({ original }: OriginalFrame, count: number): OriginalFrame[] {
    if (!original) return [];
    this.#delegators ??= new Delegators(this.#data.delegations(), ({ source, line, column }) =>
      this.#data.functionsOf(source)?.at(line, column),
    );
    return this.#delegators
      .above({ ...original, source: original.sourceIndex }, count)
      .map(({ site, approximate }) => ({
        ...this.#frameAt(this.#positionOf(site)),
        inlined: true,
        approximate,
      }));
  }

  framesIn({ position, ranges }: EngineFrame): OriginalFrame[] {
    const frames: OriginalFrame[] = [];
    let frame = this.#frameAt(this.#data.originalPositionFor(position));
    for (const { hidden, callSite, approximate } of ranges) {
      if (!callSite) {
        frame.hidden ||= hidden === true;
        continue;
      }
      frame.inlined = true;
      if (!hidden && frame.original) frames.push(frame);
      frame = this.#frameAt(this.#positionOf(callSite));
      frame.approximate ||= approximate === true;
    }
    if (frame.original || frame.hidden) frames.push(frame);
    return frames;
  }

  #positionOf({ source, line, column }: CallSite): OriginalPosition {
    return { sourceIndex: source, source: this.#data.pathOf(source), line, column, name: undefined };
  }

  #frameAt(original: OriginalPosition | undefined): OriginalFrame {
    const frame: OriginalFrame = {
      functionName: undefined,
      occurrence: 0,
      original,
      inlined: false,
      hidden: false,
      approximate: false,
    };
    const functions = original && this.#data.functionsOf(original.sourceIndex);
    if (!original || !functions) return frame;
    const { sourceIndex, line, column } = original;
    const sharesLine = functions.startsAfter(line, column);
    frame.approximate = (sharesLine || column === 0) && this.#data.isCoarse(sourceIndex);
    // A mapping that stands for a whole line cannot choose between the functions on it.
    const found = sharesLine && frame.approximate ? undefined : functions.at(line, column);
    frame.functionName = found?.name;
    frame.occurrence = found?.occurrence ?? 0;
    return frame;
  }
}
