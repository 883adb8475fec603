import type { Page } from '@playwright/test';
import { hydrated } from '../../support/hydration';
import { expect, test } from './cms';

const DRAFT = 'Prune in winter';

/** Each logs in to the CMS's own admin, and opens the draft's preview from the list of pages. */
const OPEN_PREVIEW: Record<string, (page: Page, origin: string) => Promise<void>> = {
  async wagtail(page, origin) {
    await page.goto(`${origin}/admin/pages/search/?q=Prune`);
    await page.getByLabel('Username').fill('admin');
    await page.locator('input[type=password]').fill('admin');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: `More options for '${DRAFT}'` }).click();
    await page.getByRole('link', { name: /draft version/ }).click();
  },

  async wordpress(page, origin) {
    await page.request.get(`${origin}/wp-login.php`);
    await page.request.post(`${origin}/wp-login.php`, { form: { log: 'admin', pwd: 'admin' } });
    await page.goto(`${origin}/wp-admin/edit.php?post_type=page&post_status=draft`);
    await page.getByRole('row', { name: DRAFT }).hover();
    await page.getByRole('link', { name: `Preview “${DRAFT}”` }).click();
  },
};

test("the admin's preview shows drafts on every page, until it is left", async ({
  page,
  sites,
  baseURL,
}, { project }) => {
  const opened = page.waitForResponse((response) => response.url().startsWith(`${baseURL}/garden`));
  await OPEN_PREVIEW[project.name](page, sites.origin);

  expect((await opened).headers()).toMatchObject({
    'cache-control': expect.stringContaining('no-store'),
    'referrer-policy': 'no-referrer',
  });
  await expect(page.locator('h1')).toHaveText(DRAFT);
  await hydrated(page);
  await expect(page).toHaveURL((url) => !url.searchParams.has('preview'));

  await page.getByLabel('Main').getByRole('link', { name: 'Guides' }).click();
  await expect(page.locator('.garden-cards')).toContainText(DRAFT);
  await page.reload();
  await expect(page.locator('.garden-cards')).toContainText(DRAFT);

  await page.getByRole('button', { name: 'Leave the preview' }).click();
  await expect(page.locator('.garden-cards strong')).toHaveText([
    'Make compost',
    'Sow your first seeds',
  ]);
});
