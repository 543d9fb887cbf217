// Shared by the truename packages, which depend on this one at an exact version. Not for other programs.
export { findCoarseSources } from './coarse';
export { type Download, download } from './download';
export { createReport, createWarning, type Report, readOrWarn, toWarning } from './errors';
export { isBytecodeMap, isHermesCompilerMap } from './hermes';
export { LineIndex } from './line-index';
export { checkMapSize, DEFAULT_MAX_MAP_BYTES, isObject } from './parse';
export { type MapParts, openParts } from './parts';
export { isMapReader } from './reader';
export { readResponse, withinTime } from './request';
export { partitionPoint, upperBound } from './search';
export { checkMapDepth, DEFAULT_MAX_DEPTH, namesOf, shift } from './sections';
export { SkimmedSections } from './skimmed-sections';
export { listSources, resolveSourceUrl } from './sources';
export { StringPool } from './string-pool';
export { COLUMN, findSegment, LINE, NAME, NONE, SOURCE, STRIDE } from './table';
export { isPromise, type MaybePromise, run, runSync, type Task, wait } from './task';
export {
  decodeBytes,
  detectUtf16,
  findUnreadableForm,
  foldName,
  type TextEncoding,
  toText,
  utf8Text,
} from './text';
export type { AnswerOf, QuestionOf } from './thread-messages';
export { debugIdOf } from './types';
export { signedVlq, unsignedVlq, VlqReader } from './vlq';
