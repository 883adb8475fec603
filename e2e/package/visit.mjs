import { chromium, expect as baseExpect } from '@playwright/test';
import express from 'express';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { browserFlags, findBrowser } from '../../scripts/browser.mjs';
import { step } from './shell.mjs';

export const expect = baseExpect.configure({ timeout: 30_000 });

const SITE = {
  '/': {
    '@id': '/',
    '@type': 'Folder',
    title: 'Home',
    items: [{ '@id': '/welcome', title: 'Welcome' }],
  },
  '/welcome': { '@id': '/welcome', '@type': 'Document', title: 'Welcome', tags: ['old'] },
  '/large': { title: 'Large', text: 'x'.repeat(2e6) },
  '/huge': { title: 'Huge', text: 'x'.repeat(4e6) },
};

/**
 * Builds an application, serves it with a backend at /api, and opens it in a browser. Any error
 * in the browser's console fails the visit, but for its note of a 401, which a visit may ask for.
 *
 * @param {(page: import('@playwright/test').Page, requests: string[]) => Promise<void>} look
 * @param {{ configuration?: string, backend?: import('express').RequestHandler }} [options]
 */
export async function buildAndVisit({ root, run }, look, options = {}) {
  const { configuration = 'production', backend = sampleBackend } = options;
  await step(`ng build for ${configuration}`, () => run('ng', 'build', '-c', configuration));
  await step('show pages in a browser', async () => {
    const requests = [];
    const pages = await pagesOf(join(root, 'dist/shop'));
    const browser = await chromium.launch({
      executablePath: await findBrowser(),
      args: browserFlags,
    });
    const server = serve(pages, backend, requests);
    const errors = [];
    try {
      await once(server, 'listening');
      const page = await browser.newPage({ baseURL: `http://127.0.0.1:${server.address().port}` });
      page.on('pageerror', (error) => errors.push(error.stack));
      page.on('console', (message) => isError(message) && errors.push(message.text()));
      await look(page, requests).finally(async () => {
        if (process.env.KEEP) await page.screenshot({ path: join(root, `${configuration}.png`) });
        expect(errors).toEqual([]);
      });
    } finally {
      await browser.close();
      server.close();
    }
  });
}

/** The application's own server if it has one, and else its files. */
async function pagesOf(output) {
  const server = join(output, 'server/server.mjs');
  if (existsSync(server)) return (await import(pathToFileURL(server))).reqHandler;
  const root = join(output, 'browser');
  return [express.static(root), (_, response) => response.sendFile('index.html', { root })];
}

/** @param {import('@playwright/test').ConsoleMessage} message */
function isError(message) {
  return message.type() === 'error' && !/^Failed to load resource.* 401/.test(message.text());
}

/** @type {import('express').RequestHandler} */
function sampleBackend({ path }, response) {
  response.status(SITE[path] ? 200 : 404).json(SITE[path] ?? {});
}

/**
 * @param {import('express').RequestHandler | import('express').RequestHandler[]} pages
 * @param {import('express').RequestHandler} backend
 * @param {string[]} requests gets the path of each request to the backend
 */
function serve(pages, backend, requests) {
  return express()
    .use('/api', ({ path }, _, next) => {
      requests.push(path);
      next();
    })
    .use('/api', backend)
    .use(pages)
    .listen(0, '127.0.0.1');
}
