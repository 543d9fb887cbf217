import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import plugin from '@truename/unplugin/esbuild';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { chromiumPath, launchBrowser } from '../../../test/support/browser';
import { truename } from '../../../test/support/run';
import { scratch } from '../../../test/support/scratch';

const CART = `export class Cart {
  constructor(items) { this.items = items; }
  total() {
    return priceOf(this.items[0]) + 1;
  }
}
function priceOf(item) {
  return item.price;
}
`;
const MAIN = `import { Cart } from './cart.js';
globalThis.shop = {
  checkout() {
    return new Cart([null]).total() + 1;
  },
  refuse() {
    throw 'sold out';
  },
};
`;
const TRUE_FRAMES = ['priceOf src/cart.js:8', 'Cart.total src/cart.js:4', 'shop.checkout src/main.js:4'];
const top = (frames) =>
  frames
    .slice(0, 3)
    .map(({ functionName, source, line }) => `${functionName?.replace('globalThis.', '')} ${source}:${line}`);

/** A server on loopback. A route is a body, or `[status, headers, body]`. */
async function serve() {
  const site = {
    routes: {},
    asked: [],
    posted: [],
    origin: '',
    close: () => server.close().closeAllConnections(),
  };
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') site.posted.push(await text(request));
    else site.asked.push(request.url);
    const route = site.routes[request.url.split('?')[0]] ?? [404];
    const [status, headers, body] = Array.isArray(route) ? route : [200, {}, route];
    const type = body?.startsWith('<') ? 'text/html' : 'text/javascript';
    response
      .writeHead(status, { 'Content-Type': type, 'Access-Control-Allow-Origin': '*', ...headers })
      .end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(undefined)));
  site.origin = `http://127.0.0.1:${server.address().port}`;
  return site;
}

type Site = Awaited<ReturnType<typeof serve>>;

