// Shared by the truename packages, which depend on this one at an exact version. Not for other programs.
export { createLeanResolver, type LoadByUrl } from './lean-resolver';
export type { ResolveOptions } from './options';
