import { expectAccessible } from './support/axe';
import { explorer } from './support/explorer';
import { expect, test } from './support/test';

test('a file opens beside its listing, and Back, Forward and a reload follow', async ({
  page,
  apiRequests,
}) => {
  const { opener, panel, title, filter } = explorer(page);
  await page.goto('/files/docs');
  await expect(panel).toBeHidden();
  await filter.fill('.');
  await expect(opener('notes.txt')).toHaveAttribute(
    'href',
    '/files/docs?open=/files/docs/notes.txt',
  );
  await opener('notes.txt').click();
  await expect(panel).toContainText('Plain notes');
  await expect(page).toHaveURL('/files/docs?open=/files/docs/notes.txt');
  await expect(filter).toHaveValue('.');
  expect(apiRequests).toEqual(['/api/files/docs/notes.txt']);

  await page.goBack();
  await expect(panel).toBeHidden();
  await page.goForward();
  await expect(panel).toContainText('Plain notes');
  await page.reload();
  await expect(panel).toContainText('Plain notes');
  await expect(title).toHaveText('docs');
  await expect(page).toHaveTitle('docs');
  await expectAccessible(page);

  await panel.getByRole('link', { name: 'notes.txt' }).click();
  await expect(title).toHaveText('notes.txt');
  await expect(panel).toBeHidden();
  await page.goBack();
  await expect(panel).toContainText('Plain notes');
});

test('opening and closing the panel does not scroll the page', async ({ page }) => {
  const { opener, panel } = explorer(page);
  const scrollY = () => page.evaluate(() => window.scrollY);
  await page.goto('/files/many');
  await opener('item-60.txt').evaluate((link) => link.scrollIntoView({ block: 'center' }));
  const left = await scrollY();
  expect(left).toBeGreaterThan(1000);
  await opener('item-60.txt').click();
  await expect(panel).toContainText('item-60.txt');
  await expect(opener('item-60.txt')).toBeFocused();
  expect(await scrollY()).toBe(left);
  await panel.getByRole('link', { name: 'Close' }).click();
  await expect(panel).toBeHidden();
  await expect(page).toHaveURL('/files/many');
  expect(await scrollY()).toBe(left);
});

test('names that need encoding open in the panel, after a reload too', async ({ page }) => {
  const { opener, panel } = explorer(page);
  await page.goto('/files/odd');
  for (const name of ['%41.txt', 'c#.txt', '日本語 🎉.txt', "a+b&c=d;e,f'$!.txt", '@@raw']) {
    await opener(name).click();
    await expect(panel).toContainText(`This is ${name}`);
    await page.reload();
    await expect(panel).toContainText(`This is ${name}`);
  }
});

test('a missing file fails in the panel alone, which can be closed', async ({ page }) => {
  const { panel, item } = explorer(page);
  await page.goto('/files/docs?open=gone.txt');
  await expect(panel).toContainText('/files/docs/gone.txt');
  await expect(item('notes.txt')).toBeVisible();
  await panel.getByRole('link', { name: 'Close' }).click();
  await expect(page).toHaveURL('/files/docs');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the panel opens and closes by its links', async ({ page }) => {
    const { opener, panel } = explorer(page);
    await page.goto('/files/docs');
    await opener('notes.txt').click();
    await expect(panel).toContainText('Plain notes');
    await panel.getByRole('link', { name: 'Close' }).click();
    await expect(panel).toBeHidden();
  });
});
