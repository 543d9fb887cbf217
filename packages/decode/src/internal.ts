// Shared by the truename packages, which depend on this one at an exact version. Not for other programs.
export { createLeanDecoder } from './lean-map';
export type { FrameDecoder } from './types';
