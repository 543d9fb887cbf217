import { resolveSourceUrl } from '@truename/map/internal';
import { isBundlerRuntime, isDependency } from '@truename/stack/internal';
import { decodePath, parseUrl } from './file-names';
import type { LoadedMap } from './loaded-map';

const IS_ROOTED = /^(?:[\\/]|[a-z][a-z\d+.-]*:)/i;

/** Undefined where the name does not say where the file was. */
type UrlOfFile = (file: string) => URL | undefined;

/** What a frame says about its source. */
export interface SourceFacts {
  source: string;
  sourceUrl: string;
  inApp: boolean;
}

/**
 * The sources of a map as seen from one generated file: one stored map may be served under many URLs.
 * It does not hold the map, which the cache must be free to drop.
 */
export class ServedSources {
  readonly #urlOf: UrlOfFile;
  readonly #mapUrl: string | undefined;
  readonly #facts = new Map<number, SourceFacts>();
  readonly #inner = new WeakMap<LoadedMap, ServedSources>();
  /** In a chain: the folder of this map, as the outer map would write it. */
  readonly #folder: string;
  readonly #isForeign: boolean;

  /** `generated` is set where the file is a source of another map. */
  constructor(file: string, { link = '', url }: LoadedMap, urlOf: UrlOfFile, generated?: SourceFacts) {
    this.#urlOf = urlOf;
    const linkFolder = IS_ROOTED.test(link) ? '' : folderOf(decodePath(link.replace(/[?#].*$/s, '')));
    this.#folder = generated ? folderOf(generated.source) + linkFolder : '';
    this.#isForeign = generated?.inApp === false;
    const codeUrl = urlOf(file);
    // A map without a link lies beside its code, so either URL gives the same sources.
    this.#mapUrl = (codeUrl && parseUrl(link, codeUrl)?.href) ?? url;
  }

  /** Undefined for a source that the map does not name. */
  factsOf(map: LoadedMap, sourceIndex: number): SourceFacts | undefined {
    let facts = this.#facts.get(sourceIndex);
    if (facts) return facts;
    const { path, ignored } = map.decoder.sources[sourceIndex];
    if (path === null) return undefined;
    const source = map.cleanPath(IS_ROOTED.test(path) ? path : this.#folder + path);
    const sourceUrl = resolveSourceUrl(path, this.#mapUrl);
    const isForeign =
      this.#isForeign ||
      ignored ||
      isDependency(source) ||
      isDependency(sourceUrl) ||
      isBundlerRuntime(source);
    facts = { source, sourceUrl, inApp: !isForeign };
    this.#facts.set(sourceIndex, facts);
    return facts;
  }

  /** The sources of `inner`, which is the map of a named source of `map`. */
  through(map: LoadedMap, sourceIndex: number, inner: LoadedMap): ServedSources {
    let sources = this.#inner.get(inner);
    if (!sources) {
      const facts = this.factsOf(map, sourceIndex) as SourceFacts;
      sources = new ServedSources(facts.sourceUrl, inner, this.#urlOf, facts);
      this.#inner.set(inner, sources);
    }
    return sources;
  }
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}
