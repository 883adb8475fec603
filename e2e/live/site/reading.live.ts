import { expectAccessible } from '../../support/axe';
import { watchHydration } from '../../support/hydration';
import { expect, test } from './cms';

for (const addOn of [false, true]) {
  test.describe(addOn ? 'with the add-on' : 'stock', () => {
    test.use({ addOn });

    test.describe('without scripts', () => {
      test.use({ javaScriptEnabled: false });

      test('a page has its blocks, picture, breadcrumbs and head', async ({ page }) => {
        await page.goto('/garden/guides/compost');

        await expect(page).toHaveTitle('Make compost · Riverside Garden');
        await expect(page.locator('main h2')).toHaveText([
          'One part green',
          'Two parts brown',
          'Turn it once a month',
          'Does it smell?',
        ]);
        await expect(page.getByAltText('Three wooden bays')).not.toHaveJSProperty(
          'naturalWidth',
          0,
        );
        await expect(page.getByLabel('You are here').locator('a')).toHaveText(['Home', 'Guides']);
        await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', page.url());
        await expect(page.locator('meta[name=description]')).toHaveAttribute('content', /peelings/);

        await page.getByRole('link', { name: 'sow seeds' }).click();
        await expect(page).toHaveURL('/garden/guides/sowing');
      });
    });

    test('the server answers with the right status', async ({ request }) => {
      const paths = ['visit/caf%C3%A9', 'guides/', 'missing', 'guides/pruning'];
      const answers = await Promise.all(paths.map((path) => request.get(`/garden/${path}`)));

      expect(answers.map((answer) => answer.status())).toEqual([200, 200, 404, 404]);
    });

    test('hydration asks for nothing, and keeps every element', async ({ page, apiRequests }) => {
      const { warnings, removed } = await watchHydration(page);
      await page.goto('/garden');
      await page.waitForLoadState('networkidle');

      await expect(page.getByLabel('Main').locator('a')).toContainText(['Visit', 'Guides', 'Join']);
      expect([warnings, await removed(), apiRequests]).toEqual([[], [], []]);
    });

    test('links in rich text, Back and the search work across origins', async ({ page }) => {
      await page.goto('/garden');
      const header = await page.locator('header').elementHandle();
      await page.getByRole('link', { name: 'the café', exact: true }).click();
      await expect(page.locator('h1')).toHaveText('The café');
      await page.goBack();
      await page.getByRole('link', { name: 'Search' }).click();
      await page.getByRole('searchbox').fill('Volunteers');
      await page.keyboard.press('Enter');

      await expect(page.locator('.garden-cards strong')).toHaveText(['The café']);
      expect(await header?.evaluate((node) => node.isConnected)).toBe(true);
    });

    for (const path of ['', '/guides/compost', '/@@search?q=compost']) {
      test(`axe finds nothing on /garden${path}`, async ({ page }) => {
        await page.emulateMedia({ reducedMotion: 'reduce' });
        await page.goto(`/garden${path}`);
        await expectAccessible(page);
      });
    }
  });
}

test('with the add-on a navigation is one request', async ({ page, apiRequests }) => {
  await page.goto('/garden');
  const steps = [
    ['the café', 'The café'],
    ['the compost', 'Make compost'],
    ['sow seeds', 'Sow your first seeds'],
  ];
  for (const [index, [name, title]] of steps.entries()) {
    await page.getByRole('link', { name, exact: true }).click();
    await expect(page.locator('h1')).toHaveText(title);
    await page.waitForLoadState('networkidle');
    expect(apiRequests).toHaveLength(index + 1);
  }
});

test('with the add-on the German pages are there', async ({ page }) => {
  await page.goto('/garden');
  await page.getByRole('link', { name: 'Deutsch' }).click();
  await expect(page.locator('h1')).toHaveText('Am Fluss wächst Gutes');
  await expect(page.locator('traverser-rich-text a').first()).toHaveAttribute('href', /\/de\//);
  await page.getByLabel('Hauptmenü').getByRole('link', { name: 'Ratgeber' }).click();

  await expect(page.locator('.garden-cards')).toContainText('Kompost machen');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
});
