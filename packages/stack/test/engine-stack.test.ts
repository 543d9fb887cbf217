import { parseStack } from '@truename/stack';
import { readEngineStack } from '@truename/stack/internal';
import { expect, test } from 'vitest';

const APP = 'https://shop.test/@shop/app.js';

test.for([
  ['Windows line ends', `Error: a\r\n    at f (${APP}:1:2)\r\n    at async ${APP}:3:4\r\n`, 2],
  ['a header that looks like a frame', `Error: ask f@${APP}:1:2`, 0],
  ['a message that holds a frame', `Error: a\nf@${APP}:1:2\n    at g (${APP}:3:4)`, 1],
  ['a message with an address', 'Error: mail\nbob@', 0],
  ['a sentence', 'Error: failed\nat noon', 0],
  ['Safari without names', `${APP}:1:2\n[native code]\neval code@\n@${APP}:3:4`, 4],
  ['Firefox, with an async cause', `f@${APP}:1:2\nsetTimeout handler*g/<@${APP}:3:4\n`, 2],
  ['WebAssembly', `RuntimeError: unreachable\n    at f (${APP}:wasm-function[1]:0x2a)`, 1],
  ['no text', '', 0],
  [
    'printed causes',
    `Error: a\n    at f (${APP}:1:2)\nCaused by: TypeError: b: c\n    at g (${APP}:3:4)\nCaused by: no name here\nCaused by: Error\n    at h (${APP}:5:6)`,
    1,
  ],
])('%s is read as parseStack reads it', ([, text, count]) => {
  const { frames, causes } = parseStack(text);
  expect(frames).toHaveLength(count);
  expect(readEngineStack(text)).toEqual({ engine: 'unknown', frames, causes, text });
});
