import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findProgram, workspace } from '../../../test/support/available';
import { scratch } from '../../../test/support/scratch';
import { createStackSplitter, parseStack, printStack } from '../src';
import { readEngineStack } from '../src/internal';

const folder = scratch({
  'my app (1)/[id].js': `var log = typeof print === 'function' ? print : console.log;
function Cart() { throw new Error('mail\\nbob@example.com'); }
function build() { [1].map(function () { new Cart(); }); }
function evaluate() { eval('(function inner() { null.x; })()'); }
function recurse(n) { if (!n) throw new Error('deep'); recurse(n - 1); }
log(JSON.stringify([build, evaluate, recurse].map(function (run) {
  try { run(120); } catch (error) { return error.stack; }
})));`,
  'uncaught.js': `function fail() {
  const cause = new TypeError('two\\nlines', { cause: 'text' });
  const members = [new Error('a', { cause: new Error('aa') }), new RangeError('b'), 3];
  throw Object.assign(new AggregateError(members, 'all', { cause }), { code: 'X', held: new Error('h') });
}
fail();`,
});
const script = join(folder, 'my app (1)/[id].js');
const hermesFolder = { 'linux-x64': 'linux64-bin', 'darwin-x64': 'osx-bin' }[
  `${process.platform}-${process.arch}`
];
const hermesPath = join(workspace, `node_modules/hermes-engine-cli/${hermesFolder}/hermes`);
const hermes = existsSync(hermesPath) ? hermesPath : findProgram('hermes');

const run = (program, ...args) => spawnSync(program, args, { encoding: 'utf8' });
const reprint = (stack) => printStack(stack, { replaceFrame: (frame) => [{ ...frame }] });
const stacksOf = (program, ...args) =>
  JSON.parse(run(program, ...args).stdout).map((text) => parseStack(text));

for (const [engine, program] of [
  ['v8', process.execPath],
  ['spidermonkey', findProgram('js102')],
  ['javascriptcore', findProgram('jsc')],
  ['hermes', hermes],
]) {
  test.skipIf(!program)(`reads and prints every frame of ${engine}`, () => {
    const [built, evaluated, deep] = stacksOf(program, script);
    const hasHeader = engine === 'v8' || engine === 'hermes';
    expect(built.engine).toBe(engine);
    expect(built.message).toBe(hasHeader ? 'mail\nbob@example.com' : undefined);
    expect(built.frames[0]).toMatchObject({ functionName: 'Cart', file: script, line: 2 });
    expect(built.frames.map((frame) => frame.functionName)).toContain('build');
    expect(evaluated.frames[0].functionName).toBe('inner');
    if (engine === 'v8' || engine === 'spidermonkey') {
      expect(evaluated.frames[0].evalOrigin).toMatchObject({ file: script, line: 4 });
    }
    if (engine === 'hermes') {
      // 121 calls, their caller, `map` and the top level.
      expect(deep.frames.reduce((count, frame) => count + 1 + (frame.skippedAfter ?? 0), 0)).toBe(124);
    }
    expect(evaluated.frames).toHaveLength(evaluated.text.trim().split('\n').length - Number(hasHeader));
    for (const stack of [built, evaluated, deep]) expect(reprint(stack)).toBe(stack.text);
  });

  test.skipIf(!program)(`the lean reader finds the same frames of ${engine}`, () => {
    for (const { text, frames } of stacksOf(program, script))
      expect(readEngineStack(text).frames).toEqual(frames.map(({ skippedAfter, ...frame }) => frame));
  });
}

test.skipIf(!hermes)('reads the offsets of Hermes bytecode', () => {
  const bytecode = join(folder, 'app.hbc');
  run(hermes, '-emit-binary', '-output-source-map', '-out', bytecode, script);
  const [stack] = stacksOf(hermes, bytecode);
  expect(stack.frames[0]).toMatchObject({
    functionName: 'Cart',
    line: 1,
    bytecodeOffset: expect.any(Number),
  });
  expect(reprint(stack)).toBe(stack.text);
});

test.each([
  ['as it is', (text) => text],
  ['in a log', (text) => text.replace(/^(?=.|\n)/gm, '2026-01-02T03:04:05Z web | ')],
])("reads Node's report of an uncaught error %s", (_, change) => {
  const text = change(run(process.execPath, join(folder, 'uncaught.js')).stderr);
  const splitter = createStackSplitter();
  const found = [...splitter.write(text), ...splitter.end()].flatMap((piece) => piece.stack ?? []);
  expect(found).toHaveLength(1);
  for (const stack of [parseStack(text), found[0]]) {
    expect(stack).toMatchObject({ name: 'AggregateError', message: 'all' });
    expect(
      stack.causes.map((cause) => [cause.relation, cause.parent, cause.message, cause.frames[0]?.line]),
    ).toEqual([
      ['other', undefined, 'h', 4],
      ['cause', undefined, 'two\nlines', 2],
      ['cause', 1, "'text'", undefined],
      ['member', undefined, 'a', 3],
      ['cause', 3, 'aa', 3],
      ['member', undefined, 'b', 3],
    ]);
    expect(reprint(stack)).toBe(stack.text);
  }
});
