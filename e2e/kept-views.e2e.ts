import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { explorer } from './support/explorer';
import { returnToTab } from './support/return-to-tab';
import { expect, test } from './support/test';

test('Back finds a listing with its filter, its place and its focus', async ({ page }) => {
  const { filter, item, title, breadcrumbs } = explorer(page);
  const scrollY = () => page.evaluate(() => window.scrollY);
  await page.goto('/files/many');
  await filter.fill('1');
  await expect(item('item-2.txt')).toHaveCount(0);
  await item('item-91.txt').evaluate((link) => link.scrollIntoView({ block: 'center' }));
  const left = await scrollY();
  expect(left).toBeGreaterThan(100);
  await item('item-91.txt').click();
  await expect(title).toHaveText('item-91.txt');

  await page.goBack();
  await expect(filter).toHaveValue('1');
  await expect(page).toHaveTitle('many');
  await expect(item('item-91.txt')).toBeFocused();
  await expect.poll(scrollY).toBe(left);

  await page.goForward();
  await expect(title).toHaveText('item-91.txt');
  await breadcrumbs.getByText('many').click();
  await expect(filter).toHaveValue('');
  await expect(item('item-2.txt')).toBeVisible();
});

test('a kept listing comes back with what changed meanwhile', async ({ page, folder }) => {
  const { filter, item, title } = explorer(page);
  await page.goto('/files/docs');
  await filter.fill('.txt');
  await item('notes.txt').click();
  await expect(title).toHaveText('notes.txt');
  const added = join(folder, 'docs/added.txt');
  writeFileSync(added, '');
  try {
    await returnToTab(page);
    await page.goBack();
    await expect(item('added.txt')).toBeVisible();
    await expect(item('guide.md')).toHaveCount(0);
  } finally {
    rmSync(added);
  }
});

test('a kept listing outlives a visit to another area, and keeps its README', async ({ page }) => {
  const { filter, main } = explorer(page);
  await page.goto('/files');
  await filter.fill('docs');
  await page.getByRole('navigation', { name: 'Areas' }).getByText('Wiki').click();
  await expect(page).toHaveURL('/wiki/FrontPage');
  await page.goBack();
  await expect(filter).toHaveValue('docs');
  await expect(main.getByRole('heading', { name: 'Sample folder' })).toBeVisible();
});
