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
 * @property {(scenario: string, argument?: number | string) => Promise<any>} run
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
  const startSite = async (name) => {
    const folder = buildSide(name, 'browser', fromSource);
    const server = await serve(folder);
    servers.push(server);
    return { folder, origin: `http://127.0.0.1:${server.address().port}` };
  };
  const siteOf = memoize(startSite);
  const launchOptions = { executablePath: await findBrowser(), args: browserFlags };
  const browser = await chromium.launch(launchOptions);

  /** A second browser, with a profile on disk. The first keeps IndexedDB in memory, for one tab. */
  async function openProfile() {
    // Without a folder's name, Playwright makes a temporary one and removes it afterwards.
    const context = await chromium.launchPersistentContext('', launchOptions);
    return {
      /** Gives the function that opens the application at a new origin, with storage of its own. */
      addSite: async (name) => {
        const site = await startSite(name);
        return (settings) => openApp(context, site, settings);
      },
      close: () => context.close(),
    };
  }

  return {
    open: async (name, settings) => openApp(browser, await siteOf(name), settings),
    openProfile,
    openServer: (side) => startServer(buildSide(side, 'server')),
    version: browser.version(),
    close: async () => {
      await browser.close();
      servers.forEach((server) => server.close());
    },
  };
}

/**
 * Opens a fresh application in a new tab. `run` calls a method of its scenarios.
 *
 * @param {import('@playwright/test').Browser | import('@playwright/test').BrowserContext} browser
 * @param {{ folder: string, origin: string }} site
 * @returns {Promise<App>}
 */
async function openApp(browser, { folder, origin }, { path = '/start-0', ...settings } = {}) {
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
