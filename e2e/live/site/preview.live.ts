import type { FrameLocator, Page } from '@playwright/test';
import { hydrated } from '../../support/hydration';
import { expect, test } from './cms';

const DRAFT = 'Prune in winter';

/** Opens a page's form in Wagtail's admin, and gives the frame that its preview panel shows. */
async function openPanel(page: Page, origin: string, title: string): Promise<FrameLocator> {
  await page.goto(`${origin}/admin/pages/search/?q=${title}`);
  await page.getByLabel('Username').fill('admin');
  await page.locator('input[type=password]').fill('admin');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: title, exact: true }).click();
  await page.getByRole('button', { name: 'Toggle preview' }).click();
  const panel = page.frameLocator('#w-preview-iframe');
  await expect(panel.locator('h1')).toHaveText(title);
  await expect(panel.locator('[ngh]')).toHaveCount(0);
  return panel;
}

/** Each logs in to the CMS's own admin, and opens the draft's preview. */
const OPEN_PREVIEW: Record<string, (page: Page, origin: string) => Promise<void>> = {
  async wagtail(page, origin) {
    await openPanel(page, origin, DRAFT);
    const link = page.getByRole('link', { name: 'Preview in new tab' });
    await page.goto(origin + (await link.getAttribute('href'))?.replace(origin, ''));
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

test("@wagtail the admin's panel follows an edit, and stays where it is scrolled to", async ({
  page,
  sites,
}) => {
  const panel = await openPanel(page, sites.origin, 'Sow your first seeds');
  // Wagtail begins to watch the form a while after it has loaded.
  await expect(async () => {
    await page.getByPlaceholder('Page title').fill(`Sow ${Date.now()}`);
    await expect(panel.locator('h1')).toHaveText(/Sow \d/, { timeout: 5000 });
  }).toPass();
  await panel.locator('body').evaluate(() => scrollTo(0, 100));
  await page.getByPlaceholder('Page title').fill('Sow beans');

  await expect(panel.locator('h1')).toHaveText('Sow beans');
  await expect.poll(() => panel.locator('body').evaluate(() => scrollY)).toBe(100);
});
