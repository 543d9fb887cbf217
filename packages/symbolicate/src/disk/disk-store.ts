import { basename, join, relative } from 'node:path';
import { Roots } from '@truename/files';
import { openMap, TruenameError } from '@truename/map';
import { debugIdOf, foldName } from '@truename/map/internal';
import { canonicalId, fileNamesForId, isOtherBuild } from '../debug-ids';
import { shortestEnd, splitPath } from '../file-names';
import { MapSearch } from '../file-tree';
import { type MapRequest, type MapStore, readMap, type StoredMap } from '../store';
import { openEntry } from './open-entry';
import { isFile } from './probe';
import { type Entry, openShelf } from './shelf';

export interface DiskStoreOptions {
  /** Folders, besides the store's own, in which links and sources may be read. */
  roots?: Roots | readonly string[];
  /** Let a single map answer for files of any name, even though it names another. */
  anyName?: boolean;
}

/** Maps in folders and files. A file may be a map, or a bundle that leads to one. The best fit of all answers. */
export function diskStore(paths: string | readonly string[], options: DiskStoreOptions = {}): MapStore {
  const shelves = [paths].flat().map(openShelf);
  const { roots: extra = [], anyName = false } = options;
  const folders = [...shelves.map(({ folder }) => folder), ...('folders' in extra ? extra.folders : extra)];
  const disk = { roots: new Roots(folders), given: new Set(shelves.map(({ path }) => path)) };

  function load(request: MapRequest, named: Entry[][], end: readonly string[]): StoredMap {
    const search = new MapSearch(request);
    const open = (entry: Entry): StoredMap | undefined => openEntry(entry, search, disk);
    const name = end[end.length - 1];
    // Past the best fit, a map with its own bundle beside it belongs to another file of the same name.
    const fits = named.map((tied, rank) => tied.filter(({ codePath }) => rank === 0 || !isFile(codePath)));
    const declared = (): Entry[][] =>
      rankByFit(
        shelves.flatMap((shelf) => shelf.declared(name)),
        end,
      );
    const found = pickOne(fits, open) ?? pickOne(declared(), open);
    if (found) return found;

    const single = shelves.length === 1 ? shelves[0].single : undefined;
    if (single && shortestEnd(end) === 1 && (anyName || !single.namesItsFile)) {
      const assumed = open(single.entry);
      if (assumed) return { ...assumed, assumed: !anyName };
    }
    const hint = single?.namesItsFile ? `, which is the map of ${basename(single.entry.codePath)}` : '';
    throw search.notFound(shelves.map(({ path }) => path).join(', ') + hint);
  }

  function loadById(request: MapRequest & { debugId: string }): StoredMap {
    const search = new MapSearch(request);
    let fault: unknown;
    for (const shelf of shelves) {
      for (const entry of shelf.withId(request)) {
        try {
          const found = confirmId(openEntry(entry, search, disk), entry, request);
          if (found) return found;
        } catch (error) {
          // Another copy of the map may be whole.
          fault ??= error;
        }
      }
    }
    if (fault) throw fault;
    throw search.idNotFound(shelves.map(({ path }) => path).join(', '));
  }

  return {
    locateById: (request) => ({ key: canonicalId(request.debugId), load: () => loadById(request) }),
    locate(request) {
      const { path } = request;
      const named = rankByFit(
        shelves.flatMap((shelf) => shelf.named(path)),
        path,
      );
      // What lies before the matching end makes no difference, so all such URLs share one map.
      const end = named.length > 0 ? path.slice(-sharedEnd(named[0][0].codePath, path)) : path;
      return { key: end.join('/'), load: () => load(request, named, end) };
    },
  };
}

/** The scan may have met the ID of a section, or code whose link leads to the map of a later build. */
function confirmId(
  found: StoredMap | undefined,
  { mapPath }: Entry,
  { debugId, maxMapBytes }: MapRequest & { debugId: string },
): StoredMap | undefined {
  if (!found) return undefined;
  const { map, stated } = readDebugId(found, maxMapBytes);
  const isVouchedFor = mapPath === undefined || fileNamesForId(debugId).includes(basename(mapPath));
  return (stated === undefined ? isVouchedFor : !isOtherBuild(stated, debugId))
    ? { ...found, map }
    : undefined;
}

/** Also gives the map, so that it is not parsed twice. */
function readDebugId(found: StoredMap, maxMapBytes: number): { map: StoredMap['map']; stated?: string } {
  try {
    if (found.index) return { map: found.map, stated: found.index.open().decoder.debugId };
  } catch {
    // Loading the map will say what is wrong with its index.
  }
  const { map } = openMap(readMap(found), { file: found.name, maxMapBytes, maxDepth: Infinity });
  return { map, stated: debugIdOf(map) };
}

/** Groups of entries that fit equally, the best first. */
function rankByFit(entries: Entry[], path: readonly string[]): Entry[][] {
  const byFit = new Map<number, Entry[]>();
  for (const entry of entries) {
    const shared = sharedEnd(entry.codePath, path);
    if (shared < shortestEnd(path)) continue;
    // For `/app.js`, the store's own `app.js` fits better than its `old/app.js`.
    const isWhole = shared >= splitPath(join('/', relative(entry.shelf.folder, entry.codePath))).length;
    const fit = 2 * shared + Number(isWhole);
    if (!byFit.get(fit)?.push(entry)) byFit.set(fit, [entry]);
  }
  return [...byFit].sort(([a], [b]) => b - a).map(([, tied]) => tied);
}

/** How many parts at the end two paths have in common. */
function sharedEnd(file: string, path: readonly string[]): number {
  const parts = file.split(/[\\/]/);
  let count = 0;
  while (
    count < path.length &&
    foldName(parts.at(-1 - count) ?? '') === foldName(path[path.length - 1 - count])
  )
    count++;
  return count;
}

/** The map of the first group that has one. It is an error if that group has two. */
function pickOne(groups: Entry[][], open: (entry: Entry) => StoredMap | undefined): StoredMap | undefined {
  for (const tied of groups) {
    let first: StoredMap | undefined;
    for (const entry of tied) {
      const found = open(entry);
      if (first && found && found.url !== first.url) {
        const reason = `two maps fit equally, ${first.name} and ${found.name}; give the folder of the right one`;
        throw new TruenameError('map-ambiguous', reason);
      }
      first ??= found;
    }
    if (first) return first;
  }
  return undefined;
}
