import { migrated, runKarma } from './migration.mjs';
import { notesBackend } from './notes-backend.mjs';
import { buildAndVisit, expect } from './visit.mjs';

/** @typedef {import('@playwright/test').Page} Page */

/**
 * Migrates an application of angular-traversal that has no store, runs its specs, and uses it.
 *
 * @param {{ folder: string, tarball: string }} given
 */
export async function olderApplication(given) {
  const application = await migrated(given, {
    source: 'older-application',
    dependencies: { 'angular-traversal': '^1.9.0' },
    listed: [
      /contextPath \+ '\/@publish'/,
      /traverseTo="@@login"/,
      /extends BasicHttpResolver/,
      /traverser\.resolve\(/,
      /<traverser-outlet/,
      /<traverser-tile/,
      /provideStore\(/,
      /provideStore\(/,
      /\.sort\(/,
      /provide: Traverser/,
      /spyOn\(traverser/,
    ],
  });
  await runKarma(application, 7);
  // NgRx freezes, and Angular reports NG0100, only in development.
  for (const configuration of ['development', 'production'])
    await buildAndVisit(application, use, { configuration, backend: notesBackend() });
}

/** @param {Page} page */
async function use(page) {
  const heading = page.locator('main h1');
  /** @param {string} name */
  const click = (name) => page.getByText(name, { exact: true }).click();
  /** @type {(label: string, text: string) => Promise<void>} */
  const enter = async (label, text) => {
    await page.getByLabel(label).fill(text);
    await page.getByLabel(label).press('Enter');
  };

  // The interceptor's flag shows in the root component while the first page loads.
  const [firstRequest] = await Promise.all([holdRequest(page), page.goto('/')]);
  await expect(page.getByRole('status')).toHaveText('Loading…');
  await firstRequest.continue();

  // The marker is '', and a subscription and two timers set fields later.
  await expect(heading).toHaveText('Orchard');
  await expect(page.getByText('Featured: Pears')).toBeVisible();
  await expect(page.getByText('Tip: try the search')).toBeVisible();
  await expect(page.locator('footer')).toHaveText('You are at /');
  await expect(page.getByRole('status')).toBeHidden();

  await click('Notes');
  await expect(page.locator('li')).toHaveText(['Apples', 'Pears']);
  await expect(page.locator('footer')).toHaveText('You are at /notes');

  await enter('Search', 'Pea');
  await expect(page.locator('li')).toHaveText(['Pears']);
  await enter('Search', 'App');
  await expect(heading).toHaveText('Results for App');
  await expect(page.locator('li')).toHaveText(['Apples']);
  await page.goBack();
  await expect(page.locator('li')).toHaveText(['Pears']);

  await click('Pears');
  await click('Sharing');
  await expect(page.locator('#sharing')).toHaveText('Refused with 401');
  await expect(heading).toHaveText('Pears');
  await click('Log in');
  await enter('Name', 'editor');
  await click('Sharing');
  await expect(page.locator('#sharing')).toHaveText('Shared with editor');
  await expect(heading).toHaveText('Pears');

  // The Resolver gives the draft for one view, and the page for the other.
  await click('Preview');
  await expect(page.locator('#text')).toHaveText('Overripe');
  await click('Close');
  await expect(page.locator('#text')).toHaveText('Ripe');
  await click('Preview');
  await click('Publish');
  await expect(page).toHaveURL('/notes/pears');
  await expect(page.locator('#text')).toHaveText('Overripe');

  // The forms read the query once, so each navigation must make a new one.
  await click('Edit');
  await expect(page.getByLabel('Value')).toHaveValue('Pears');
  await click('Text');
  await expect(heading).toHaveText('Edit the text');
  await page.getByLabel('Value').fill('A mistake');
  await click('Start over');
  await expect(page.getByLabel('Value')).toHaveValue('Overripe');
  await enter('Value', 'Picked');
  await expect(page.locator('#text')).toHaveText('Picked');

  await click('Up');
  await click('Add');
  await click('Document');
  await expect(heading).toHaveText('Add Document');
  await enter('Title', 'Figs');
  await expect(page).toHaveURL('/notes/figs');
  await page.reload();
  await expect(heading).toHaveText('Figs');
  await click('Up');
  await expect(page.locator('li')).toHaveText(['Apples', 'Figs', 'Pears']);
}

/**
 * @param {Page} page
 * @returns {Promise<import('@playwright/test').Route>} the next request to the backend, not sent yet
 */
function holdRequest(page) {
  return new Promise((resolve) => void page.route('**/api/**', resolve, { times: 1 }));
}
