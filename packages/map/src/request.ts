// The parts of a download that hold in a browser too, which follows redirects by itself or not at all.
import { TruenameError } from './errors';

/** Runs the requests for one file. A timeout, and any fault that is not ours, becomes an error with `code`. */
export async function withinTime<T>(
  work: (signal: AbortSignal) => Promise<T>,
  { url, timeoutMs, code }: { url: URL; timeoutMs: number; code: string },
): Promise<T> {
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    return await work(signal);
  } catch (cause) {
    if (cause instanceof TruenameError) throw cause;
    const fault = signal.aborted ? `no answer within ${timeoutMs} ms (timeoutMs)` : describeFault(cause);
    throw new TruenameError(code, fault, { file: url.href, cause });
  }
}

/**
 * The body, or why there is none: empty for a plain 404. Undefined for any other status.
 * `checkSize` hears how many bytes have come so far, and throws to end the download.
 */
export async function readResponse(
  response: Response,
  checkSize: (bytes: number) => void,
): Promise<{ bytes: Uint8Array } | { missing: string } | undefined> {
  if (response.ok) return { bytes: await readBody(response, checkSize) };
  await response.body?.cancel();
  const { status, type } = response;
  if (status === 404 || status === 410) return { missing: '' };
  // A bucket that may not be listed says 403 for an absent file.
  if (status === 403) return { missing: 'status 403' };
  return type === 'opaqueredirect' ? { missing: 'a redirect that the browser hides' } : undefined;
}

/** Counts the bytes as they come: a stated length may be absent, or that of the compressed body. */
async function readBody({ body }: Response, checkSize: (bytes: number) => void): Promise<Uint8Array> {
  const reader = body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    try {
      checkSize(size);
    } catch (error) {
      await reader?.cancel();
      throw error;
    }
    chunks.push(chunk.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Node's `fetch` says only "fetch failed", and keeps the reason in the cause. */
function describeFault(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return (error.cause instanceof Error && error.cause.message) || error.message;
}
