import { type Task, wait } from '@truename/map/internal';
import { isOtherBuild } from './debug-ids';
import { describeError, type Reason } from './faults';
import type { LoadedMap } from './loaded-map';
import type { MapReading } from './opened-map';
import type { MapLocation, MapRequest } from './store';

type Request = Pick<MapRequest, 'file' | 'debugId'>;

interface Loading {
  reading: MapReading;
  /** The map of another build is turned down before any work is spent on it. */
  onlyId?: string;
}

/** Whatever goes wrong in the store or the map becomes a reason. */
export function* loadLocated(
  location: Pick<MapLocation, 'load'>,
  request: Request,
  { reading, onlyId }: Loading,
): Task<LoadedMap | Reason> {
  try {
    const stored = yield* wait(location.load());
    if (!stored) return notFound(request);
    const opened = reading.open(stored, { name: stored.name ?? request.file });
    if (isOtherBuild(opened.debugId, onlyId)) return mismatch(opened, request);
    return yield* opened.load();
  } catch (error) {
    const { code, message } = describeError(error, { code: 'store-unavailable', file: request.file });
    return { code, message };
  }
}

export function notFound({ file }: Request): Reason {
  return { code: 'map-not-found', message: `no map for ${file}` };
}

export function mismatch(map: Pick<LoadedMap, 'name' | 'debugId'>, { debugId }: Request): Reason {
  const message = `${map.name}: the map is of another build; its debug ID is ${map.debugId}, not ${debugId}`;
  return { code: 'debug-id-mismatch', message };
}
