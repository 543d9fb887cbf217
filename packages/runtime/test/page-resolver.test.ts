// The lean resolver of the browser entry, beside the full one.
import { encodeMap } from '@truename/encode';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { asAsync, frameLines } from '../src/frame-lines';
import { createResolver as createFull } from '../src/full';
import { createResolver as createLean } from '../src/index';

const SITE = 'https://shop.test/js';
const SOURCE = `export function priceOf(item: { price: number }) {
  return item.price;
}`;

const compile = (text, sourcefile, more) => transformSync(text, { sourcefile, sourcemap: true, ...more });
const encode = ({ map, code }) => encodeMap(JSON.parse(map), { code }).map;
const inline = (map) => `data:application/json;base64,${btoa(JSON.stringify(map))}`;
const linked = (code, link) => `${code}//# sourceMappingURL=${link}\n`;
const stackIn = (code, line = 1) =>
  `TypeError: no\n    at t (${SITE}/app.js:${line}:${code.indexOf('.price') + 2})`;

const built = compile(SOURCE, '../src/cart.ts', { loader: 'ts', minify: true });
const map = encode(built);
const stack = stackIn(built.code);

/** What each gives for a crash, from files by their name. */
function resolveBoth(files, crash = { stack }) {
  const cache = Object.fromEntries(Object.entries(files).map(([name, file]) => [`${SITE}/${name}`, file]));
  return [createLean, createFull].map((create) => {
    const warnings = [];
    const onWarning = ({ code }) => warnings.push(code);
    return { ...create({ cache, offline: true, context: 1, onWarning }).resolveSync(crash), warnings };
  });
}

function resolveAlike(files, crash?) {
  const [lean, full] = resolveBoth(files, crash);
  expect(lean).toEqual(full);
  return lean;
}

const TRUE_FRAME = {
  functionName: 'priceOf',
  source: 'src/cart.ts',
  line: 2,
  context: { line: '  return item.price;' },
};

describe('both give the true frame', () => {
  const json = JSON.stringify(map);
  test.for([
    ['bytes with a byte-order mark', { 'app.js.map': Buffer.from(`\ufeff${json}`) }],
    ['a guard against running the map', { 'app.js.map': `)]}'\n${json}` }],
    ['an inline map', { 'app.js': linked(built.code, inline(map)) }],
    ['a link', { 'app.js': linked(built.code, 'm?v=1'), 'm?v=1': json }],
  ])('from %s', ([, files]) => {
    expect(resolveAlike(files)).toMatchObject({ frames: [TRUE_FRAME], warnings: [] });
  });

  test('from an index map', () => {
    const section = (line, map) => ({ offset: { line, column: 0 }, map });
    const first = compile('f();', 'other.js', {});
    const inner = { version: 3, sections: [section(1, JSON.parse(built.map))] };
    const whole = { version: 3, sections: [section(0, JSON.parse(first.map)), section(1, inner)] };
    const files = { 'app.js.map': encodeMap(whole, { code: `${first.code}\n${built.code}` }).map };
    expect(resolveAlike(files, { stack: stackIn(built.code, 3) })).toMatchObject({
      frames: [TRUE_FRAME],
      warnings: [],
    });
  });

  test.for(['inline', 'linked'])('through a chain whose inner map is %s', (kind) => {
    const plain = compile(SOURCE, '../src/cart.ts', { loader: 'ts' });
    const link = kind === 'inline' ? inline(encode(plain)) : 'cart.js.map';
    const small = compile(plain.code, 'cart.js', { minify: true });
    const outer = { ...JSON.parse(small.map), sourcesContent: [linked(plain.code, link)] };
    const files = { 'app.js.map': outer, 'cart.js.map': encode(plain) };
    expect(resolveAlike(files, { stack: stackIn(small.code) }).frames).toMatchObject([TRUE_FRAME]);
  });

  test('in a cause that a library printed into the stack', () => {
    const { cause } = resolveAlike({ 'app.js.map': map }, { stack: `${stack}\nCaused by: ${stack}` });
    expect(cause).toMatchObject({ name: 'TypeError', message: 'no', frames: [TRUE_FRAME] });
  });
});

