import { isAbsolute, relative, sep } from 'node:path';
import { findDebugId } from '@truename/comment';
import { createDecoder } from '@truename/decode';
import { type BuildFile, loadBuildFile } from '@truename/files';
import { readBytes } from '@truename/files/internal';
import { TruenameError } from '@truename/map';
import { debugIdOf } from '@truename/map/internal';
import { isPlainPart } from '../buckets/address';
import { fileNamesForId, isOtherBuild } from '../debug-ids';

/** One place for a map in a store. Its code goes beside it, under the same key less `.map`. */
export interface Placement {
  key: string;
  map: Uint8Array;
  code?: Uint8Array;
}

interface PlanOptions {
  idsOnly?: boolean;
  maxMapBytes?: number;
  maxDepth?: number;
}

/** Where one map of a build belongs: under its debug ID, and under the name that a stack gives its code. */
export function planUpload(file: BuildFile, folder: string, options: PlanOptions): Placement[] {
  const { idsOnly, maxMapBytes, maxDepth } = options;
  const loaded = loadBuildFile(file, { maxMapBytes, maxDepth });
  const refuse = (code: string, reason: string) => new TruenameError(code, reason, { file: loaded.name });
  const idOfCode = loaded.code === undefined ? undefined : findDebugId(loaded.code);
  const debugId = debugIdOf(loaded.map) ?? idOfCode;
  if (isOtherBuild(debugId, idOfCode))
    throw refuse(
      'debug-id-mismatch',
      `its debug ID is ${debugId}, but its code's is ${idOfCode}; build again`,
    );

  const map = loaded.mapBytes ?? Buffer.from(JSON.stringify(loaded.map));
  // Bytecode is of no use to a symbolicator.
  const code = file.codeFile && loaded.code !== undefined ? readBytes(file.codeFile) : undefined;
  const placements: Placement[] = [];
  const [idKey] = fileNamesForId(debugId ?? '');
  // Under an ID only the encoder reads code, so an encoded map needs none.
  if (idKey)
    placements.push({
      key: idKey,
      map,
      code: createDecoder(loaded.map, { maxDepth }).hasFunctionData ? undefined : code,
    });
  if (idsOnly) {
    if (idKey) return placements;
    throw refuse('no-debug-id', 'the map has no debug ID; run "truename convert --debug-id" first');
  }

  const name =
    keyUnder(folder, file.codeFile) ?? keyUnder(folder, file.mapFile)?.replace(/\.map(?:\.json)?$/, '');
  if (name === undefined) throw refuse('invalid-name', 'its path cannot be a key in a store; rename it');
  if (`${name}.map` !== idKey) placements.push({ key: `${name}.map`, map, code });
  return placements;
}

/** Undefined for a path outside the folder, or one that no stack could lead to. */
function keyUnder(folder: string, path: string | undefined): string | undefined {
  if (path === undefined) return undefined;
  const inner = relative(folder, path);
  const parts = inner.split(sep);
  return !isAbsolute(inner) && parts.every(isPlainPart) ? parts.join('/') : undefined;
}
