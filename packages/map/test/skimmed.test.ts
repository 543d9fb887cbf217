import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { encode } from '@jridgewell/sourcemap-codec';
import { openMap } from '@truename/map';
import { findCoarseSources, SkimmedSections } from '@truename/map/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const mapOf = (mappings) => ({ version: 3, sources: ['a', 'b'], names: ['x', 'y'], mappings });

// Some indices and positions lie outside the map, and some numbers take seven digits.
const number = fc.oneof({ weight: 9, arbitrary: fc.integer({ min: -1, max: 12 }) }, fc.nat(2 ** 30 - 1));
const index = fc.integer({ min: -1, max: 2 });
const segment = fc.oneof(
  fc.tuple(number),
  fc.tuple(number, index, number, number),
  fc.tuple(number, index, number, number, index),
);
const lines = fc.array(fc.array(segment, { maxLength: 60, size: 'max' }), { maxLength: 5 });
const sorted = (decoded) => decoded.map((line) => line.toSorted((a, b) => a[0] - b[0]));
const regularMaps = fc.oneof(lines, lines.map(sorted)).map((decoded) => mapOf(encode(decoded)));

function expectSameAnswers(reader, positions) {
  const skimmed = new SkimmedSections(reader);
  expect(positions.map((at) => skimmed.originalPositionFor(at))).toEqual(
    positions.map((at) => reader.originalPositionFor(at)),
  );
}

function expectSameGrain(reader) {
  const skimmed = new SkimmedSections(reader);
  expect(reader.sources.map((_, source) => skimmed.isCoarse(source))).toEqual(
    findCoarseSources(reader.table, reader.sources.length),
  );
}

const GRID = [0, 1, 2, 3, 4, 5, 9].flatMap((line) =>
  [...Array(18).keys(), 2 ** 29, 2 ** 30].map((column) => ({ line, column })),
);

test('look-ups give what the table gives, in any order of segments', () => {
  fc.assert(
    fc.property(regularMaps, (map) => expectSameAnswers(openMap(map), GRID)),
    { numRuns: 500 },
  );
});

test('so do those in index maps, whose sections may overlap', () => {
  const small = fc.array(fc.array(fc.tuple(fc.nat(12), fc.nat(1), fc.nat(5), fc.nat(5))), { maxLength: 3 });
  const section = fc.record({
    offset: fc.record({ line: fc.nat(3), column: fc.nat(12) }),
    map: small.map((decoded) => mapOf(encode(decoded))),
  });
  fc.assert(
    fc.property(fc.array(section, { maxLength: 4 }), (sections) =>
      expectSameAnswers(openMap({ version: 3, sections }), GRID),
    ),
    { numRuns: 500 },
  );
});

test('the same sources count as coarse', () => {
  const few = fc.array(fc.array(fc.tuple(fc.nat(9), fc.nat(1), fc.nat(3), fc.nat(1))), { maxLength: 3 });
  fc.assert(
    fc.property(few, (decoded) => expectSameGrain(openMap(mapOf(encode(sorted(decoded)))))),
    { numRuns: 500 },
  );
});

test('a real map is read alike at and around every segment', () => {
  const path = createRequire(import.meta.url).resolve('rxjs/package.json');
  const reader = openMap(readFileSync(path.replace('package.json', 'dist/bundles/rxjs.umd.min.js.map')));
  const positions = [...reader.mappings()].flatMap(({ generated: { line, column } }) =>
    [column, column + 1].map((near) => ({ line, column: near })),
  );
  expect(positions.length).toBeGreaterThan(10_000);
  expectSameAnswers(reader, positions);
  expectSameGrain(reader);
});

test.for([
  ['empty segments', ',AAAA,,EACA,;;,CACA,'],
  ['a segment longer than many bookmarks', `AAAA,E${'g'.repeat(600)}ACA,EACA;CACA`],
  ['many empty lines', `AAAA${';'.repeat(4)}EACA${';'.repeat(600)}`],
  ['a text that ends at a bookmark', `${'CACA,'.repeat(24)}CACA;;;C`],
  ['no mappings', ''],
])('%s', ([, mappings]) => {
  expectSameAnswers(openMap(mapOf(mappings)), GRID);
});

test.for([
  ['AAAA,A!AA', 'invalid-vlq', '"!" is not a base64 digit at offset 6'],
  ['AAAA,AAAg', 'invalid-vlq', 'a number is cut off at offset 9'],
  ['AAAA,é', 'invalid-vlq', '"é" is not a base64 digit at offset 5'],
  ['////////A', 'invalid-vlq', 'a number exceeds 32 bits at offset 0'],
  ['AAAA,AA;', 'invalid-segment', 'a segment without 1, 4 or 5 numbers ends at offset 7'],
  ['AAAAAA', 'invalid-segment', 'a segment without 1, 4 or 5 numbers ends at offset 6'],
])('%s is an error', ([mappings, code, reason]) => {
  expect(() => new SkimmedSections(openMap(mapOf(mappings), { file: 'a.map' }))).toThrow(
    expect.objectContaining({ code, message: `a.map: ${reason} of "mappings"` }),
  );
});
