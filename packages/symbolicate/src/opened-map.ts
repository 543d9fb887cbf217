import type { LinkReader } from '@truename/comment/internal';
import type { Task } from '@truename/map/internal';
import type { LoadedMap, MapContent } from './loaded-map';
import type { StoredMap } from './store';

/** What a store handed over, opened far enough to tell which build it is of. */
export interface OpenedMap {
  name: string;
  /** That of the map, or else of its code. */
  debugId: string | undefined;
  /** Makes it ready for look-ups. */
  load(): Task<LoadedMap>;
}

/** Only the map of another map's source has a `trail`. */
export type MapPlace = Pick<MapContent, 'name' | 'trail'>;

/** The two ways to read are the symbolicator's, and a lean one for pages. */
export interface MapReading {
  /** Throws where what is stored is no map. */
  open(stored: StoredMap, place: MapPlace): OpenedMap;
  links: LinkReader;
}
