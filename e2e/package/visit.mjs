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
 * Builds an application, serves it with a small backend at /api, and opens it in a browser. Any error
 * in the browser's console fails the visit.
 *
 * @param {(page: import('@playwright/test').Page, requests: string[]) => Promise<void>} look
 */
export async function buildAndVisit({ root, run }, look) {
  await step('ng build', () => run('ng', 'build'));
  await step('show pages in a browser', async () => {
    const requests = [];
    const pages = await pagesOf(join(root, 'dist/shop'));
    const browser = await chromium.launch({
      executablePath: await findBrowser(),
      args: browserFlags,
    });
    const server = serve(pages, requests);
    const errors = [];
    try {
      await once(server, 'listening');
      const page = await browser.newPage({ baseURL: `http://127.0.0.1:${server.address().port}` });
      page.on('pageerror', (error) => errors.push(error.stack));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await look(page, requests).finally(() => expect(errors).toEqual([]));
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

function serve(pages, requests) {
  return express()
    .use('/api', ({ path }, response) => {
      requests.push(path);
      response.status(SITE[path] ? 200 : 404).json(SITE[path] ?? {});
    })
    .use(pages)
    .listen(0, '127.0.0.1');
}
