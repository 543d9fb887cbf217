import type { MaybePromise } from '@truename/map/internal';
import { isRuntimeFile } from '@truename/stack/internal';
import type { ChainFinder } from './chain-finder';
import type { Reason } from './faults';
import { isNamelessFile } from './file-names';
import type { LoadedMap } from './loaded-map';
import type { Miss } from './map-cache';
import type { ServedSources } from './served-sources';

export const RUNTIME_FRAME: Reason = { code: 'runtime-frame', message: 'the code is part of the runtime' };
export const NO_FILE: Reason = { code: 'no-file', message: 'the frame names no script file' };

export interface FoundMap {
  map: LoadedMap;
  sources: ServedSources;
}

export type Finding = FoundMap | Miss;

/** Leads from the files of a stack to their maps. */
export interface Finder {
  readonly chains: ChainFinder;
  /** Gives a promise only while a store or the encoder keeps it waiting. */
  find(file: string, debugId: string | undefined): MaybePromise<Finding>;
}

/** The miss for a name that no store need be asked about. */
export function refuse(file: string, { hasPath }: { hasPath: boolean }): Miss | undefined {
  if (isRuntimeFile(file)) return lasting(RUNTIME_FRAME);
  return hasPath && !isNamelessFile(file) ? undefined : lasting(NO_FILE);
}

export function lasting(reason: Reason): Miss {
  return { reason, expires: Infinity };
}
