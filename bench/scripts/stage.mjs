import { chromium } from '@playwright/test';
import express from 'express';
import { once } from 'node:events';
import { browserFlags, findBrowser } from '../../scripts/browser.mjs';
import { buildSide } from './build.mjs';
import { memoize } from './memoize.mjs';
import { startServer } from './server-app.mjs';

/**
 * @typedef {object} App a running application
 * @property {string} folder where its scripts and source maps are
 * @property {(scenario: string, argument?: number) => Promise<any>} run
 * @property {(method: string, params?: object) => Promise<any>} inspect sends a DevTools command
 * @property {() => Promise<number>} [heap]
 * @property {() => Promise<void>} close
 */

/** @typedef {Awaited<ReturnType<typeof openStage>>} Stage */

/**
 * Starts a browser. Each application is built, and served on loopback, when it is first opened.
 *
 * @param {boolean} fromSource see `buildSide`
 */
export async function openStage(fromSource) {
  const servers = [];
  const siteOf = memoize(async (side) => {
    const folder = buildSide(side, 'browser', fromSource);
    const server = await serve(folder);
    servers.push(server);
    return { folder, origin: `http://127.0.0.1:${server.address().port}` };
  });
  const browser = await chromium.launch({
    executablePath: await findBrowser(),
    args: browserFlags,
  });

  /** Opens a fresh application. `run` calls a method of its `Scenarios`. */
  async function open(side, { path = '/start-0', ...settings } = {}) {
    const { folder, origin } = await siteOf(side);
    const page = await browser.newPage();
    page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
    await page.addInitScript((given) => (globalThis.settings = given), settings);
    await page.goto(`${origin}${path}`);
    await page.waitForFunction(() => globalThis.scenarios);
    const devtools = await page.context().newCDPSession(page);
    return {
      folder,
      inspect: (method, params) => devtools.send(method, params),
      run: (name, argument) =>
        page.evaluate(([method, value]) => globalThis.scenarios[method](value), [name, argument]),
      heap: async () => {
        await devtools.send('HeapProfiler.collectGarbage');
        return (await devtools.send('Runtime.getHeapUsage')).usedSize;
      },
      close: () => page.close(),
    };
  }

  return {
    open,
    openServer: (side) => startServer(buildSide(side, 'server')),
    version: browser.version(),
    close: async () => {
      await browser.close();
      servers.forEach((server) => server.close());
    },
  };
}

async function serve(folder) {
  const server = express()
    .use((_request, response, next) => {
      // An isolated page gets a finer clock.
      response.set({
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
      });
      next();
    })
    .use(express.static(folder))
    .use((_request, response) => response.sendFile('index.html', { root: folder }))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}
