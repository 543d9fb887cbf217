// Shared by the truename packages, which depend on this one at an exact version. Not for other programs.
export { leanLinks } from './lean-links';
export { exactLinks, type LinkReader } from './link-reader';
