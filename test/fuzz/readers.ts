// Each reader that we wrote, with sound samples and the tokens of its grammar. `read` asserts what holds for any input.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { composeSync } from '@truename/chain';
import { findDebugId, findLink, fromDataUrl, removeLink, setLink, toDataUrl } from '@truename/comment';
import { createDecoder } from '@truename/decode';
import { compileIndex, openIndex } from '@truename/decode/compiled';
import { encodeMap, FORMATS } from '@truename/encode';
import { checkMap } from '@truename/files';
import { fingerprint } from '@truename/group';
import { boxNumbers, unboxNumbers } from '@truename/group/internal';
import { cleanSourcePath, openMap, parseMap, validateMap } from '@truename/map';
import { createResolver } from '@truename/runtime';
import { cleanStack, createStackSplitter, parseStack, printStack } from '@truename/stack';
import { createSymbolicator } from '@truename/symbolicate';
import { transformSync } from 'esbuild';
import { JsonSplitter } from '../../packages/cli/src/input/json-splitter';
import { PAGE_BYTES, pageStart, WORD_BYTES } from '../../packages/decode/src/compiled/layout';
import { writePages } from '../../packages/decode/src/compiled/pages';
import { skim } from '../../packages/encode/src/syntax/lean';
import { splitJsonFields } from '../../packages/files/src/json-fields';
import { readLeanMap } from '../../packages/runtime/src/register/lean-map';
import { CODE, SOURCE, STACKS } from './samples';

const built = transformSync(SOURCE, {
  minify: true,
  sourcemap: true,
  sourcefile: 'cart.js',
  charset: 'utf8',
});
const plain = JSON.parse(built.map);
const encodedAs = (...formats) => encodeMap(plain, { code: built.code, formats }).map;
const encoded = encodedAs(...FORMATS);
const stamp = { size: 0, mtimeMs: 0, sha256: new Uint8Array(32) };
const VLQ = [...'ABCDEFGIJZf/+g,;', 'gggggg', '//////', '+/////D', ',A', ',AAAA', '='];
const JSON_TOKENS = [
  ...'{}[]",:\\ \n0-e.',
  '\\"',
  'null',
  '"version":3,',
  '"sections":[',
  '12345678901234567890',
];

function askAll(decoder) {
  const positions = Array.from({ length: 30 }, (_, step) => ({ line: 0, column: step * 7 }));
  for (const position of positions) {
    decoder.ownerAt(position);
    decoder.toUtf16Column(position, 'utf8');
    for (const { original } of decoder.framesAt(position))
      assert(!original || (original.line >= 0 && original.column >= 0), 'a frame has a negative position');
  }
  assert.equal(decoder.framesOfStack(positions).length, positions.length);
}

/** A reader of one string in a map. */
const field = (sample, toMap, tokens = VLQ) => ({
  samples: [sample],
  tokens,
  read(text) {
    const map = toMap(text);
    resolveInPage({ 'a.js.map': map });
    askAll(createDecoder(map));
    checkMap(map);
    askAll(openIndex(compileIndex(map, { stamp })).decoder);
  },
});

const ours = (key, sample = encoded.x_truename_scopes[key], wrap = (text) => text) =>
  field(
    sample,
    (text) => ({ ...plain, x_truename_scopes: { ...encoded.x_truename_scopes, [key]: wrap(text) } }),
    [...VLQ, ...',BFAAA ,CCB ,EGHE ,ECYD ,IAEJ ,FK'.split(' ')],
  );

function bodyOf(index: Uint8Array) {
  const pages = [];
  for (let page = 0; pageStart(page) < index.length; page++)
    pages.push(
      index.subarray(pageStart(page), Math.min(pageStart(page) + PAGE_BYTES, index.length - WORD_BYTES)),
    );
  return Buffer.concat(pages);
}

function isJson(text) {
  try {
    return JSON.parse(text)?.constructor === Object;
  } catch {
    return false;
  }
}

