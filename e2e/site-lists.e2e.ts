import type { Page } from '@playwright/test';
import { watchHydration } from './support/hydration';
import { test } from './support/site';
import { expect } from './support/test';

const items = (from: number) => Array.from({ length: 20 }, (_, at) => `/item-${from + at}`);
const site = {
  '/v1/list': { title: 'List', items: items(0), next: '/api/second' },
  '/v1/second': { items: items(20), next: '/api/third' },
  '/v1/third': { items: items(40) },
  '/v1/item-3': { title: 'Three' },
  '/v1/item-40': { title: 'Forty' },
  '/v1/login': { title: 'Login' },
};
const scrollY = (page: Page) => page.evaluate(() => Math.round(window.scrollY));

test.beforeEach(({ backend }) => void (backend.resources = site));

test('Back finds all three pages of a list, where it was left, with no kept view', async ({
  page,
}) => {
  const rows = page.getByRole('listitem');
  await page.goto('/list/@@list');
  for (const count of [40, 60]) {
    await page.getByRole('button', { name: 'More' }).click();
    await expect(rows).toHaveCount(count);
  }
  await page.evaluate(() => scrollTo(0, 2200));
  await page.getByRole('link', { name: '/item-40' }).click();
  await expect(page.locator('h1')).toHaveText('Forty');
  await page.goBack();
  await expect(rows).toHaveCount(60);
  await expect.poll(() => scrollY(page)).toBe(2200);
});

test('a list keeps its pages and its place while a tile opens and closes', async ({ page }) => {
  const [rows, tile] = [page.getByRole('listitem'), page.locator('section traverser-tile')];
  await page.goto('/list/@@list');
  for (const count of [40, 60]) {
    await page.getByRole('button', { name: 'More' }).click();
    await expect(rows).toHaveCount(count);
  }
  await page.evaluate(() => scrollTo(0, 2200));
  for (const close of [() => page.goBack(), () => page.getByText('Close').click()]) {
    await rows.nth(40).getByText('Beside').click();
    await expect(tile).toHaveText('About Forty');
    expect([await rows.count(), await scrollY(page)]).toEqual([60, 2200]);
    await close();
    await expect(tile).toBeEmpty();
    expect([await rows.count(), await scrollY(page)]).toEqual([60, 2200]);
  }
  await page.getByRole('link', { name: '/item-40' }).click();
  await expect(page.locator('h1')).toHaveText('Forty');
  await page.goBack();
  await expect(rows).toHaveCount(60);
  await expect.poll(() => scrollY(page)).toBe(2200);
});

test('the server renders a tile in the URL, and the browser keeps its elements', async ({
  page,
  backend,
}) => {
  const { warnings, removed } = await watchHydration(page);
  const response = await page.goto('/list/@@list?open=/item-3');
  const html = await response!.text();
  expect(html).toContain('About Three');
  expect(html).toContain('href="/list/@@list?open=/item-4"');
  await page.waitForLoadState('networkidle');
  await expect(page.locator('section traverser-tile')).toHaveText('About Three');
  expect({ warnings, removed: await removed() }).toEqual({ warnings: [], removed: [] });
  expect(backend.requests.map(({ url }) => url)).toEqual(['/v1/list', '/v1/item-3']);

  await page.getByText('Close').click();
  await expect(page).toHaveURL('/list/@@list');
  await page.goBack();
  await expect(page.locator('section traverser-tile')).toHaveText('About Three');
});

for (const [value, text] of [
  ['/missing', 'No /missing'],
  ['//example.test/a', 'example.test'],
  ['/members', 'About Login'],
  ['/refused', /^$/],
] as const) {
  test(`${value} as a tile’s address leaves the page whole`, async ({ page }) => {
    const response = await page.goto(`/list/@@list?open=${value}`);
    expect(response?.status()).toBe(200);
    await page.waitForLoadState('networkidle');
    await expect(page.getByRole('listitem')).toHaveCount(20);
    await expect(page.locator('section traverser-tile')).toContainText(text);
  });
}
