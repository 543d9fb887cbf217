import { existsSync, readFileSync, statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';

const verdicts = new Map<string, boolean>();
/** Parsing a URL takes longer than resolving its frame. */
const pathsByUrl = new Map<string, string>();

/** The path of a script, which V8 names by path in CommonJS and by URL in a module. */
export function pathOf(file: string): string | undefined {
  if (!file.startsWith('file:')) return isAbsolute(file) ? file : undefined;
  const path = pathsByUrl.get(file) ?? fileURLToPath(file);
  pathsByUrl.set(file, path);
  return path;
}

/** A cheap test that never misses a map, so that a program without maps loads no further code. */
export function mayHaveMap(file: string): boolean {
  let verdict = verdicts.get(file);
  if (verdict === undefined) {
    verdict = showsSignOfMap(file);
    verdicts.set(file, verdict);
  }
  return verdict;
}

function showsSignOfMap(file: string): boolean {
  try {
    const path = pathOf(file);
    // A script may have come from a pipe, which must not be read again.
    if (path === undefined || !statSync(path).isFile()) return false;
    return existsSync(`${path}.map`) || readFileSync(path).includes('sourceMappingURL=');
  } catch {
    return false;
  }
}

/** The scripts of some frames that may have a map, innermost first. */
export function mappedFilesOf(sites: readonly NodeJS.CallSite[]): string[] {
  const files = new Set<string>();
  for (const site of sites) {
    const file = site.isEval() ? originOf(site) : site.getFileName();
    if (file && mayHaveMap(file)) files.add(file);
  }
  return [...files];
}

/** The file in `eval at f (eval at g (file:1:2))`. */
function originOf(site: NodeJS.CallSite): string | undefined {
  return /^(?:eval at [^(]*\()+(.*?):\d+:\d+\)/.exec(site.getEvalOrigin() ?? '')?.[1];
}
