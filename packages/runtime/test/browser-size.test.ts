import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** Bundles the built package as a user's bundler would, through its manifest. */
async function bundle(exported: string, { entry = '@truename/runtime', conditions = [] } = {}) {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `export ${exported} from '${entry}'`,
      resolveDir: join(import.meta.dirname, '..'),
    },
    // Its `paths` would lead to the sources.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    conditions,
    write: false,
    logLevel: 'error',
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    gzipped: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    text: outputFiles[0].text,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  };
}

const whole = await bundle('*');

test('the whole entry takes at most 20 kB', () => {
  expect(whole.gzipped).toBeLessThanOrEqual(20_000);
});

test('the full resolver is no larger than docs/benchmarks.md says', async () => {
  expect((await bundle('{ createResolver }', { entry: '@truename/runtime/full' })).gzipped).toBeLessThan(
    34_000,
  );
});

test('the whole entry holds no parser, and no reader of indexes', () => {
  expect(whole.files.some((file) => file.includes('decode/'))).toBe(true);
  expect(whole.files.filter((file) => /babel|acorn|typescript|\bencode\//.test(file))).toEqual([]);
  expect(whole.text).not.toContain('index-stale');
});

test('React Native gets the resolver that knows the columns of Hermes', async () => {
  expect(whole.text).not.toContain('needs-hermes-map');
  expect((await bundle('*', { conditions: ['react-native'] })).text).toContain('needs-hermes-map');
});

test('a page that only posts raw records ships no resolver', async () => {
  const { gzipped, text } = await bundle('{ onUncaught, postCrash }');
  expect(text).not.toContain('mappings');
  expect(gzipped).toBeLessThanOrEqual(3000);
});