describe('both tell of a fault', () => {
  const field = map.x_truename_scopes;
  test.for([
    ['stale-ranges', 'priceOf', { ...map, mappings: `${map.mappings};` }],
    ['invalid-range', 'priceOf', { ...map, x_truename_scopes: { ...field, ranges: 'EAA' } }],
    ['newer-format', 't', { ...JSON.parse(built.map), x_truename_scopes: { version: 2 } }],
  ])('%s leaves the position', ([code, functionName, broken]) => {
    expect(resolveAlike({ 'app.js.map': broken })).toMatchObject({
      frames: [{ ...TRUE_FRAME, functionName }],
      warnings: [code],
    });
  });

  test.for([
    ['invalid-json', { 'app.js.map': '{"version":3,}' }],
    ['not-a-map', { 'app.js.map': '{"version":3}' }],
    ['not-a-map', { 'app.js.map': 'null' }],
    ['invalid-vlq', { 'app.js.map': { ...JSON.parse(built.map), mappings: 'A!' } }],
    ['invalid-data-url', { 'app.js': linked(built.code, 'data:;base64,!') }],
    ['no-mapping', { 'app.js.map': { ...JSON.parse(built.map), mappings: ';AAAA' } }],
    ['map-not-found', {}],
    ['debug-id-mismatch', { 'app.js': `${built.code}//# debugId=old`, 'app.js.map': map }],
  ])('%s leaves the frame as it came (%#)', ([code, files]) => {
    for (const { frames } of resolveBoth(files, { stack, debugIds: { [`${SITE}/app.js`]: 'new' } }))
      expect(frames).toMatchObject([
        { functionName: 't', unresolved: { code, message: expect.stringContaining(`${SITE}/app.js`) } },
      ]);
  });

  test('frames without a script ask for no map', () => {
    const places = ['https://shop.test/?q=1:1:2', '<anonymous>:1:2', 'node:fs:1:2'];
    const { frames } = resolveAlike({}, { stack: places.map((place) => `    at ${place}`).join('\n') });
    expect(frames.map(({ unresolved }) => unresolved.code)).toEqual(['no-file', 'no-file', 'runtime-frame']);
  });
});

describe('only the full one', () => {
  test("reads other tools' fields", () => {
    const answers = resolveBoth({ 'app.js.map': { ...map, x_truename_scopes: undefined } });
    expect(answers.map(({ frames }) => frames[0].functionName)).toEqual(['t', 'priceOf']);
  });

  test('takes stores, an encoder and a unit of columns', () => {
    const options = { stores: [() => ({ map: built.map })], encoder: encodeMap, columns: 'utf8' };
    expect(createFull(options).resolveSync({ stack }).frames[0].functionName).toBe('priceOf');
    for (const [name, value] of Object.entries(options))
      expect(() => createLean({ [name]: value })).toThrow(`${name} needs @truename/runtime/full`);
  });
});

test.for([
  [`    at f (${SITE}/a.js:1:2)`, `    at async f (${SITE}/a.js:1:2)`],
  [`    at async ${SITE}/a.js:1:2`, `    at async ${SITE}/a.js:1:2`],
  [`f@${SITE}/a.js:1:2`, `async*f@${SITE}/a.js:1:2`],
  [`@${SITE}/a.js:1:2`, `async*@${SITE}/a.js:1:2`],
  [`${SITE}/a.js:1:2`, `async*@${SITE}/a.js:1:2`],
  [`setTimeout handler*f@${SITE}/a.js:1:2`, `setTimeout handler*f@${SITE}/a.js:1:2`],
])('an origin that starts with %s is marked in that style', ([line, marked]) => {
  expect(frameLines(line).map(asAsync)).toEqual([marked]);
});
