// Every toolchain must give back the stacks of the unminified run, from an encoded map alone.
// To study a failure, set TRUENAME_KEEP_BUILDS to a folder.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { encodeBuild } from '@truename/encode';
import { cleanSourcePath } from '@truename/map';
import { createResolver } from '@truename/runtime';
import { createSymbolicator } from '@truename/symbolicate';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  babelToEs5,
  rollupWith,
  swcMinifier,
  swcTo,
  terser,
  tsc,
  vite,
  webpack,
  webpackAndTerser,
} from './support/production-builds';
import { commonName, copyApp, runScenarios, unminifiedStacks } from './support/scenarios';
import { esbuild } from './support/toolchains';

const es5 = { target: ts.ScriptTarget.ES5, downlevelIteration: true };

const keepingAsync = {
  webpack,
  'webpack and Terser': webpackAndTerser,
  Vite: vite,
  'Rollup and Terser': rollupWith(tsc({ target: ts.ScriptTarget.ES2022 }), terser),
  'SWC to ES2022': rollupWith(swcTo('es2022'), swcMinifier),
};
// The engine records no awaiting callers for these, so only the synchronous part of a stack is left.
const loweringAsync = {
  'tsc to ES5': rollupWith(tsc(es5), terser),
  'tsc to ES5 with tslib': rollupWith(tsc({ ...es5, importHelpers: true }), terser),
  'Babel to ES5': rollupWith(babelToEs5({ runtime: false }), terser),
  'Babel to ES5 with its runtime': rollupWith(babelToEs5({ runtime: true }), terser),
  'SWC to ES5': rollupWith(swcTo('es5'), swcMinifier),
  'esbuild to ES2015': esbuild({ target: 'es2015', format: 'iife' }),
};

const describeFrame = ({ async, name, source, line }) =>
  `${async ? 'async ' : ''}${commonName(name)} ${source}:${line}`;

/** A frame as we resolved it, with the generated code around the engine's position. */
function explain(frame, codeLines: string[]) {
  const { line, column } = frame.generated;
  const text = codeLines[line - 1];
  const code = `${text.slice(Math.max(0, column - 71), column - 1)}▶${text.slice(column - 1, column + 39)}`;
  const flags = ['async', 'inlined', 'hidden', 'approximate', 'unresolved'].filter((flag) => frame[flag]);
  return `  ${frame.functionName} ${frame.source}:${frame.line} [${flags}]\n      ${line}:${column} ${code}`;
}

/** Builds, runs and encodes the app. The symbolicator gets no bundle, no sources and no parser. */
async function deploy(name: string, toolchain) {
  const folder = copyApp(name);
  await toolchain(folder);
  const stacks = await runScenarios(folder, 'dist/app.js');
  expect(await encodeBuild([join(folder, 'dist')])).toMatchObject({ errors: [], warnings: [] });
  const bundle = join(folder, 'dist/app.js');
  const map = { ...JSON.parse(readFileSync(`${bundle}.map`, 'utf8')), sourcesContent: undefined };
  const stores = [({ file }) => (file.endsWith('app.js') ? { map } : undefined)];
  const symbolicator = createSymbolicator({ stores });
  const skimming = createSymbolicator({ stores, fewLookUps: true });
  const url = pathToFileURL(bundle).href;
  const page = createResolver({ cache: { [`${url}.map`]: map }, offline: true, allFrames: true });
  /** The frames in the bundle, when a stack names it by URL. */
  const framesBy = (resolve, scenario: string) =>
    resolve({ stack: stacks[scenario].replaceAll(bundle, url) }).frames.filter(
      (frame) => frame.generated.file === url,
    );
  return {
    answersOfAllReaders: (scenario: string) =>
      [symbolicator.resolveCrashSync, skimming.resolveCrashSync, page.resolveSync].map((resolve) =>
        framesBy(resolve, scenario),
      ),
    sources: map.sources.map((source) => cleanSourcePath(source)),
    codeLines: readFileSync(bundle, 'utf8').split('\n'),
    async framesOf(scenario: string) {
      const { frames } = await symbolicator.resolveCrash({ stack: stacks[scenario] });
      return frames.filter((frame) => frame.generated.file === bundle);
    },
  };
}

const unminified = await unminifiedStacks();

test.for(unminified)('unminified, $scenario throws from within itself', ({ scenario, frames }) => {
  expect(commonName(frames.at(-1).name)).toBe(scenario);
});

describe.each(Object.entries({ ...keepingAsync, ...loweringAsync }))('%s', (name, toolchain) => {
  let build: Awaited<ReturnType<typeof deploy>>;
  beforeAll(async () => {
    build = await deploy(name, toolchain);
  });

  test.for(unminified)('$scenario', async ({ scenario, frames: trueFrames }) => {
    const expected = trueFrames
      .filter((frame) => name in keepingAsync || !frame.async)
      // webpack's own minifier maps nothing inside what it inlines, so whole files drop out of its maps.
      .filter((frame) => name !== 'webpack' || build.sources.includes(frame.source))
      .map(describeFrame);
    const frames = await build.framesOf(scenario);
    const got = frames
      .filter((frame) => !frame.hidden)
      .map((frame) => describeFrame({ ...frame, name: frame.functionName ?? '' }));
    const report = [
      `${scenario}, built by ${name}`,
      `expected: ${expected.join(' < ')}`,
      `got:      ${got.join(' < ')}`,
      ...frames.map((frame) => explain(frame, build.codeLines)),
    ];
    expect(got, `${report.join('\n')}\n`).toEqual(expected);
  });

  test("skimmed mappings and a page's resolver give the very same frames", () => {
    for (const { scenario } of unminified) {
      const [decoded, ...others] = build.answersOfAllReaders(scenario);
      expect(decoded.some(({ source }) => source)).toBe(true);
      expect(others).toEqual([decoded, decoded]);
    }
  });
});
