import type { CrashResolver } from '@truename/symbolicate';
import type { LoadByUrl } from '@truename/symbolicate/internal';
import { type CommonOptions, type Platform, type Resolver, resolverOn } from '../resolver';
import { debugIds } from './debug-ids';
import { type PageOptions, toUrl } from './page-files';
import { type CodeReading, pageStore } from './page-store';

/** What the lean and the full entry differ in. */
interface Means<Options> extends CodeReading {
  symbolicatorOn(store: LoadByUrl, options: Options): CrashResolver;
}

/** A resolver on the files of a page. */
export function pageResolver<Options extends CommonOptions & PageOptions>(
  options: Options,
  means: Means<Options>,
): Resolver {
  const open = (): Platform => {
    const store = pageStore(options, means);
    return {
      symbolicator: (context) => means.symbolicatorOn(store, { ...options, context }),
      nameOf: (file) => toUrl(file, globalThis.location?.href)?.href ?? file,
      debugIds,
    };
  };
  return resolverOn(open, options);
}
