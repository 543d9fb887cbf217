import { createDecoder } from '@truename/decode';
import { expect, test } from 'vitest';

const decoderOf = (mappings) =>
  createDecoder({ version: 3, sources: ['a.ts'], names: [], mappings }, { fewLookUps: true, file: 'a.map' });

test('a segment of the wrong length is worked around, with a warning', () => {
  const decoder = decoderOf('AAAA,CC,CACA');
  expect(decoder.framesAt({ line: 0, column: 2 })).toMatchObject([{ original: { source: 'a.ts', line: 1 } }]);
  expect(decoder.warnings).toMatchObject([{ code: 'invalid-segment' }]);
});

test('text that is no VLQ is an error at the first look-up', () => {
  const decoder = decoderOf('AAAA,!');
  expect(() => decoder.framesAt({ line: 0, column: 0 })).toThrow(/^a\.map: "!" is not a base64 digit/);
});
