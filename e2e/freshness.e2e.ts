import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { explorer } from './support/explorer';
import { returnToTab } from './support/return-to-tab';
import { expect, test } from './support/test';

test('a file changed on disk shows its new text when the tab gets focus', async ({
  page,
  folder,
}) => {
  const { source, main } = explorer(page);
  const file = join(folder, 'src/deep/draft.txt');
  try {
    writeFileSync(file, 'before');
    await page.goto('/files/src/deep/draft.txt');
    await expect(source).toHaveText('before');
    const view = await main.locator('app-source-view').elementHandle();

    writeFileSync(file, 'after');
    await expect(source).toHaveText('before');

    await returnToTab(page);
    await expect(source).toHaveText('after');
    expect(await view!.evaluate((element) => element.isConnected)).toBe(true);
  } finally {
    rmSync(file, { force: true });
  }
});

test('a page that failed offline shows when the network returns', async ({ page, context }) => {
  const { main, item, title } = explorer(page);
  await page.goto('/files/src');
  await expect(item('deep')).toBeVisible();
  await context.setOffline(true);
  await item('deep').click();
  await expect(main.getByRole('alert')).toBeVisible();
  await context.setOffline(false);
  await expect(title).toHaveText('deep');
});

test('a hover loads the file and its view, and the click asks for no context', async ({
  page,
  apiRequests,
}) => {
  const { item, title, source } = explorer(page);
  await page.goto('/files/src');
  await expect(item('main.ts')).toBeVisible();
  await page.waitForLoadState('networkidle');
  apiRequests.length = 0;

  const chunk = page.waitForRequest(/chunk-.*\.js/);
  await item('main.ts').hover();
  await chunk;
  await expect(title).toHaveText('src');
  expect(apiRequests).toEqual(['/api/files/src/main.ts']);

  await item('main.ts').click();
  await expect(source).toBeVisible();
  expect(apiRequests.filter((path) => path.endsWith('main.ts'))).toHaveLength(1);
});
