import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { devtools } from './support/devtools';
import { explorer } from './support/explorer';
import { renderInBrowser } from './support/hydration';
import { expect, test } from './support/test';

test('breadcrumbs, siblings and details share one request a key', async ({ page, apiRequests }) => {
  const { breadcrumbs, siblings, details } = explorer(page);
  const { toggle, keys } = devtools(page);
  await renderInBrowser(page);
  await page.goto('/files/docs/notes.txt');
  await expect(breadcrumbs).toHaveText(['sample', 'docs', 'notes.txt']);
  await expect(siblings).toHaveText(['guide.md', 'notes.txt']);
  await expect(details).toContainText('12 B');

  await toggle.click();
  await expect(keys).toHaveText(['/files/docs/notes.txt', '/files', '/files/docs']);
  expect(apiRequests.sort()).toEqual([
    '/api/files/',
    '/api/files/docs',
    '/api/files/docs/notes.txt',
  ]);
});

test('siblings and details follow the navigation', async ({ page }) => {
  const { item, siblings, details, breadcrumbs } = explorer(page);
  await page.goto('/files/src');
  await expect(details).toContainText('Folder');
  await item('main.ts').click();
  await expect(siblings).toHaveText(['deep', 'main.ts']);
  await expect(details).toContainText('Source');
  await siblings.first().click();
  await expect(breadcrumbs).toHaveText(['sample', 'src', 'deep']);
});

test('@@raw loads its chunk on demand, and no context', async ({ page, apiRequests }) => {
  const { main, tab, breadcrumbs } = explorer(page);
  await page.goto('/files/docs/guide.md');
  await expect(breadcrumbs).toHaveCount(3);
  await expect(tab('Raw')).toBeVisible();
  apiRequests.length = 0;

  const chunk = page.waitForRequest(/chunk-.*\.js/);
  await tab('Raw').click();
  await chunk;
  await expect(main.locator('pre')).toContainText('# The guide');
  await expect(page).toHaveURL('/files/docs/guide.md/@@raw');
  expect(apiRequests).toEqual([]);

  await page.reload();
  await expect(tab('Raw')).toHaveAttribute('aria-current', 'page');
});

test('Refresh shows what has changed on disk', async ({ page, folder }) => {
  const { source, siblings, refresh, title } = explorer(page);
  const file = (name: string) => join(folder, 'src/deep', name);
  try {
    writeFileSync(file('a.txt'), 'before');
    await page.goto('/files/src/deep/a.txt');
    await expect(source).toHaveText('before');
    await expect(siblings).toHaveText(['er', 'a.txt']);

    writeFileSync(file('a.txt'), 'after');
    writeFileSync(file('b.txt'), '');
    await refresh.click();
    await expect(source).toHaveText('after');
    await expect(siblings).toHaveText(['er', 'a.txt', 'b.txt']);

    rmSync(file('a.txt'));
    await refresh.click();
    await expect(title).toHaveText('Nothing lives here');

    writeFileSync(file('a.txt'), 'back again');
    await refresh.click();
    await expect(source).toHaveText('back again');
  } finally {
    for (const name of ['a.txt', 'b.txt']) rmSync(file(name), { force: true });
  }
});

for (const [path, above] of [
  ['/files/docs/missing.md', 'docs'],
  ['/files/.env', 'sample'],
  ['/files/links/to-secret.txt', 'links'],
  ['/elsewhere', /No routes/],
] as const) {
  test(`${path} is a 404 page with a way out`, async ({ page, apiRequests }) => {
    const { main, title } = explorer(page);
    await page.goto(path);
    await expect(title).toHaveText('Nothing lives here');
    await expect(main).toContainText(path);
    await expect(page).toHaveURL(path);
    await main.getByRole('link', { name: 'Go up a level' }).click();
    await expect(title).toHaveText(above);
    expect(apiRequests).toEqual([...new Set(apiRequests)]);
  });
}

test('a lost connection shows an error whose retry works', async ({ page }) => {
  const { main, item, title } = explorer(page);
  await page.goto('/files/src');
  await expect(item('deep')).toBeVisible();
  // With no `online` event to follow, which would mend the page by itself.
  await page.route('/api/**', (route) => route.abort());
  await item('deep').click();
  await expect(main.getByRole('alert')).toBeVisible();
  await page.unroute('/api/**');
  await main.getByRole('button', { name: /again|retry/i }).click();
  await expect(title).toHaveText('deep');
});

test('an address that cannot be decoded leaves the application working', async ({ page }) => {
  await page.goto('/files/caf%E9');
  await expect(page.getByRole('alert')).toContainText('UTF-8');
  await page.getByRole('navigation', { name: 'Areas' }).getByText('Files').click();
  await expect(explorer(page).title).toHaveText('sample');
});

test('a jump in Redux DevTools restores page, tile and URL', async ({ page }) => {
  // Stands in for the browser extension.
  await page.addInitScript(() => {
    const ignore = () => undefined;
    const monitor = { actions: 0, tell: ignore };
    const connection = {
      init: ignore,
      unsubscribe: ignore,
      subscribe: (listener) => (monitor.tell = listener),
      send: (lifted) => (monitor.actions = lifted?.action ? monitor.actions + 1 : monitor.actions),
    };
    // A reducer that is added takes a place in the list too, and is told by way of the whole state.
    const send = (_action, { currentStateIndex }) => (monitor.actions = currentStateIndex);
    const extension = { connect: () => connection, send };
    Object.assign(window, { monitor, __REDUX_DEVTOOLS_EXTENSION__: extension });
  });
  const { title, item, details, breadcrumbs } = explorer(page);
  await page.goto('/files/src');
  await expect(breadcrumbs).toHaveText(['sample', 'src']);
  const index = await page.evaluate('monitor.actions');
  await item('main.ts').click();
  await expect(details).toContainText('Source');

  await page.evaluate(`monitor.tell({ type: 'START' });
    monitor.tell({ type: 'DISPATCH', payload: { type: 'JUMP_TO_STATE', index: ${index} } })`);
  await expect(title).toHaveText('src');
  await expect(details).toContainText('Folder');
  await expect(page).toHaveURL('/files/src');
});
