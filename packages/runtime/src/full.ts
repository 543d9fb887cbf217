import { exactLinks } from '@truename/comment/internal';
import { toText } from '@truename/map/internal';
import type { PageOptions } from './browser/page-files';
import { pageResolver } from './browser/page-resolver';
import { type FullOptions, fullSymbolicator } from './full-symbolicator';
import type { Resolver } from './resolver';

export { type PostOptions, postCrash } from './browser/post';
export { onUncaught, type UncaughtCrash, type UncaughtOptions } from './browser/uncaught';
export * from './common';

export interface ResolverOptions extends FullOptions, PageOptions {}

/** The resolver for a page, with all that the command line can read. */
export function createResolver(options: ResolverOptions = {}): Resolver {
  return pageResolver(options, {
    symbolicatorOn: fullSymbolicator,
    toText,
    links: exactLinks,
  });
}
