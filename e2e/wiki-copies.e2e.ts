import { hold } from './support/slow-backend';
import { expect, logIn, test, wiki } from './support/wiki';

test.beforeEach(({ page }) => logIn(page.request, 'basic'));

test('a new title is in the list of pages before the server has answered', async ({ page }) => {
  const { field, button, pages } = wiki(page);
  await page.goto('/wiki/SandBox/@@edit');
  const release = await hold(page, '/api/wiki/SandBox');
  await hold(page, '/api/wiki');
  await field('Title').fill('Beach');
  await button('Save').click();
  await expect(pages.getByRole('link', { name: 'Beach' })).toBeVisible();

  release();
  await expect(page.getByRole('region', { name: 'Details' })).toContainText('2, by basic');
  await expect(pages.getByRole('link', { name: 'Beach' })).toBeVisible();
});

test('a refused title leaves the list again', async ({ page }) => {
  const { field, button, pages, alert } = wiki(page);
  await page.goto('/wiki/SandBox/@@edit');
  await page.route('/api/wiki/SandBox', (route) => route.fulfill({ status: 422, json: {} }));
  const release = await hold(page, '/api/wiki/SandBox');
  await field('Title').fill('Beach');
  await button('Save').click();
  await expect(pages.getByRole('link', { name: 'Beach' })).toBeVisible();
  release();
  await expect(alert).toBeVisible();
  await expect(pages.getByRole('link', { name: 'Sandbox' })).toBeVisible();
});

test('a new name is in the list’s link before the list has loaded again', async ({ page }) => {
  const { field, button, pages } = wiki(page);
  const link = pages.getByRole('link', { name: 'Sandbox' });
  await page.goto('/wiki/SandBox/@@rename');
  await hold(page, '/api/wiki');
  await field('New name').fill('Café');
  await button('Rename').click();
  await expect(link).toHaveAttribute('href', '/wiki/Caf%C3%A9');
  await expect(link).toHaveAttribute('aria-current', 'page');
});
