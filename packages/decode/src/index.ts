export type { ColumnConverter, ColumnUnit } from '@truename/function-ranges';
export { createColumnConverter } from './columns';
export { createDecoder } from './decoder';
export type { Decoder, DecoderOptions, OriginalFrame, OriginalFunction } from './types';
