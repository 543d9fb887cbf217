// Shared by the truename packages, which depend on this one at an exact version. Not for other programs.
export { chooseFrames } from './clean';
export { readEngineStack } from './engine-stack';
export { escapeUnsafe } from './escape';
export {
  isBundlerRuntime,
  isDependency,
  isNativeFrame,
  isRuntimeFile,
  withoutInstallLayout,
} from './file-kinds';
export { withRelativeFile } from './relative-file';
export { groupByPrinted, inStyleOf } from './resolved-frames';
