import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { scratch } from '../../../test/support/scratch';
import { readLeanMap } from '../src/register/lean-map';

const LINK = '//# sourceMappingURL=a.map';
const unit = fc.constantFrom('"', '\\', ']', ',', 'é', '\n', 'a', LINK, '"sourcesContent":[', '"mappings":"');
const text = fc.oneof(fc.string({ unit }), fc.constantFrom('mappings', 'sourcesContent'));
const path = join(scratch({}), 'a.map');

function read(json, windowBytes?) {
  writeFileSync(path, json);
  return readLeanMap(path, (bytes) => JSON.parse(bytes.toString()), windowBytes);
}

test('only the sources without a link are dropped, wherever a window ends', () => {
  const maps = fc.record({
    sources: fc.array(text),
    sourcesContent: fc.array(fc.option(text)),
    names: fc.array(text),
    mappings: fc.string({ unit: fc.constantFrom('A', ',', ';', '/') }),
  });
  const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
  fc.assert(
    fc.property(maps, order, fc.nat(4), fc.integer({ min: 18, max: 80 }), (map, order, indent, window) => {
      const json = JSON.stringify(
        Object.fromEntries(order.map((at) => Object.entries(map)[at])),
        null,
        indent,
      );
      const sourcesContent = map.sourcesContent.map((content) => (content?.includes(LINK) ? content : null));
      expect(read(json, window)).toEqual({ ...map, sourcesContent });
    }),
    { numRuns: 500 },
  );
});

test('the parser gets neither sources nor mappings', () => {
  writeFileSync(path, '{"sourcesContent":["secret"],"mappings":"AAAA"}');
  const parsed = [];
  const map = readLeanMap(path, (bytes) => {
    parsed.push(bytes.toString());
    return JSON.parse(bytes.toString());
  });
  expect(map.mappings).toBe('AAAA');
  expect(parsed).toEqual([expect.not.stringMatching(/secret|AAAA/)]);
});

test('an index map is parsed once', () => {
  const whole = { sections: [{ map: { mappings: 'AAAA' } }, { map: { mappings: 'CAAA' } }] };
  writeFileSync(path, JSON.stringify(whole));
  const parse = vi.fn((bytes) => JSON.parse(bytes.toString()));
  expect(readLeanMap(path, parse)).toEqual(whole);
  expect(parse).toHaveBeenCalledOnce();
});

test.for([
  '{}',
  '{"sourcesContent":null,"names":["a"],"mappings":7}',
  '{"mappings":"A\\/A\\u0041"}',
  '{"mappings":"Aé"}',
  '{"sections":[{"map":{"mappings":"AAAA"}}]}',
  '{"x_tool":{"mappings":"CAAA"},"mappings":"AAAA"}',
])('%s is read whole', (json) => {
  expect(read(json)).toEqual(JSON.parse(json));
});

test.for([
  '{"sourcesContent":["a","b',
  '{"sourcesContent":["a",',
  '{"sourcesContent":["\n],"mappings":"A"]',
  '{"mappings":"AA',
  '',
])('the parser finds that %j is cut off', (json) => {
  expect(() => read(json)).toThrow(SyntaxError);
});
