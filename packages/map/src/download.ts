import { TruenameError } from './errors';
import { readResponse, withinTime } from './request';

export interface DownloadOptions {
  /** The only origins that are asked, whatever a redirect says. */
  origins: readonly string[];
  /** The longest wait for the file, with its redirects and its body. */
  timeoutMs: number;
  /** Hears how many bytes have come so far, and throws to end the download. */
  checkSize: (bytes: number, url: URL) => void;
  headers?: Record<string, string>;
  /** Default: the global `fetch`. */
  fetch?: typeof fetch;
}

/** A file with the URL at which its redirects ended, or why there is none: empty for a plain 404. */
export type Download = { bytes: Uint8Array; url: URL; headers: Headers } | { missing: string };

const FAILED = 'download-failed';
const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** Fetches a URL that is not trusted. A server that fails or stalls gives the error `download-failed`. */
export function download(url: URL, options: DownloadOptions): Promise<Download> {
  return withinTime((signal) => follow(url, options, signal), { ...options, url, code: FAILED });
}

async function follow(first: URL, options: DownloadOptions, signal: AbortSignal): Promise<Download> {
  const { origins, headers, fetch: send = fetch } = options;
  let url: URL | undefined = first;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (!url || !origins.includes(url.origin))
      return { missing: `${redirects > 0 ? 'redirected ' : ''}outside ${origins.join(', ')}` };
    const from: URL = url;
    const response = await send(from.href, { headers, signal, redirect: 'manual' });
    const answer = await readResponse(response, (size) => options.checkSize(size, from));
    if (answer) return 'missing' in answer ? answer : { ...answer, url, headers: response.headers };
    const { status } = response;
    const location = response.headers.get('Location');
    if (!REDIRECTS.has(status) || location === null) throw failure(url, `status ${status}`);
    url = parseLocation(location, url);
  }
  throw failure(first, `more than ${MAX_REDIRECTS} redirects`);
}

function parseLocation(location: string, base: URL): URL | undefined {
  try {
    return new URL(location, base);
  } catch {
    return undefined;
  }
}

function failure(url: URL, fault: string): TruenameError {
  return new TruenameError(FAILED, fault, { file: url.href });
}
