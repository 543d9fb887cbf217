import { createRequire } from 'node:module';

interface Packages {
  '@truename/comment': typeof import('@truename/comment');
  '@truename/encode': typeof import('@truename/encode');
  '@truename/files': typeof import('@truename/files');
  '@truename/files/internal': typeof import('@truename/files/internal');
  '@truename/map': typeof import('@truename/map');
  '@truename/stack': typeof import('@truename/stack');
  '@truename/stack/internal': typeof import('@truename/stack/internal');
  '@truename/symbolicate': typeof import('@truename/symbolicate');
  '@truename/symbolicate/disk': typeof import('@truename/symbolicate/disk');
}

const requireHere = createRequire(import.meta.url);
/** Even for a module that it has, `require` takes longer than printing a frame. */
const loaded: Partial<Packages> = {};

/** Most programs never read a stack, so nothing is imported up front; and a hook cannot wait for `import()`. */
export function load<Name extends keyof Packages>(name: Name): Packages[Name] {
  loaded[name] ??= requireHere(name);
  return loaded[name] as Packages[Name];
}

export function isInstalled(name: keyof Packages): boolean {
  try {
    requireHere.resolve(name);
    return true;
  } catch {
    return false;
  }
}

/** The file that Node runs for an absolute path, which may lack its extension or be a symlink. */
export function resolveFile(path: string): string {
  return requireHere.resolve(path);
}
