import type { APIRequestContext, BrowserContext, Page } from '@playwright/test';
import Database from 'libsql';
import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectAccessible } from './support/axe';
import { hydrated } from './support/hydration';
import { isInstalled, storedKeys } from './support/offline';
import { Profile } from './support/profile';
import { returnToTab } from './support/return-to-tab';
import { REPOSITORY, startNode } from './support/server';
import { test as base, expect, logIn, wiki } from './support/wiki';

const test = base.extend<{ profile: Profile }>({
  profile: async ({ launchOptions }, use) => {
    const profile = new Profile(launchOptions);
    await use(profile);
    await profile.remove();
  },
});

/** Opens a new tab at a path. */
async function open(context: BrowserContext, path: string): Promise<Page> {
  const page = await context.newPage();
  await page.goto(path);
  await hydrated(page);
  return page;
}

/** Waits until the page on show could be loaded again with no network. */
async function readyForOffline(page: Page): Promise<void> {
  await expect.poll(() => page.evaluate(isInstalled)).toBe(true);
  for (const key of ['/wiki', '/wiki/SandBox'])
    await expect.poll(() => page.evaluate(storedKeys)).toContain(key);
}

/** Goes by way of the page, so that its chunk is there without the service worker. */
async function openForm(page: Page): Promise<void> {
  await page.goto('/wiki/SandBox');
  await hydrated(page);
  await wiki(page).tab('Edit').click();
  await wiki(page).field('Text').waitFor();
}

/** The method and status of each write to the wiki that the server answers, from any tab. */
function watchWrites(context: BrowserContext): string[] {
  const writes: string[] = [];
  context.on('response', (response) => {
    const method = response.request().method();
    if (method !== 'GET' && response.url().includes('/api/wiki'))
      writes.push(`${method} ${response.status()}`);
  });
  return writes;
}

/** Changes the shell, and its hash in the service worker's manifest, as another build would. */
function markAsNewBuild(folder: string): void {
  const [index, manifest] = ['index.csr.html', 'ngsw.json'].map((name) => join(folder, name));
  const html = readFileSync(index, 'utf8').replace('<html', '<html data-build="new"');
  const listed = JSON.parse(readFileSync(manifest, 'utf8'));
  listed.hashTable['/index.csr.html'] = createHash('sha1').update(html).digest('hex');
  writeFileSync(index, html);
  writeFileSync(manifest, JSON.stringify(listed));
}

/** After several failures the library pauses for up to 30 seconds. */
const NEXT_TRY = { timeout: 45_000 };