describe.skipIf(!chromiumPath)('a minified build in Chromium', () => {
  const cwd = scratch({ 'src/cart.js': CART, 'src/main.js': MAIN });
  let browser: Browser;
  let page: Page;
  let home: Site;
  let cdn: Site;
  let library: string;
  let code: string;
  let map: string;
  const linkedTo = (link) =>
    code.replace(/\/\/# sourceMappingURL=.*/, link ? `//# sourceMappingURL=${link}` : '');

  beforeAll(async () => {
    const common = { bundle: true, minify: true, logLevel: 'error' };
    await build({
      ...common,
      absWorkingDir: cwd,
      entryPoints: ['src/main.js'],
      outfile: 'dist/app.js',
      sourcemap: true,
      plugins: [plugin({ debugId: true, cache: false })],
    });
    [code, map] = ['app.js', 'app.js.map'].map((name) => readFileSync(join(cwd, 'dist', name), 'utf8'));
    const stdin = {
      contents: `export * from '@truename/runtime'`,
      resolveDir: join(import.meta.dirname, '..'),
    };
    library = (await build({ ...common, stdin, tsconfigRaw: {}, globalName: 'runtime', write: false }))
      .outputFiles[0].text;
    [browser, home, cdn] = await Promise.all([launchBrowser(), serve(), serve()]);
    page = await browser.newPage();
  });
  afterAll(async () => {
    await browser?.close();
    home?.close();
    cdn?.close();
  });
  beforeEach(() => {
    for (const site of [home, cdn]) {
      const routes = { '/app.js': code, '/app.js.map': map, '/runtime.js': library, '/crashes': [204] };
      Object.assign(site, { routes, asked: [], posted: [] });
    }
  });

  async function open(script = '/app.js') {
    home.routes['/'] =
      `<link rel="icon" href="data:,"><script src="/runtime.js"></script><script src="${script}"></script>`;
    await page.goto(home.origin);
    home.asked = [];
    cdn.asked = [];
  }

  const crashFrames = (options = {}, method = 'resolve') =>
    page.evaluate(
      async ([options, method]) => {
        try {
          shop.checkout();
        } catch (error) {
          return (await runtime.createResolver(options)[method](error)).frames;
        }
      },
      [options, method],
    );

  /** Runs code as a script of the page, whose errors are not muted. */
  const runScript = (content) => page.addScriptTag({ content });
  async function posted(count) {
    await vi.waitFor(() => expect(home.posted).toHaveLength(count), 20_000);
    return home.posted.map((line) => JSON.parse(line));
  }
  const POST_ALL = `runtime.onUncaught((crash) => runtime.postCrash('/crashes', crash));`;

  test.for([
    ['a link', () => ({})],
    [
      'an inline map',
      () => ({ '/app.js': linkedTo(`data:application/json;base64,${btoa(map)}`), '/app.js.map': [404] }),
    ],
    [
      'a header, before the link',
      () => ({ '/app.js': [200, { SourceMap: 'm' }, code], '/m': map, '/app.js.map': '{}' }),
    ],
    [
      'the old header',
      () => ({ '/app.js': [200, { 'X-SourceMap': 'm' }, code], '/m': map, '/app.js.map': '{}' }),
    ],
    ['its name alone', () => ({ '/app.js': linkedTo('') })],
    ['a redirect', () => ({ '/app.js.map': [302, { Location: '/m' }], '/m': map })],
  ])('the map is found by %s', async ([, routes]) => {
    Object.assign(home.routes, routes());
    await open('/app.js?v=2');
    const frames = await crashFrames({ context: 0 });
    expect(top(frames)).toEqual(TRUE_FRAMES);
    expect(frames[0].context.line).toBe('  return item.price;');
  });

  test('another origin is asked only if it is listed', async () => {
    await open(`${cdn.origin}/app.js`);
    expect((await crashFrames())[0].unresolved.message).toContain(`outside ${home.origin}`);
    expect(cdn.asked).toEqual([]);
    expect(top(await crashFrames({ origins: [`${cdn.origin}/`] }))).toEqual(TRUE_FRAMES);
    expect(cdn.asked).toEqual(['/app.js', '/app.js.map']);
    await expect(crashFrames({ origins: ['cdn'] })).rejects.toThrow('"cdn" in origins');
  });

  test.for([
    ['a link elsewhere', 'map-not-found', () => ({ '/app.js': linkedTo(`${cdn.origin}/app.js.map`) })],
    [
      'a redirect elsewhere',
      'store-unavailable',
      () => ({ '/app.js.map': [302, { Location: `${cdn.origin}/app.js.map` }] }),
    ],
    ['a front page for a map', 'map-not-found', () => ({ '/app.js.map': '<!doctype html>' })],
    ['a failing server', 'store-unavailable', () => ({ '/app.js.map': [500] })],
    [
      'the map of another build',
      'debug-id-mismatch',
      () => ({ '/app.js.map': JSON.stringify({ ...JSON.parse(map), debugId: 'other' }) }),
    ],
  ])('%s leaves the frame with the reason %s', async ([, reason, routes]) => {
    Object.assign(home.routes, routes());
    await open();
    expect((await crashFrames())[0].unresolved.code).toBe(reason);
    expect(cdn.asked).toEqual([]);
  });

  test('a cache answers offline, and without waiting', async () => {
    await open();
    for (const cache of [{ 'app.js': linkedTo('m'), m: map }, { '/app.js.map': JSON.parse(map) }])
      expect(top(await crashFrames({ cache, offline: true }, 'resolveSync'))).toEqual(TRUE_FRAMES);
    expect((await crashFrames({ offline: true }))[0].unresolved.message).toContain('not in the cache');
    expect(home.asked).toEqual([]);
  });

  test('each call of a wrapped function is traced to its source', async () => {
    await open();
    const frames = await page.evaluate(() =>
      new Promise((resolve) => {
        const price = runtime.traceCalls(
          () => 1,
          (stack) => resolve(runtime.createResolver().resolve(stack)),
        );
        Object.defineProperty(Object.prototype, 'items', {
          set() {},
          get: () => [Object.defineProperty({}, 'price', { get: price })],
          configurable: true,
        });
        shop.checkout();
        delete Object.prototype.items;
      }).then(({ frames }) => frames),
    );
    expect(top(frames)).toEqual(TRUE_FRAMES);
  });

  test('a worker resolves and posts its own crash', async () => {
    home.routes['/worker.js'] = `importScripts('/runtime.js', '/app.js');
      runtime.onUncaught(async (crash) => {
        const { frames } = await runtime.createResolver().resolve(crash);
        await runtime.postCrash('/crashes', { ...crash, frames });
      });
      shop.checkout();`;
    await open();
    await runScript(`new Worker('/worker.js')`);
    const [crash] = await posted(1);
    expect(top(crash.frames)).toEqual(TRUE_FRAMES);
    expect(crash.debugIds).toEqual({ [`${home.origin}/app.js`]: JSON.parse(map).debugId });
  });

  test('the command line resolves what is posted, by debug ID', async () => {
    home.routes['/(shop)/renamed.js'] = code;
    await open('/(shop)/renamed.js');
    await runScript(
      `${POST_ALL} setTimeout(shop.checkout); Promise.resolve().then(shop.checkout); setTimeout(shop.refuse);`,
    );
    await posted(3);
    expect(home.asked).toEqual([]);
    const { stdout, status } = await truename(['symbolicate', '--jsonl', '--maps', 'dist'], {
      cwd,
      input: home.posted.join(''),
    });
    const crashes = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(status).toBe(0);
    expect(crashes.map(({ uncaught, name, frames }) => [uncaught, name, ...top(frames)]).sort()).toEqual([
      ['error', 'Error', 'shop.refuse src/main.js:7'],
      ['error', 'TypeError', ...TRUE_FRAMES],
      ['unhandledrejection', 'TypeError', ...TRUE_FRAMES],
    ]);
    expect(Date.parse(crashes[0].time)).toBeGreaterThan(0);
  });

  test('a muted error and values that are no errors become records', async () => {
    await open(`${cdn.origin}/app.js`);
    await runScript(`${POST_ALL} setTimeout(shop.checkout);`);
    await posted(1);
    await runScript(`const value = { status: 503 }; value.self = value; Promise.reject(value);`);
    await posted(2);
    await runScript('Promise.reject()');
    expect(await posted(3)).toMatchObject([
      { message: 'Script error.', muted: true, stack: '' },
      { properties: { thrown: { status: 503, self: '[Circular]' } }, stack: '' },
      { message: 'undefined', uncaught: 'unhandledrejection' },
    ]);
  });

  test('reports do not loop, and can be stopped', async () => {
    await open();
    await runScript(`var calls = { throwing: 0, causing: 0, stopped: 0, all: 0 };
      const fail = () => { throw new Error('again'); };
      addEventListener('error', () => calls.all++);
      runtime.onUncaught(() => calls.stopped++)();
      runtime.onUncaught(() => fail(calls.throwing++), { onError: fail });
      runtime.onUncaught(() => setTimeout(fail, 0, calls.causing++), { limit: 5 });
      setTimeout(fail);`);
    await page.waitForFunction('calls.all >= 6');
    await page.waitForTimeout(100);
    expect(await page.evaluate('calls')).toEqual({ throwing: 6, causing: 5, stopped: 0, all: 6 });
  });

  test('a post tells whether it arrived, however large', async () => {
    await open();
    const results = await page.evaluate(() => {
      const post = (url, length) =>
        runtime.postCrash(url, { stack: 'x'.repeat(length) }, { fields: { release: '2' } });
      return Promise.all([
        post('/crashes', 40_000),
        post('/crashes', 40_000),
        post('/crashes', 200_000),
        post('/absent', 1),
      ]);
    });
    expect(results).toEqual([true, true, true, false]);
    expect((await posted(4))[0].release).toBe('2');
  });
});
