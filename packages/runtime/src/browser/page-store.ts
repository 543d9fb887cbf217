import { isDataUrl } from '@truename/comment';
import type { LinkReader } from '@truename/comment/internal';
import { type MapInput, TruenameError } from '@truename/map';
import { run, type Task, wait } from '@truename/map/internal';
import type { SourceAccess, StoredMap } from '@truename/symbolicate';
import type { LoadByUrl } from '@truename/symbolicate/internal';
import { PageFiles, type PageOptions, toUrl } from './page-files';

export interface CodeReading {
  toText(content: string | Uint8Array): string;
  links: LinkReader;
}

/** Finds a script's map as the browser's tools do: by its header, else by its link. Failing both, by its name. */
export function pageStore(options: PageOptions, { toText, links }: CodeReading): LoadByUrl {
  const files = new PageFiles(options);

  function textOf(content: MapInput | undefined): string | undefined {
    return typeof content === 'string' || ArrayBuffer.isView(content) ? toText(content) : undefined;
  }

  const access: SourceAccess = {
    readSource(source) {
      const url = toUrl(source.url ?? '');
      return url && textOf(files.cached(url));
    },
    // Only a link in embedded text is followed: to ask after every source would cost a request for each.
    mapOfSource(source, { link, maxMapBytes }) {
      const url = toUrl(source.url ?? '');
      return url && link ? run(loadMap(url, link, maxMapBytes)) : undefined;
    },
    inlineIn: () => access,
  };

  function* loadMap(script: URL, given: string | undefined, maxMapBytes: number): Task<StoredMap> {
    const file = script.href;
    if (given && isDataUrl(given))
      return { ...access, map: links.readDataUrl(given, { file, maxMapBytes }), url: file, link: '' };
    const url = toUrl(given || `${script.pathname}.map`, script);
    const found = url ? yield* wait(files.read(url, maxMapBytes)) : { missing: 'no URL' };
    if ('missing' in found) {
      const why = found.missing && ` (${found.missing})`;
      throw new TruenameError('map-not-found', `no map at ${url ?? given ?? file}${why}`, { file });
    }
    const { href } = found.url;
    return { ...access, map: found.content, name: href, url: href, link: href };
  }

  function* load(url: URL, maxMapBytes: number): Task<StoredMap> {
    const script = yield* wait(files.read(url, maxMapBytes));
    // A release may have removed the script and left its map, and a cache may hold maps alone.
    if ('missing' in script) return yield* loadMap(url, undefined, maxMapBytes);
    const code = textOf(script.content);
    const link = script.link || links.linkOf(code ?? '');
    return { ...(yield* loadMap(script.url, link, maxMapBytes)), code };
  }

  return ({ file, maxMapBytes }) => {
    const url = toUrl(file);
    return url && run(load(url, maxMapBytes));
  };
}
