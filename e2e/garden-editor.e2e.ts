import type { Page } from '@playwright/test';
import { startServer } from './support/server';
import { expect, test as base } from './support/test';

// Edits last as long as the server.
const test = base.extend({
  baseURL: async ({ folder }, use) => {
    const server = await startServer(folder);
    await use(server.url);
    await server.stop();
  },
});

async function openEditor(page: Page, path: string) {
  await page.goto(`/editor${path}`);
  const preview = page.frameLocator('iframe');
  await expect(preview.getByText('You are seeing drafts.')).toBeVisible();
  await expect(preview.locator('[ngh]')).toHaveCount(0);
  return preview;
}

const titleOf = (page: Page) => page.getByLabel('Title').first();
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

test('typing changes the preview in place, where it is scrolled to', async ({ page }) => {
  const preview = await openEditor(page, '/guides/compost');
  const callout = preview.locator('app-callout-block');
  await callout.scrollIntoViewIfNeeded();
  const element = await callout.elementHandle();
  const scrolled = await callout.evaluate(() => scrollY);

  await page.getByRole('group', { name: 'callout' }).getByLabel('Title').fill('<b>Wet?</b>');

  await expect(callout.locator('h2')).toHaveText('<b>Wet?</b>');
  expect(scrolled).toBeGreaterThan(0);
  expect(await element?.evaluate((node) => [node.isConnected, scrollY])).toEqual([true, scrolled]);
});

test("blocks are added, moved and removed, and an editor's HTML runs no script", async ({
  page,
}) => {
  const preview = await openEditor(page, '/visit/café');
  await press(page, 'Add text');
  const added = page.getByRole('group', { name: 'text 2' });
  await added.getByLabel('HTML').fill('<p>Cake<img src="x" alt="" onerror="throw 1"></p>');
  await added.getByRole('button', { name: 'Move up' }).click();
  await expect(preview.locator('app-text-block')).toHaveText([/Cake/, /Volunteers/]);
  await expect(preview.locator('[onerror]')).toHaveCount(0);

  await page.getByRole('group', { name: 'text 2' }).getByRole('button', { name: 'Remove' }).click();
  await expect(preview.locator('app-text-block')).toHaveText(['Cake']);
});

test('visitors see a draft only once it is published', async ({ page, request }) => {
  await openEditor(page, '/guides/pruning');
  await titleOf(page).fill('Prune apples');
  await press(page, 'Save draft');
  await expect(page.getByRole('status')).toHaveText('Draft');
  expect((await request.get('/garden/guides/pruning')).status()).toBe(404);

  await page.getByRole('link', { name: 'See what visitors see' }).click();
  await expect(page.locator('h1')).toHaveText('Nothing grows here');
  await page.reload();
  await expect(page.locator('h1')).toHaveText('Nothing grows here');

  await openEditor(page, '/guides/pruning');
  await press(page, 'Publish');
  await expect(page.getByRole('status')).toHaveText('Published');
  await page.getByRole('link', { name: 'See what visitors see' }).click();
  await expect(page.locator('h1')).toHaveText('Prune apples');
});

test("a save over someone else's keeps the text, and asks first", async ({ page, request }) => {
  await openEditor(page, '/join');
  await request.patch('/api/editor/join', { data: { title: 'Theirs', summary: '', blocks: [] } });
  await titleOf(page).fill('Mine');
  await press(page, 'Save draft');

  await expect(page.getByRole('alert')).toContainText('Save again to overwrite');
  await expect(titleOf(page)).toHaveValue('Mine');
  await press(page, 'Save draft');
  await expect(page.getByRole('status')).toHaveText('Draft');
  expect(await (await request.get('/api/editor/join')).json()).toMatchObject({ title: 'Mine' });
});

test('leaving with unsaved changes asks first', async ({ page }) => {
  await openEditor(page, '/join');
  await titleOf(page).fill('Unsaved');
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
  await page.getByRole('link', { name: 'Wiki' }).click();
  await asked;

  await expect(titleOf(page)).toHaveValue('Unsaved');
  await expect(page).toHaveURL('/editor/join');
});