const sandBox = async (request: APIRequestContext) =>
  (await request.get('/api/wiki/SandBox')).json();

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a visited page reloads with no server, and another recovers by itself', async ({
    page,
    wikiServer,
  }) => {
    const { title, prose, stale, tab, main, pages } = wiki(page);
    await page.goto('/files/docs/notes.txt');
    expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
    await page.goto('/wiki/SandBox');
    await readyForOffline(page);
    // With the worker in control, these must reach neither its caches nor the storage.
    await page.goto('/files/docs/notes.txt');
    await page.evaluate(() =>
      Promise.all(['/api/wiki', '/api/files', '/raw/README.md'].map((url) => fetch(url))),
    );
    await page.goto('/wiki/SandBox');
    expect(await page.evaluate(storedKeys)).toEqual(['/wiki', '/wiki/SandBox']);

    await wikiServer.stop();
    await page.reload();
    await expect(prose).toContainText('This page belongs to');
    for (const url of ['/api/wiki', '/api/files', '/raw/README.md'])
      expect(await page.evaluate(async (url) => (await fetch(url)).status, url)).toBe(504);
    await returnToTab(page);
    await expect(stale).toBeVisible();
    // Its chunk has not been loaded by any page.
    await tab('History').click();
    await expect(main.getByRole('row')).toHaveCount(2);

    await pages.getByRole('link', { name: 'Markdown guide' }).click();
    await expect(title).toHaveText('This page is not stored here');
    await expectAccessible(page);
    await wikiServer.restart();
    await expect(title).toHaveText('Markdown guide', NEXT_TRY);
    await expect(stale).toBeHidden(NEXT_TRY);
  });

  test('a new build takes the place of the one that is installed', async ({ page, folder }) => {
    // Inside the repository, where the server finds its packages.
    const build = mkdtempSync(join(REPOSITORY, 'out/demo-'));
    cpSync(join(REPOSITORY, 'out/demo'), build, { recursive: true });
    const env = { PORT: '0', DEMO_FOLDER: folder, WIKI_DATABASE: ':memory:' };
    const server = await startNode([join(build, 'server/server.mjs')], env);
    try {
      await page.goto(`${server.url}/wiki/SandBox`);
      await readyForOffline(page);
      markAsNewBuild(join(build, 'browser'));
      await page.addInitScript(() =>
        navigator.serviceWorker.addEventListener('message', ({ data }) => {
          if (data.type === 'VERSION_READY') Object.assign(window, { isVersionReady: true });
        }),
      );
      // While there is a server the page is its own, and so names its newest files.
      expect(await (await page.reload())!.text()).toContain('This page belongs to');
      await page.waitForFunction('window.isVersionReady');
    } finally {
      await server.stop();
      rmSync(build, { recursive: true });
    }
    await page.reload();
    await expect(page.locator('html')).toHaveAttribute('data-build', 'new');
    await expect(wiki(page).prose).toContainText('This page belongs to');
  });

  test('an offline edit outlives a killed browser, and is sent once', async ({
    profile,
    request,
    wikiServer,
  }) => {
    let context = await profile.start();
    await logIn(context.request, 'basic');
    await readyForOffline(await open(context, '/wiki/SandBox'));
    // Chromium writes a cookie to disk only now, or after half a minute.
    await profile.quit();

    await wikiServer.stop();
    let parts = wiki(await open(await profile.start(), '/wiki/SandBox/@@edit'));
    await parts.save('Written in a tunnel.');
    await expect(parts.waiting).toContainText('Your changes to “Sandbox”');
    await profile.kill();

    context = await profile.start();
    const writes = watchWrites(context);
    parts = wiki(await open(context, '/wiki/SandBox'));
    await expect(parts.prose).toHaveText('Written in a tunnel.');
    await expect(parts.waiting).toContainText('Waiting for the network');
    await wikiServer.restart();
    await expect(parts.waiting).toBeHidden(NEXT_TRY);
    expect(await sandBox(request)).toMatchObject({ text: 'Written in a tunnel.', revision: 2 });
    expect(writes).toEqual(['PATCH 200']);
    await expect(parts.failures).toHaveCount(0);
  });
});

test('a conflict stays listed across a killed browser, and gives its text back', async ({
  profile,
  request,
}) => {
  let context = await profile.start();
  await logIn(context.request, 'basic');
  let page = await context.newPage();
  await openForm(page);
  await wiki(page).field('Text').fill('Mine.');
  await context.setOffline(true);
  await wiki(page).button('Save').click();
  await expect(wiki(page).waiting).toBeVisible();
  await logIn(request, 'editor');
  const theirs = { data: { text: 'Theirs.' }, headers: { 'If-Match': '"1"' } };
  await expect(await request.patch('/api/wiki/SandBox', theirs)).toBeOK();
  await context.setOffline(false);
  await expect(wiki(page).failures).toContainText('The page has changed');
  await profile.kill();

  context = await profile.start();
  await logIn(context.request, 'basic');
  page = await open(context, '/wiki/SandBox');
  const { failures, prose, button, field, main } = wiki(page);
  await expect(prose).toHaveText('Theirs.');
  await failures.getByText('Show the text').click();
  await expect(failures.getByText('Mine.')).toBeVisible();
  await page.setViewportSize({ width: 360, height: 800 });
  await expectAccessible(page);

  await button('Go on editing').click();
  await expect(field('Text')).toHaveValue('Mine.');
  await expect(main.getByRole('deletion')).toHaveText('Theirs.');
  expect(await sandBox(request)).toMatchObject({ text: 'Theirs.' });
  await button('Overwrite with mine').click();
  await expect(page.getByRole('region', { name: 'Details' })).toContainText('3, by basic');
  await expect(failures).toHaveCount(0);
  await expect(main).not.toContainText('not saved');
  expect(await sandBox(request)).toMatchObject({ text: 'Mine.' });
});

