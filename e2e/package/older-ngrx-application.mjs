import { migrated, runKarma } from './migration.mjs';
import { buildAndVisit, expect } from './visit.mjs';

/**
 * Migrates an application of both older packages, with a store and effects of its own, and uses it.
 *
 * @param {{ folder: string, tarball: string }} given
 */
export async function olderNgrxApplication(given) {
  const application = await migrated(given, {
    source: 'older-ngrx-application',
    dependencies: {
      'angular-traversal': '^1.9.0',
      '@guillotinaweb/ngx-state-traverser': '^1.5.0',
      '@ngrx/store': '^21.0.0',
      '@ngrx/effects': '^21.0.0',
    },
    listed: [
      /Actions\.Traverse\(/,
      /UpdateTraverserResource/,
      /traverseTo="welcome"/,
      /<traverser-outlet/,
      /<traverser-tile/,
      /StoreModule\.forRoot/,
      /provideMockStore/,
    ],
  });
  await runKarma(application, 3);
  await buildAndVisit(application, use, { configuration: 'development' });
}

/**
 * @param {import('@playwright/test').Page} page
 * @param {string[]} requests
 */
async function use(page, requests) {
  const click = (name) => page.getByText(name, { exact: true }).click();
  const heading = page.locator('traverser-outlet h1');

  await page.goto('/en');
  expect(await page.evaluate('typeof Zone')).toBe('function');
  await expect(heading).toHaveText('Folder Home');
  await expect(page.locator('aside')).toHaveText('Tile for /');

  await click('Welcome');
  await expect(heading).toHaveText('Document Welcome in Home');
  await expect(page).toHaveURL('/en/welcome');
  await expect(page.locator('aside')).toHaveText('Tile for /welcome');
  await expect(page.locator('nav')).toHaveText('Welcome;');

  await click('Tag');
  await expect(page.locator('#tags')).toHaveText('new');

  await click('Print');
  await expect(page.locator('#mode')).toHaveText('print');

  await click('Edit');
  await expect(heading).toHaveText('Edit Welcome');
  await expect(page).toHaveURL('/en/welcome/@@edit');

  await page.getByLabel('Locked').check();
  await click('Start');
  await expect(page.locator('#refused')).toHaveText('/');
  await expect(page).toHaveURL('/en/welcome/@@edit');

  await page.getByLabel('Locked').uncheck();
  await click('Start');
  await expect(heading).toHaveText('Folder Home');
  await page.goBack();
  await expect(heading).toHaveText('Edit Welcome');

  await expect(page).toHaveTitle('Welcome');
  // The Resolver is state-first, so nothing was asked for twice. The third has the query.
  expect(requests).toEqual(['/', '/welcome', '/welcome']);
}
