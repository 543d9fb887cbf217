import {
  FunctionDataReader,
  findWideRuns,
  hasFunctionData,
  writePastaField,
  writeScopesField,
  writeTruenameField,
} from '@truename/function-ranges';
import { openMap } from '@truename/map';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { emptyMap, range } from './ranges';

const at = (line, column) => ({ line, column });
const plain = { ...emptyMap(), mappings: 'AAAA' };
const only = (name) => [range(name, 0, 0, 1, 0)];
const callSite = { source: 0, line: 3, column: 4 };
const data = {
  functions: [only('ours')],
  ranges: [{ start: at(0, 2), end: at(1, 5), callSite }],
  wideRuns: findWideRuns('aé'),
  delegations: [{ generator: callSite, sites: [callSite], isAlsoCalled: true }],
};
const encoded = writeTruenameField(openMap(writePastaField(plain, [only('pasta')])), data);
const withField = (changes) => ({
  ...encoded,
  x_truename_scopes: { ...encoded.x_truename_scopes, ...changes },
});

function readAll(map) {
  const warnings = [];
  const opened = openMap(map, { file: 'app.js.map' });
  const reader = new FunctionDataReader(opened, warnings);
  return {
    names: opened.sources.map((_, index) => reader.functionsOf(index)?.at(-1).name),
    ranges: reader.ranges(),
    wideRuns: reader.wideRuns(),
    delegations: reader.delegations(),
    codes: warnings.map(({ code }) => code),
    warnings,
  };
}

test("our field goes before the draft's, and that before pasta's", () => {
  const all = writeScopesField(encoded, { functions: [only('draft')] });
  expect(readAll(all)).toMatchObject({
    names: ['ours'],
    ranges: data.ranges,
    wideRuns: data.wideRuns,
    codes: [],
  });
  expect(readAll({ ...all, x_truename_scopes: null })).toMatchObject({ names: ['draft'], codes: [] });
});

test('a field counts as function data only where it knows a source', () => {
  for (const write of [writeScopesField, (map, data) => writeTruenameField(openMap(map), data)])
    expect([data, { functions: [null] }].map((data) => hasFunctionData(write(plain, data)))).toEqual([
      true,
      false,
    ]);
});

test('the hash is 32-bit FNV-1a', () => {
  // A published test vector.
  const map = writeTruenameField(openMap({ ...plain, mappings: 'foobar' }), data);
  expect(map.x_truename_scopes.mappingsHash).toBe('bf9cf968');
});

describe('a faulty field', () => {
  test.each([
    ['of a later version', withField({ version: 2 }), 'newer-format'],
    ['without a version', withField({ version: undefined }), 'invalid-field'],
    ['that is no object', { ...encoded, x_truename_scopes: 'BAAA' }, 'invalid-field'],
    ['with a number for a source', withField({ sources: [7] }), 'invalid-field'],
    ['with a list for its ranges', withField({ ranges: [] }), 'invalid-field'],
    ['for other sources', withField({ sources: [null, null] }), 'stale-ranges'],
  ])('%s gives way to the next, or throws', (_, map, code) => {
    expect(readAll(map)).toMatchObject({
      names: ['pasta'],
      ranges: undefined,
      warnings: [{ code, file: 'app.js.map' }],
    });
    expect(() => new FunctionDataReader(openMap(map))).toThrow(expect.objectContaining({ code }));
  });

  test('keeps its names after the mappings changed, with one warning', () => {
    expect(readAll({ ...encoded, mappings: 'CAAA' })).toMatchObject({
      names: ['ours'],
      ranges: undefined,
      wideRuns: undefined,
      codes: ['stale-ranges'],
    });
  });

  test("takes the draft's ranges with it when it is stale", () => {
    const both = writeScopesField(encoded, data);
    expect(readAll({ ...both, mappings: 'CAAA' }).ranges).toBeUndefined();
    expect(readAll({ ...both, sources: ['a.ts', 'b.ts'] }).ranges).toBeUndefined();
  });

  test('loses only the part that is damaged', () => {
    expect(readAll(withField({ ranges: 'EAA' }))).toMatchObject({
      names: ['ours'],
      wideRuns: data.wideRuns,
      codes: ['invalid-range'],
    });
    expect(readAll(withField({ wide: 'AABF' }))).toMatchObject({
      ranges: data.ranges,
      codes: ['invalid-range'],
    });
    expect(readAll(withField({ names: [] }))).toMatchObject({
      names: ['pasta'],
      ranges: data.ranges,
      codes: ['name-index-out-of-range'],
    });
  });

  test('gives nothing worse than a warning that names the map, whatever its text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'AABBCEFIg/,,!') });
    fc.assert(
      fc.property(text, text, text, text, (source, ranges, wide, delegations) => {
        for (const warning of readAll(withField({ sources: [source], ranges, wide, delegations })).warnings)
          expect(warning).toMatchObject({
            file: 'app.js.map',
            message: expect.stringContaining('x_truename_scopes'),
          });
      }),
    );
  });
});

describe('in an index map', () => {
  const indexMap = (first, second, offset = at(4, 10)) => ({
    version: 3,
    sections: [
      { offset: at(0, 0), map: first },
      { offset, map: second },
    ],
  });
  const moved = { ...callSite, source: 1 };
  const ranges = [{ start: at(4, 12), end: at(5, 5), callSite: moved }];

  test('ranges end where the next section starts', () => {
    const endsOf = (offset) => readAll(indexMap(encoded, plain, offset)).ranges?.map(({ end }) => end);
    expect([at(4, 0), at(1, 3), at(0, 2)].map(endsOf)).toEqual([[at(1, 5)], [at(1, 3)], undefined]);
  });

  test("a section's field moves with the section", () => {
    expect(readAll(indexMap(plain, encoded))).toMatchObject({
      names: [undefined, 'ours'],
      ranges,
      wideRuns: undefined,
      delegations: [{ generator: moved, sites: [moved] }],
      codes: [],
    });
    expect(readAll(indexMap(encoded, encoded)).wideRuns).toMatchObject([at(0, 1), at(4, 11)]);
    expect(readAll(indexMap(plain, writeScopesField(plain, data)))).toMatchObject({
      names: [undefined, 'ours'],
      ranges,
    });
  });

  test('a stale section spoils no other', () => {
    expect(readAll(indexMap({ ...encoded, mappings: 'CAAA' }, encoded))).toMatchObject({
      ranges,
      codes: ['stale-ranges'],
    });
  });

  test('the field at the top covers all sections, and is stale once one moves', () => {
    const map = writeTruenameField(openMap(indexMap(plain, encoded)), {
      functions: [only('top'), null],
      ranges: [],
    });
    expect(readAll(map)).toMatchObject({ names: ['top', 'ours'], ranges: [], codes: [] });
    expect(readAll({ ...map, ...indexMap(plain, encoded, at(5, 10)) })).toMatchObject({
      ranges: undefined,
      codes: ['stale-ranges'],
    });
  });
});
