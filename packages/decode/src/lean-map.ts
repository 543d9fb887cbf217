import type { Delegation, GeneratedRange } from '@truename/function-ranges';
import { GeneratedRanges, openTruenameField, type TruenameField } from '@truename/function-ranges/internal';
import type { Position, Source, Warning } from '@truename/map';
import { debugIdOf, type MapParts, readOrWarn, SkimmedSections } from '@truename/map/internal';
import { estimateBytes } from './byte-size';
import { FrameFinder } from './frame-finder';
import type { FrameData } from './map-data';
import { SourceFunctions } from './source-functions';
import type { FrameDecoder } from './types';

/** A decoder in little code, for a page. Of all function data it reads only our field, at the top of the map. */
export function createLeanDecoder(parts: MapParts): FrameDecoder {
  return new FrameFinder(new LeanMap(parts));
}

/** A damaged or stale part of the field is noted in `warnings` and passed over. */
class LeanMap extends SkimmedSections implements FrameData {
  readonly sources: readonly Source[];
  readonly warnings: Warning[] = [];
  readonly debugId: string | undefined;
  readonly byteSize: number;
  readonly #field: TruenameField | undefined;
  /** By source index. */
  readonly #functions: (SourceFunctions | null | undefined)[] = [];
  #ranges: GeneratedRanges | undefined;

  constructor(parts: MapParts) {
    super(parts);
    this.sources = parts.sources;
    this.debugId = debugIdOf(parts.map);
    this.byteSize = estimateBytes(parts, { isSkimmed: true });
    this.#field = readOrWarn(this.warnings, () => openTruenameField(parts, parts));
  }

  pathOf(sourceIndex: number): string | null {
    return this.sources[sourceIndex].path;
  }

  functionsOf(sourceIndex: number): SourceFunctions | null {
    if (this.#functions[sourceIndex] === undefined) {
      const ranges = readOrWarn(this.warnings, () => this.#field?.functionsOf(sourceIndex));
      this.#functions[sourceIndex] = ranges ? new SourceFunctions(ranges) : null;
    }
    return this.#functions[sourceIndex];
  }

  rangesAround(generated: Position): GeneratedRange[] {
    this.#ranges ??= new GeneratedRanges(readOrWarn(this.warnings, () => this.#field?.ranges()) ?? []);
    return this.#ranges.around(generated);
  }

  delegations(): Delegation[] {
    return readOrWarn(this.warnings, () => this.#field?.delegations()) ?? [];
  }
}
