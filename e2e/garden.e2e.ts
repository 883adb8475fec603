import { watchHydration } from './support/hydration';
import { expect, test } from './support/test';

test('the server renders nested and lazy blocks, and hydration keeps them', async ({
  page,
  apiRequests,
}) => {
  const { warnings, removed } = await watchHydration(page);
  await page.goto('/garden');

  await expect(page.locator('[data-block=column] h2')).toHaveText(['Grow', 'Learn', 'Share']);
  await expect(page.locator('.garden-cards strong')).toHaveText(['Visit', 'Guides', 'Join']);
  expect([warnings, await removed(), apiRequests]).toEqual([[], [], []]);
});

test('a link in rich text navigates with one request', async ({ page, apiRequests }) => {
  await page.goto('/garden');
  await page.getByRole('link', { name: 'the café', exact: true }).click();

  await expect(page.locator('h1')).toHaveText('The café');
  await expect(page.getByLabel('You are here').getByRole('link')).toHaveText(['Home', 'Visit']);
  expect(apiRequests).toEqual(['/api/garden/visit/caf%C3%A9']);
});

test('the other language has the same page, with its own menu and head', async ({ page }) => {
  await page.goto('/garden/guides/compost');
  await page.getByRole('link', { name: 'Deutsch' }).click();

  await expect(page).toHaveTitle('Kompost machen · Garten am Fluss');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(page.getByLabel('Hauptmenü')).toContainText('Ratgeber');
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', page.url());
  await expect(page.locator('link[hreflang=en]')).toHaveAttribute('href', /\/guides\/compost$/);

  await page.getByRole('link', { name: 'Zurück zur Demo' }).click();
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  await expect(page.locator('link[hreflang], script[type="application/ld+json"]')).toHaveCount(0);
});

test('the search takes any text, and finds no draft', async ({ page }) => {
  await page.goto('/garden/@@search');
  const search = async (words: string) => {
    await page.getByRole('searchbox').fill(words);
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL((url) => url.searchParams.get('q') === words);
  };

  for (const words of ['prune', '100% <b> & #?']) {
    await search('TEA leaves');
    await expect(page.locator('.garden-cards strong')).toHaveText(['The café']);
    await search(words);
    await expect(page.getByRole('status')).toHaveText('Nothing was found. Try another word.');
  }
});

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('the search works', async ({ page }) => {
    await page.goto('/garden/de/@@search');
    await page.getByRole('searchbox').fill('Pilze');
    await page.keyboard.press('Enter');

    await expect(page.locator('.garden-cards strong')).toHaveText(['Kompost machen']);
  });
});
