// Shared by the truename packages, which depend on this one at an exact version. Not for other programs.
export { flattenRanges } from './boundaries';
export { GeneratedRanges } from './generated-ranges';
export { withTopLevel } from './model';
export { RangeIndex } from './range-index';
export { openTruenameField, type TruenameField } from './truename-field';
export { convertColumnsBy } from './wide-characters';
