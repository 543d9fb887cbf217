import type { FullOptions } from './full-symbolicator';
import { installedEncoder, nodePlatform } from './node-platform';
import { type Resolver, resolverOn } from './resolver';

export { type PostOptions, postCrash } from './browser/post';
export type { UncaughtCrash, UncaughtOptions } from './browser/uncaught';
export * from './common';
export { onUncaught } from './node-uncaught';

export type ResolverOptions = FullOptions;

/** Resolves with the maps beside the program's files. Keep one for many errors: it owns the cache. */
export function createResolver(options: ResolverOptions = {}): Resolver {
  const withEncoder = { encoder: installedEncoder(), ...options };
  return resolverOn(() => nodePlatform(withEncoder), options);
}
