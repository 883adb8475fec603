import type { APIRequestContext, Locator, Page } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServer } from './server';
import { test as base, expect } from './test';

interface WikiServer {
  readonly url: string;
  /** The SQLite file. */
  readonly database: string;
  stop(): Promise<void>;
  /** Ends the process, and starts another on the same port and file. */
  restart(inBetween?: () => void): Promise<void>;
}

/** The demo's `test`, in which each test has a server and a new database of its own. */
export const test = base.extend<{ wikiServer: WikiServer }>({
  wikiServer: async ({ folder }, use) => {
    const parent = mkdtempSync(join(tmpdir(), 'traverser-wiki-'));
    const database = join(parent, 'data', 'wiki.db');
    let server = await startServer(folder, { WIKI_DATABASE: database });
    const { url } = server;
    const restart = async (inBetween?: () => void): Promise<void> => {
      await server.stop();
      inBetween?.();
      server = await startServer(folder, { WIKI_DATABASE: database, PORT: new URL(url).port });
    };
    await use({ url, database, restart, stop: () => server.stop() });
    await server.stop();
    rmSync(parent, { recursive: true });
  },
  baseURL: ({ wikiServer }, use) => use(wikiServer.url),
  // It would download the whole build in each test, and hide requests from `page.route`.
  serviceWorkers: 'block',
});

/** Logs in past the form. With `page.request` the page gets the cookie too. */
export async function logIn(request: APIRequestContext, name: string): Promise<void> {
  await expect(await request.post('/api/session', { data: { name, password: name } })).toBeOK();
}

/** A real picture: a screenshot of the page's corner. */
export async function pictureOf(
  page: Page,
  type: 'png' | 'jpeg' = 'png',
): Promise<{ name: string; mimeType: string; buffer: Buffer }> {
  const buffer = await page.screenshot({ type, clip: { x: 0, y: 0, width: 320, height: 120 } });
  return { name: `my [corner].${type}`, mimeType: `image/${type}`, buffer };
}

/** The parts of the wiki, found as a person would find them. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it would repeat the body
export function wiki(page: Page) {
  const main = page.getByRole('main');
  const nav = (name: string): Locator => page.getByRole('navigation', { name });
  const field = (name: string): Locator => main.getByLabel(name, { exact: true });
  const button = (name: string): Locator => main.getByRole('button', { name, exact: true });
  return {
    main,
    field,
    button,
    link: (name: string) => main.getByRole('link', { name, exact: true }),
    title: main.getByRole('heading', { level: 1 }).first(),
    prose: main.locator('.prose'),
    alert: main.getByRole('alert'),
    account: page.getByRole('group', { name: 'Account' }),
    stale: main.getByText('This copy is from'),
    waiting: main.getByRole('region', { name: 'Waiting' }),
    failures: main.locator('app-failure-notices').getByRole('group', { name: /./ }),
    breadcrumbs: nav('Breadcrumbs').getByRole('link'),
    pages: nav('Pages'),
    tabs: nav('Views').getByRole('link'),
    tab: (name: string) => nav('Views').getByRole('link', { name }),
    chooser: main.locator('input[type=file]'),
    submitLogin: async (name: string, password = name) => {
      await field('Password').fill(password);
      await field('Name').fill(name);
      await button('Log in').click();
    },
    save: async (text: string) => {
      await field('Text').fill(text);
      await button('Save').click();
    },
  };
}

export { expect };
