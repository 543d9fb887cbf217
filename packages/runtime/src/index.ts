import { leanLinks } from '@truename/comment/internal';
import { TruenameError } from '@truename/map';
import { utf8Text } from '@truename/map/internal';
import { createLeanResolver } from '@truename/symbolicate/internal';
import type { PageOptions } from './browser/page-files';
import { pageResolver } from './browser/page-resolver';
import type { CommonOptions, Resolver } from './resolver';

export { type PostOptions, postCrash } from './browser/post';
export { onUncaught, type UncaughtCrash, type UncaughtOptions } from './browser/uncaught';
export * from './common';

const FULL_OPTIONS = ['stores', 'encoder', 'columns'];

export interface ResolverOptions extends CommonOptions, PageOptions {}

/** Resolves with the maps that the page's scripts link to. Keep one for many errors: it owns the cache. */
export function createResolver(options: ResolverOptions = {}): Resolver {
  // To pass over one of these would give wrong frames, or fetch what was not meant to be.
  const option = FULL_OPTIONS.find((name) => (options as Record<string, unknown>)[name]);
  if (option) throw new TruenameError('invalid-option', `${option} needs @truename/runtime/full`);
  return pageResolver(options, {
    symbolicatorOn: createLeanResolver,
    toText: utf8Text,
    links: leanLinks,
  });
}