test('an expired login holds the queue, and another user never gets it', async ({
  context,
  page,
  request,
  wikiServer,
}) => {
  const { save, waiting, link, submitLogin, prose, account, button } = wiki(page);
  const writes = watchWrites(context);
  await logIn(page.request, 'basic');
  await openForm(page);
  await context.setOffline(true);
  await save('By basic alone.');
  await expect(waiting).toContainText('Waiting for the network');
  const database = new Database(wikiServer.database);
  database.exec('UPDATE sessions SET expires = 0');
  database.close();
  await context.setOffline(false);
  await expect(waiting).toContainText('Your login has expired');
  await page.reload();
  await expect(waiting).toContainText('Your login has expired');
  await expectAccessible(page);

  await link('Log in again').click();
  await submitLogin('editor');
  await expect(account).toContainText('editor');
  await page.reload();
  await expect(prose).toContainText('This page belongs to');
  await expect(waiting).toBeHidden();
  // Playwright refuses a question that nobody answers, so this gets through only unasked.
  await button('Log out').click();
  await account.getByRole('link', { name: 'Log in' }).click();
  expect(new Set(writes)).toEqual(new Set(['PATCH 401']));

  await submitLogin('basic');
  await expect
    .poll(() => sandBox(request))
    .toMatchObject({ text: 'By basic alone.', author: 'basic', revision: 2 });
  await expect(prose).toHaveText('By basic alone.');
});

test('two tabs send once, and agree on the text and on the user', async ({ context, page }) => {
  const writes = watchWrites(context);
  await logIn(page.request, 'basic');
  await openForm(page);
  const other = await open(context, '/wiki/SandBox');
  const [first, second] = [wiki(page), wiki(other)];

  await context.setOffline(true);
  await first.field('Title').fill('Beach');
  await first.save('From the first tab.');
  await expect(second.prose).toHaveText('From the first tab.');
  await expect(second.waiting).toContainText('Your changes to “Beach”');
  await context.setOffline(false);
  for (const tab of [page, other]) {
    await expect(tab.getByRole('region', { name: 'Details' })).toContainText('2, by basic');
    await expect(wiki(tab).pages.getByRole('link', { name: 'Beach' })).toBeVisible();
    await expect(wiki(tab).waiting).toBeHidden();
  }
  expect(writes).toEqual(['PATCH 200']);

  await second.tab('Edit').click();
  await second.field('Text').fill('Half a thought');
  await first.button('Log out').click();
  await expect(second.account).toHaveText('Log in');
  await first.account.getByRole('link', { name: 'Log in' }).click();
  await first.submitLogin('editor');
  await expect(second.account).toContainText('editor');
  await expect(second.field('Text')).toHaveValue('From the first tab.');
});

test('a new page and a rename wait too, and a logout asks while one is unsent', async ({
  context,
  page,
}) => {
  const { field, save, button, waiting, failures, account, pages } = wiki(page);
  const questions: string[] = [];
  const answer = (way: 'accept' | 'dismiss') =>
    page.once('dialog', (dialog) => (questions.push(dialog.message()), dialog[way]()));
  await logIn(page.request, 'basic');
  await page.goto('/wiki/SandBox/@@rename');
  await page.route('/api/**', (route) => route.abort());
  await field('New name').fill('Beach');
  await button('Rename').click();
  await expect(page).toHaveURL('/wiki/SandBox');
  await pages.getByRole('link', { name: 'New page' }).click();
  await field('Name').fill('FrontPage');
  await field('Title').fill('Taken');
  await save('Mine.');
  await expect(page).toHaveURL('/wiki/@@pages');
  await expect(waiting.getByRole('listitem')).toHaveText([
    'The new name “Beach” for SandBox',
    'The new page “Taken”',
  ]);

  await page.unrouteAll();
  await returnToTab(page);
  await expect(pages.getByRole('link', { name: 'Sandbox' })).toHaveAttribute('href', '/wiki/Beach');
  await expect(failures).toContainText('There is a page named FrontPage already.');
  answer('dismiss');
  await button('Log out').click();
  await expect.poll(() => questions).toEqual([expect.stringContaining('not reached the server')]);
  await expect(account).toContainText('basic');

  const other = wiki(await open(context, '/wiki/FrontPage'));
  await expect(other.failures).toHaveCount(1);
  answer('accept');
  await button('Discard').click();
  await expect(other.failures).toHaveCount(0);
  await button('Log out').click();
  await expect(account).toHaveText('Log in');
});
