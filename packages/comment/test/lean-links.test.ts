import { exactLinks, leanLinks } from '@truename/comment/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const LINK = '//# sourceMappingURL=a.map';

test.for([
  ['a last line', `f()\n${LINK}\n`, 'a.map'],
  ['the only line', LINK, 'a.map'],
  ['the end of a line of code', `f("");${LINK}`, 'a.map'],
  ['Windows line ends', `f()\r\n${LINK}  \r\n`, 'a.map'],
  ['the old spelling', 'f()\n//@ sourceMappingURL=a.map', 'a.map'],
  ['a block comment', 'f()\n/*# sourceMappingURL=a.map*/', 'a.map'],
  ['the last of two', `//# sourceMappingURL=old.map\n${LINK}\n//# debugId=1`, 'a.map'],
  ['a string', `s="${LINK}"`, undefined],
  ['a template', `s=\`\n${LINK}\n\``, undefined],
  ['a regular expression', 'f(/sourceMappingURL=a.map/)', undefined],
  ['an empty link', 'f()\n//# sourceMappingURL=\n', undefined],
  ['no link', 'f()', undefined],
])('both readers agree on %s', ([, code, url]) => {
  expect([leanLinks.linkOf(code), exactLinks.linkOf(code)]).toEqual([url, url]);
});

test('a link with a quote anywhere after it is beyond the lean reader', () => {
  const code = `${LINK}\nf("")`;
  expect([leanLinks.linkOf(code), exactLinks.linkOf(code)]).toEqual([undefined, 'a.map']);
});

test('the debug ID may stand above the link', () => {
  expect(leanLinks.debugIdOf(`f()\n//# debugId=a-1\n${LINK}`)).toBe('a-1');
});

test('a data URL gives its bytes in either encoding', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      const base64 = Buffer.from(text).toString('base64');
      for (const url of [
        `data:application/json;charset=utf-8;base64,${base64}`,
        `data:;BASE64,${encodeURIComponent(base64)}`,
        `data:application/json,${encodeURIComponent(text)}`,
      ])
        expect(leanLinks.readDataUrl(url, {})).toEqual(new TextEncoder().encode(text));
    }),
  );
});

test.for(['data:;base64,e3!9', 'data:,%zz'])('%s is an error that names the file', (url) => {
  expect(() => leanLinks.readDataUrl(url, { file: 'app.js' })).toThrow(/^app\.js: the inline map is damaged/);
});