/** Gives no fields for text that is not JSON. */
function readAsRegisterDoes(bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'truename-fuzz-'));
  try {
    writeFileSync(join(folder, 'a.map'), bytes);
    return readLeanMap(join(folder, 'a.map'), (json) => (isJson(json) ? JSON.parse(json) : {}), 64);
  } catch (error) {
    if (error instanceof SyntaxError) return {};
    throw error;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A page's resolver gives frames for any script and map: a fault is the reason of a frame, and never a crash of ours. */
function resolveInPage(files, stack = 'f@https://a.test/a.js:1:40\ng@https://a.test/a.js:1:90') {
  const cache = Object.fromEntries(
    Object.entries(files).map(([name, file]) => [`https://a.test/${name}`, file]),
  );
  const { frames } = createResolver({ cache, offline: true, context: 1 }).resolveSync({ stack });
  for (const { unresolved } of frames)
    assert.notEqual(unresolved?.code, 'store-unavailable', unresolved?.message);
}

const symbolicator = createSymbolicator({ stores: [() => ({ map: encoded })], maxCacheBytes: 1 });
const pastaMap = encodedAs('pasta');
const [[metroEntry]] = encoded.x_facebook_sources;

export const READERS = {
  mappings: {
    samples: [plain.mappings],
    tokens: VLQ,
    read(mappings) {
      const map = { ...plain, mappings };
      validateMap(map);
      resolveInPage({ 'a.js.map': map });
      askAll(createDecoder(map, { fewLookUps: true }));
      askAll(createDecoder(map));
      assert.deepEqual(validateMap(composeSync([map, plain]).map), []);
    },
  },
  'map-json': {
    samples: [
      JSON.stringify(encoded),
      JSON.stringify({ version: 3, sections: [{ offset: { line: 0, column: 2 }, map: encoded }] }),
    ],
    tokens: JSON_TOKENS,
    read(text) {
      resolveInPage({ 'a.js.map': text });
      checkMap(Buffer.from(text));
      askAll(createDecoder(openMap(parseMap(text))));
    },
  },
  'json-fields': {
    samples: [JSON.stringify(plain, null, 1)],
    tokens: JSON_TOKENS,
    read(text) {
      const bytes = Buffer.from(text);
      const lean = readAsRegisterDoes(bytes);
      if (!isJson(text)) return;
      const whole = JSON.parse(bytes.toString());
      const fields = [...splitJsonFields(bytes)].map(([key, value]) => [key, JSON.parse(value.toString())]);
      assert.deepEqual(Object.fromEntries(fields), whole);
      assert.deepEqual(lean.mappings, whole.mappings);
    },
  },
  'our-functions': ours('sources', encoded.x_truename_scopes.sources[0], (text) => [text]),
  'our-ranges': ours('ranges'),
  'our-wide': ours('wide'),
  'our-delegations': ours('delegations', 'AAEAAFC,BABAAGC'),
  scopes: field(encoded.scopes, (scopes) => ({ ...plain, names: encoded.names, scopes })),
  pasta: field(pastaMap.x_com_bloomberg_sourcesFunctionMappings[0], (text) => ({
    ...plain,
    names: pastaMap.names,
    x_com_bloomberg_sourcesFunctionMappings: [text],
  })),
  metro: field(metroEntry.mappings, (mappings) => ({
    ...plain,
    x_facebook_sources: [[{ ...metroEntry, mappings }]],
  })),
  index: {
    samples: [bodyOf(compileIndex(encoded, { stamp })).toString('latin1')],
    tokens: ['\0', '\x01', '\x7f', '\xff', '\0\0\0\0', '\x01\0\0\0', '\xff\xff\xff\xff', '\xff\xff\xff\x7f'],
    /** With sound checksums, or the damage would never reach the tables. */
    read(text) {
      const body = Buffer.from(text.slice(0, text.length - (text.length % WORD_BYTES)), 'latin1');
      const { decoder } = openIndex(writePages(body, stamp));
      for (let column = 0; column < 200; column += 7) decoder.framesOfStack([{ line: 0, column }]);
    },
  },
  links: {
    samples: [
      `${CODE}\n//# sourceMappingURL=a.map\n//# debugId=85314830-023f-4cf1-a267-535f4e37bb17\n`,
      'a{b:url(/*)}\n/*# sourceMappingURL=a.map */',
    ],
    tokens: [
      ...'`\'"/\\{}()[]<\n\r *',
      '${',
      '//',
      '/*',
      '*/',
      '//# sourceMappingURL=',
      '/*# sourceMappingURL=',
      'url(',
    ],
    read(code) {
      resolveInPage({ 'a.js': code, 'a.map': encoded });
      for (const syntax of ['js', 'css']) {
        const link = findLink(code, { syntax });
        assert(!link || code.slice(link.start, link.end).includes(link.url));
        assert(removeLink(code, { syntax }).length <= code.length);
        assert(setLink(code, 'b.map', { syntax }).includes('b.map'));
        findDebugId(code, { syntax });
      }
    },
  },
  'data-urls': {
    samples: [toDataUrl(plain), toDataUrl(plain, { encoding: 'uri' })],
    tokens: [...';,=%+ A', ';base64', ';charset=', '%22', '%C3'],
    read: (url) => assert.equal(typeof fromDataUrl(url), 'object'),
  },
  'source-paths': {
    samples: ['webpack://@a/shop/./node_modules/l/index.js??r[1]!./src/a.ts?x', 'file:///C:/a%20b/../c.ts'],
    tokens: [...'/\\.!?%:@(', '../', 'webpack://', '%C3'],
    read: (path) => assert.doesNotMatch(cleanSourcePath(path, { roots: ['/a'] }), /^\.\.?\//),
  },
  stacks: {
    samples: STACKS,
    tokens: [
      ...' \n\r\t():@1a"[]{|<\\',
      '    at ',
      'at ',
      ' (',
      ':1:2',
      '\\n',
      'eval at ',
      'async ',
      '\x1b[31m',
      'Caused by: ',
      ' > eval',
      '\nError: ',
    ],
    read(text) {
      const splitter = createStackSplitter();
      const middle = text.length >> 1;
      const pieces = [
        ...splitter.write(text.slice(0, middle)),
        ...splitter.write(text.slice(middle)),
        ...splitter.end(),
      ];
      assert.equal(pieces.map((piece) => piece.text).join(''), text);
      assert.equal(printStack(parseStack(text)), text);
      cleanStack(text);
      resolveInPage({}, text);
      symbolicator.resolveTextSync(text);
      fingerprint(symbolicator.resolveCrashSync({ stack: text }));
    },
  },
  records: {
    samples: [
      JSON.stringify(
        [
          { id: 1e21, stack: STACKS[0] },
          { time: 1.5, stack: '', cause: {} },
        ],
        null,
        1,
      ),
    ],
    tokens: JSON_TOKENS,
    read(text) {
      const splitter = new JsonSplitter();
      const pieces = [
        ...text.split('\n').flatMap((line, at) => splitter.push(line, at + 1)),
        ...splitter.end(),
      ];
      for (const piece of pieces.filter(({ text }) => isJson(text)))
        assert.deepEqual(JSON.parse(unboxNumbers(boxNumbers(piece.text))), JSON.parse(piece.text));
    },
  },
  'generated-code': {
    samples: [CODE, built.code],
    tokens: [
      ...'`\'"/\\{}()[],;?:.=*\n a',
      '${',
      '=>',
      '...',
      'async ',
      'function',
      'class ',
      'new ',
      '/*',
      'if(a)',
    ],
    read: (code) => assert.equal(typeof skim(code, () => {}), 'boolean'),
  },
};
