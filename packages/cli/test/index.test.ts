import { execFileSync } from 'node:child_process';
import {
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createSymbolicator } from '@truename/symbolicate';
import { diskStore } from '@truename/symbolicate/disk';
import { buildSync } from 'esbuild';
import { describe, expect, test, vi } from 'vitest';
import { linkTo, over } from '../../../test/support/chains';
import { scratch } from '../../../test/support/scratch';
import { crashAt, mapOf } from '../../symbolicate/test/fixtures';
import { buildShop, truename } from './support';

const ID = '85314830-023f-4cf1-a267-535f4e37bb17';
const resolve = (dist, crash, ...flags) =>
  truename(['symbolicate', '--jsonl', '--context', '1', '--maps', dist, ...flags], {
    input: JSON.stringify(crash),
  });
const change = (path, edit) => writeFileSync(path, edit(readFileSync(path)));

/** Indexes maps and then spoils them under the same size and time, so that only an index can answer. */
async function leaveOnlyIndexes(...holders: string[]) {
  for (const holder of holders) utimesSync(holder, 1000, 1000);
  expect(await truename(['index', ...holders])).toMatchObject({ code: 0 });
  for (const holder of holders) {
    change(holder, (bytes) => String(bytes).replace(/^\{|(?<=base64,)e/, 'A'));
    utimesSync(holder, 1000, 1000);
  }
}

describe('an index changes no answer', () => {
  test.each([
    ['an encoded map', true, {}],
    ['a map that was never encoded', false, {}],
    ['an inline map', true, { sourcemap: 'inline' }],
    ['a map without its sources', false, { sourcesContent: false }],
  ])('%s', async (_, isEncoded, options) => {
    const { dist, bundle, map, stack, position } = buildShop(options);
    const holder = existsSync(map) ? map : bundle;
    if (isEncoded) await truename(['encode', dist]);
    const ask = async () => [
      await resolve(dist, { stack }),
      await truename(['lookup', holder, position]),
      await truename(['group', '--json', '--maps', dist], { input: JSON.stringify({ stack }) }),
    ];
    const expected = await ask();
    for (const { stdout } of expected) expect(stdout).toContain('Cart.total');
    await leaveOnlyIndexes(holder);
    expect(await ask()).toEqual(expected);
  });

  test('a real chain', async () => {
    const { folder, bundle, map } = buildShop({ minify: false });
    const outfile = join(folder, 'min/app.js');
    // esbuild would follow the link itself.
    change(bundle, (code) => String(code).replace(/\/\/# sourceMappingURL.*/, ''));
    buildSync({ entryPoints: [bundle], outfile, minify: true, sourcemap: true });
    const stack = execFileSync(process.execPath, [outfile], { encoding: 'utf8' });
    const expected = await resolve(join(folder, 'min'), { stack });
    expect(expected.stdout).toContain('"source":"src/cart.ts"');
    await leaveOnlyIndexes(map, `${outfile}.map`);
    expect(await resolve(join(folder, 'min'), { stack })).toEqual(expected);
  });

  test('a debug ID, an ignore list and the faults of the map', async () => {
    const dist = scratch({ 'a.js.map': mapOf('pay.js', { debugId: ID, ignoreList: [0], version: 4 }) });
    const crash = { ...crashAt('/other.js:1:1'), debugIds: { '/other.js': ID } };
    const expected = await resolve(dist, crash);
    expect(JSON.parse(expected.stdout).frames).toMatchObject([{ functionName: 'pay', inApp: false }]);
    expect(expected.stderr).toContain('version');
    await leaveOnlyIndexes(join(dist, 'a.js.map'));
    expect(await resolve(dist, crash)).toEqual(expected);
  });

  test('the bytes that Hermes counts', async () => {
    const bundle = `"€";a;b\n${linkTo('b.js.map')}`;
    const dist = scratch({
      'a.js.map': over('b.js', bundle, { mappings: 'AAAM', x_hermes_function_offsets: {} }),
      'b.js': bundle,
      'b.js.map': over('c.js', '', { mappings: 'AAAA,IACA,EACA' }),
    });
    const crash = { stack: 'Error\n    at t (address at a.js:1:0)' };
    const expected = await resolve(dist, crash);
    expect(JSON.parse(expected.stdout).frames).toMatchObject([{ source: 'c.js', line: 2 }]);
    await leaveOnlyIndexes(join(dist, 'a.js.map'), join(dist, 'b.js.map'));
    expect(await resolve(dist, crash)).toEqual(expected);
  });
});

const crash = crashAt('/a.js:1:21');

/** The last pages hold only source text, which is read long after the index opens. */
async function indexedFolder({ isEncoded = false } = {}) {
  const content = `${mapOf().sourcesContent[0]}//${'-'.repeat(20_000)}`;
  const dist = scratch({ 'a.js.map': mapOf('pay.js', { sourcesContent: [content] }) });
  if (isEncoded) await truename(['encode', dist]);
  expect(await truename(['index', dist])).toEqual({ code: 0, stdout: 'Indexed 1 map\n', stderr: '' });
  return { dist, map: join(dist, 'a.js.map'), index: join(dist, 'a.js.map.tni') };
}

test.each([
  ['has changed', 'map', (bytes) => `${bytes} `],
  ['has changed', 'map', (bytes) => String(bytes).replace('pay.js', 'buy.js')],
  ['is cut off', 'index', (bytes) => bytes.subarray(0, -1)],
  ['has version 2', 'index', (bytes) => bytes.with(8, 2)],
  ['is not an index', 'index', () => '<html>'],
  ['is damaged', 'index', (bytes) => bytes.with(100, 255)],
  ['is damaged', 'index', (bytes) => bytes.with(-100, 255)],
])('one warning, "%s", and the map is used (%#)', async (words, spoiled, edit) => {
  const files = await indexedFolder();
  change(files[spoiled], edit);
  utimesSync(files.map, 1000, 1000);
  const { code, stdout, stderr } = await resolve(files.dist, crash);
  expect(stderr).toMatch(new RegExp(`^warning: .*a.js.map.tni: .*${words}.*; the map is used instead.*\n$`));
  rmSync(files.index);
  expect(await resolve(files.dist, crash)).toEqual({ code, stdout, stderr: '' });
  expect(stdout).toContain('"functionName":"charge"');
});

test('under CommonJS too, the map takes over from an index that fails in use', async () => {
  const { dist, index } = await indexedFolder({ isEncoded: true });
  change(index, (bytes) => bytes.with(-100, 255));
  const load = createRequire(import.meta.url);
  const onWarning = vi.fn();
  const { frames } = load('@truename/symbolicate')
    .createSymbolicator({
      stores: [load('@truename/symbolicate/disk').diskStore(dist)],
      context: 0,
      onWarning,
    })
    .resolveCrashSync(crash);
  expect(frames[0].context.line).toBe('  throw Error();');
  expect(onWarning.mock.calls).toMatchObject([[{ code: 'index-damaged' }]]);
});

test('an index outlives a move and a new time', async () => {
  const { map, index } = await indexedFolder();
  const moved = scratch({ 'a.js.map': readFileSync(map) });
  utimesSync(join(moved, 'a.js.map'), statSync(map).atime, 1000);
  renameSync(index, join(moved, 'a.js.map.tni'));
  const encoder = vi.fn();
  const onWarning = vi.fn();
  const { frames } = createSymbolicator({ stores: [diskStore(moved)], encoder, onWarning }).resolveCrashSync(
    crash,
  );
  expect(frames).toMatchObject([{ functionName: 'charge' }]);
  expect([encoder.mock.calls, onWarning.mock.calls]).toEqual([[], []]);
});

test('an index that is deleted while in use gives way to its map', async () => {
  const sourcesContent = ['one'.repeat(5000), 'two'.repeat(5000)];
  const dist = scratch({
    'a.js.map': mapOf('', { sources: ['b.js', 'c.js'], sourcesContent, mappings: 'AAAA,oBCAA' }),
  });
  await truename(['encode', dist]);
  await truename(['index', dist]);
  const onWarning = vi.fn();
  const symbolicator = createSymbolicator({ stores: [diskStore(dist)], onWarning });
  expect(symbolicator.resolveCrashSync(crashAt('/a.js:1:1')).frames).toMatchObject([{ source: 'b.js' }]);
  rmSync(join(dist, 'a.js.map.tni'));
  expect(symbolicator.resolveCrashSync(crash).frames).toMatchObject([{ source: 'c.js' }]);
  expect(onWarning.mock.calls).toMatchObject([[{ code: 'index-unreadable' }]]);
});

test.runIf(existsSync('/dev/fd'))('indexes hold no file open, in the cache or out of it', async () => {
  const folders = [await indexedFolder({ isEncoded: true }), await indexedFolder({ isEncoded: true })];
  const before = readdirSync('/dev/fd').length;
  for (let round = 0; round < 50; round++) {
    const symbolicator = createSymbolicator({
      stores: [diskStore(folders[round % 2].dist)],
      maxCacheBytes: 1,
    });
    expect(symbolicator.resolveCrashSync(crash).frames).toMatchObject([{ functionName: 'charge' }]);
  }
  expect(readdirSync('/dev/fd').length).toBeLessThanOrEqual(before);
});

test('a broken map fails the command and stops no other', async () => {
  const dist = scratch({ 'a.js.map': mapOf('a.js', { mappings: '!' }), 'b.js.map': mapOf() });
  const { code, stdout, stderr } = await truename(['index', dist]);
  expect([code, stdout]).toEqual([1, 'Indexed 1 map\n']);
  expect(stderr).toMatch(/error: .*a\.js\.map: /);
  expect(readdirSync(dist).sort()).toEqual(['a.js.map', 'b.js.map', 'b.js.map.tni']);
});
