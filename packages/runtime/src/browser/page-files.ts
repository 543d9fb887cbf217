import { type MapInput, TruenameError } from '@truename/map';
import { checkMapSize, type MaybePromise, readResponse, utf8Text, withinTime } from '@truename/map/internal';

export interface PageOptions {
  /** Origins that may be asked besides the page's own, such as `https://cdn.example`. */
  origins?: readonly string[];
  /** Scripts, maps and sources by URL, which may be relative to the page. These are never fetched. */
  cache?: Record<string, MapInput>;
  /** Makes no request: only `cache` answers. */
  offline?: boolean;
  /** The longest wait for one file. Default: 30,000. */
  timeoutMs?: number;
  /** Default: the global `fetch`. */
  fetch?: typeof fetch;
}

/** `url` is where redirects ended, and `link` what a `SourceMap` header says. */
export type PageFile = { content: MapInput; url: URL; link?: string | null } | { missing: string };

export function toUrl(text: string, base?: URL | string): URL | undefined {
  try {
    const url = new URL(text, base);
    url.hash = '';
    return url;
  } catch {
    return undefined;
  }
}

/** The files that a page or a worker may read. */
export class PageFiles {
  readonly #options: PageOptions;
  readonly #cache = new Map<string | undefined, MapInput>();
  readonly #origins: string[];
  readonly #home = globalThis.location?.origin;

  constructor(options: PageOptions) {
    this.#options = options;
    for (const [url, content] of Object.entries(options.cache ?? {}))
      this.#cache.set(toUrl(url, globalThis.location?.href)?.href, content);
    this.#origins = (options.origins ?? []).map(toOrigin);
    // All opaque origins, such as those of `file:` and `data:` URLs, are spelt "null".
    if (this.#home && this.#home !== 'null') this.#origins.unshift(this.#home);
  }

  cached(url: URL): MapInput | undefined {
    return this.#cache.get(url.href);
  }

  /** Gives a promise only where it has to fetch. */
  read(url: URL, maxMapBytes: number): MaybePromise<PageFile> {
    const content = this.cached(url);
    if (content !== undefined) return { content, url };
    const { offline, timeoutMs = 30_000 } = this.#options;
    if (offline) return { missing: 'not in the cache' };
    if (!this.#origins.includes(url.origin)) return { missing: `outside ${this.#origins.join(', ')}` };
    // The symbolicator asks again soon only after this code.
    const code = 'store-unavailable';
    return withinTime((signal) => this.#fetch(url, maxMapBytes, signal), { url, timeoutMs, code });
  }

  async #fetch(url: URL, maxMapBytes: number, signal: AbortSignal): Promise<PageFile> {
    const { fetch: send = fetch } = this.#options;
    // A browser hides where a redirect leads, but it can itself hold one to the page's origin.
    const mode: RequestInit = url.origin === this.#home ? { mode: 'same-origin' } : { redirect: 'manual' };
    const response = await send(url.href, { signal, ...mode });
    const file = await readResponse(response, (size) => checkMapSize(size, { file: url.href, maxMapBytes }));
    if (!file) throw new Error(`status ${response.status}`);
    if ('missing' in file) return file;
    // A script may lie in a page, and many servers answer every unknown path with their front page.
    if (/^\s*</.test(utf8Text(file.bytes.subarray(0, 256)))) return { missing: 'an HTML page' };
    const link = response.headers.get('SourceMap') ?? response.headers.get('X-SourceMap');
    return { content: file.bytes, url: toUrl(response.url) ?? url, link };
  }
}

function toOrigin(text: string): string {
  const origin = toUrl(text)?.origin;
  if (origin && origin !== 'null') return origin;
  throw new TruenameError('invalid-option', `"${text}" in origins is not an http or https URL`);
}
