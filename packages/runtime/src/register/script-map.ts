import { existsSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Roots } from '@truename/files';
import type { Source } from '@truename/map';
import type { SourceAccess, StoredMap } from '@truename/symbolicate';
import { attempt } from '../safely';
import { debug } from './debug';
import { isInstalled, load } from './lazy';
import { readLeanMap } from './lean-map';

/** The map of a script on disk: inline, by its link or by its name. */
export function mapOfScript(codeFile: string): StoredMap | undefined {
  const { locateMap, Roots } = load('@truename/files');
  const { readBytes } = load('@truename/files/internal');
  const { diskMap } = load('@truename/symbolicate/disk');
  const roots = Roots.around([codeFile]);
  const located = locateMap(codeFile, { roots });
  if (!('file' in located)) {
    debug('%s', located.warning.message);
    return undefined;
  }
  const { mapFile } = located.file;
  // V8 counts columns as maps do, so only the encoder has a use for the code.
  const code = (): string => new TextDecoder().decode(readBytes(codeFile));
  if (mapFile === undefined) return { ...diskMap({ codeFile }, { roots }), link: '', code };

  const link = relative(dirname(codeFile), mapFile).split(sep).map(encodeURIComponent).join('/');
  const lean = existsSync(`${mapFile}.tni`) ? undefined : leanMap(mapFile, roots);
  return { ...(lean ?? diskMap({ mapFile }, { roots })), link, code };
}

/**
 * A map whose sources are read only for a chain. Undefined where the encoder will need them all, and for a broken map,
 * whose fault has its true place only in the whole text.
 */
function leanMap(mapFile: string, roots: Roots): StoredMap | undefined {
  const name = load('@truename/files/internal').displayPath(mapFile);
  const map = attempt(() => readLeanMap(mapFile, load('@truename/map').parseMap));
  if (!map || (!map.x_truename_scopes && isInstalled('@truename/encode'))) return undefined;

  const url = pathToFileURL(mapFile).href;
  const access = load('@truename/symbolicate/disk').diskSources({ mapUrl: url, roots });
  return { map, url, name, ...withEmbeddedTexts(access, sourcesIn(mapFile)) };
}

function sourcesIn(mapFile: string): () => readonly Source[] {
  let sources: readonly Source[] | undefined;
  return () => {
    sources ??= load('@truename/map').openMap(load('@truename/files/internal').readBytes(mapFile)).sources;
    return sources;
  };
}

/** A source's own map counts only if the file still has the embedded text, so that is fetched where one turns up. */
function withEmbeddedTexts(
  access: Required<Omit<SourceAccess, 'readInline'>>,
  allSources: () => readonly Source[],
): SourceAccess {
  return {
    ...access,
    mapOfSource(source, request) {
      const found = access.mapOfSource(source, request);
      if (found === undefined || source.content !== null) return found;
      const content = allSources().find(({ path }) => path === source.path)?.content ?? null;
      return content === null ? found : access.mapOfSource({ ...source, content }, request);
    },
  };
}
