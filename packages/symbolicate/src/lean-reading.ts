import { leanLinks } from '@truename/comment/internal';
import { createLeanDecoder } from '@truename/decode/internal';
import { openParts, wait } from '@truename/map/internal';
import { LoadedMap } from './loaded-map';
import type { MapReading } from './opened-map';
import type { ResolveOptions } from './options';
import { readMap } from './store';

/** Reads maps as a build with truename writes them. */
export function leanReading(options: ResolveOptions): MapReading {
  return {
    open(stored, place) {
      const { name } = place;
      const { url, code } = stored;
      const decoder = createLeanDecoder(openParts(readMap(stored), { ...options, file: name, url }));
      const debugId = decoder.debugId ?? (typeof code === 'string' ? leanLinks.debugIdOf(code) : undefined);
      const map = new LoadedMap(stored, { ...place, decoder, debugId }, options);
      return { name, debugId, load: () => wait(map) };
    },
    links: leanLinks,
  };
}
