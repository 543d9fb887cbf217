import type { Decoder } from '@truename/decode';
import type { FrameDecoder } from '@truename/decode/internal';
import { cleanSourcePath } from '@truename/map';
import type { EngineColumns } from './engine-columns';
import { Excerpts } from './excerpts';
import type { ResolveOptions } from './options';
import type { SourceAccess, StoredMap } from './store';

let lastSerial = 0;

/** What was made of a stored map. */
export interface MapContent {
  name: string;
  decoder: FrameDecoder & Partial<Pick<Decoder, 'ownerAt'>>;
  debugId: string | undefined;
  /** The URLs of the maps that led to this one, outermost first. */
  trail?: readonly (string | undefined)[];
  columns?: EngineColumns;
  indexKey?: string;
}

/** A map in the cache. It holds neither the map's text nor the generated code. */
export class LoadedMap {
  readonly decoder: MapContent['decoder'];
  readonly name: string;
  readonly debugId: string | undefined;
  readonly url: string | undefined;
  readonly link: string | undefined;
  readonly assumed: boolean;
  /** Without it, every column counts as UTF-16 units, as in a browser. */
  readonly columns: EngineColumns | undefined;
  /** Set where the answers come from an index. */
  readonly indexKey: string | undefined;
  /** Tells this load from every other. */
  readonly serial = ++lastSerial;
  readonly trail: readonly (string | undefined)[];
  readonly sourceAccess: SourceAccess;
  /** Indices of the sources that are known to have no map of their own. */
  readonly finalSources = new Set<number>();
  /** Only where the `context` option asks for them. */
  readonly excerpts: Excerpts | undefined;
  readonly #options: ResolveOptions;
  readonly #cleanPaths = new Map<string, string>();
  #warningsReported = 0;

  constructor(stored: StoredMap, content: MapContent, options: ResolveOptions) {
    const { readSource, mapOfSource, inlineIn, readInline } = stored;
    const { context, onWarning } = options;
    this.decoder = content.decoder;
    this.name = content.name;
    this.debugId = content.debugId;
    this.trail = content.trail ?? [];
    this.columns = content.columns;
    this.indexKey = content.indexKey;
    this.url = stored.url;
    this.link = stored.link;
    this.assumed = stored.assumed ?? false;
    this.sourceAccess = { mapOfSource, inlineIn, readInline };
    this.#options = options;
    if (context !== undefined)
      this.excerpts = new Excerpts(this.decoder.sources, { context, readSource, onWarning });
  }

  /** A source's path as frames show it. */
  cleanPath(path: string): string {
    let cleaned = this.#cleanPaths.get(path);
    if (cleaned === undefined) {
      cleaned = cleanSourcePath(path, this.#options);
      this.#cleanPaths.set(path, cleaned);
    }
    return cleaned;
  }

  /** The decoder reads its fields on first use, so faults keep turning up. */
  reportNewWarnings(): void {
    const { warnings } = this.decoder;
    while (this.#warningsReported < warnings.length) {
      const warning = warnings[this.#warningsReported++];
      this.#options.onWarning?.(warning);
    }
  }
}
