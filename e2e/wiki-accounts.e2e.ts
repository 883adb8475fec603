import { devtools } from './support/devtools';
import Database from 'libsql';
import { expect, logIn, test, wiki } from './support/wiki';

test('a refused view asks for a login under its own URL, and then shows', async ({ page }) => {
  const { main, alert, field, submitLogin, account } = wiki(page);
  await page.goto('/wiki/FrontPage/@@edit');
  await expect(main.getByRole('term')).toHaveText(['editor / editor', 'basic / basic']);

  await submitLogin('editor', 'wrong');
  await expect(alert).toHaveText('The name or the password is wrong.');
  await submitLogin('editor');
  await expect(field('Title')).toHaveValue('Welcome to the wiki');
  await expect(account).toContainText('editor');
  await expect(page).toHaveURL('/wiki/FrontPage/@@edit');
});

test('@@login returns to the view that it was opened from', async ({ page }) => {
  const { account, submitLogin, tabs, title, button } = wiki(page);
  await page.goto('/wiki/SandBox/@@history');
  await expect(tabs).toHaveText(['Read', 'History']);
  await account.getByRole('link', { name: 'Log in' }).click();
  await submitLogin('basic');
  await expect(page).toHaveURL('/wiki/SandBox/@@history');
  await expect(tabs).toHaveText(['Read', 'Edit', 'History']);

  await button('Log out').click();
  await expect(tabs).toHaveText(['Read', 'History']);
  await page.goto('/wiki/NoPage/@@login');
  await submitLogin('basic');
  await expect(title).toHaveText('NoPage does not exist yet');
  await expect(page).toHaveURL('/wiki/NoPage');
});

test("a basic user is refused another's page, and may switch accounts", async ({ page }) => {
  const { title, tabs, link, submitLogin, field } = wiki(page);
  await logIn(page.request, 'basic');
  await page.goto('/wiki/FrontPage');
  await expect(tabs).toHaveText(['Read', 'History']);
  await page.goto('/wiki/FrontPage/@@edit');
  await expect(title).toHaveText('This page is not yours to change');

  await link('Switch accounts').click();
  await submitLogin('editor');
  await expect(field('Title')).toHaveValue('Welcome to the wiki');
});

test('a logout leaves nothing of the user in the store', async ({ page }) => {
  const { link, tabs, title, button, account } = wiki(page);
  const { toggle, panel: cache } = devtools(page);
  await logIn(page.request, 'editor');
  await page.goto('/wiki/FrontPage');
  await link('HowItWorks').click();
  await expect(title).toHaveText('How it works');
  await toggle.click();
  await expect(cache).toContainText('/wiki/FrontPage');

  await button('Log out').click();
  await expect(account).toHaveText('Log in');
  await expect(cache).not.toContainText('/wiki/FrontPage');
  await page.goBack();
  await expect(title).toHaveText('Welcome to the wiki');
  await expect(tabs).toHaveText(['Read', 'History']);
});

test('text outlives the end of its session', async ({ page }) => {
  const { field, save, link, submitLogin, prose } = wiki(page);
  await logIn(page.request, 'basic');
  await page.goto('/wiki/SandBox/@@edit');
  await field('Text').waitFor();
  await page.request.delete('/api/session');

  await save('Written too late.');
  await link('Log in again').click();
  const saved = page.waitForResponse(
    (response) => response.request().method() === 'PATCH' && response.status() !== 401,
  );
  await submitLogin('basic');
  expect((await saved).status()).toBe(200);
  await expect(prose).toHaveText('Written too late.');
});

test('@@login leaves one history entry for the page, however it ends', async ({ page }) => {
  const { account, link, button, submitLogin, title, tabs } = wiki(page);
  await page.goto('/wiki/FrontPage');
  await link('HowItWorks').click();
  await expect(title).toHaveText('How it works');
  const length = await page.evaluate(() => history.length);

  for (const end of [() => button('Cancel').click(), () => submitLogin('editor')]) {
    await account.getByRole('link', { name: 'Log in' }).click();
    await expect(page).toHaveURL('/wiki/HowItWorks/@@login');
    await end();
    await expect(page).toHaveURL('/wiki/HowItWorks');
  }
  await expect(tabs).toHaveText(['Read', 'Edit', 'History']);
  expect(await page.evaluate(() => history.length)).toBe(length);
  await page.goBack();
  await expect(title).toHaveText('Welcome to the wiki');
});

test('failed logins are limited for a name and an address, for a while', async ({
  page,
  wikiServer,
}) => {
  const { alert, submitLogin, account } = wiki(page);
  const attempt = async (name: string, password: string, headers = {}) =>
    (await page.request.post('/api/session', { data: { name, password }, headers })).status();
  const statuses = await Promise.all(Array.from({ length: 7 }, () => attempt('editor', 'wrong')));
  expect(statuses.sort()).toEqual([401, 401, 401, 401, 401, 429, 429]);
  expect(await attempt('basic', 'basic')).toBe(204);
  expect(await attempt('editor', 'editor', { 'X-Forwarded-For': '192.0.2.1' })).toBe(204);
  await page.request.delete('/api/session');

  await page.goto('/wiki/FrontPage/@@login');
  await submitLogin('editor');
  await expect(alert).toHaveText(/Too many logins have failed. Try again in \d+ min./);

  const database = new Database(wikiServer.database);
  database.exec(
    `INSERT INTO failed_logins SELECT address, 'other', time FROM failed_logins, (VALUES (1), (2), (3))`,
  );
  expect(await attempt('basic', 'basic')).toBe(429);
  database.exec('UPDATE failed_logins SET time = time - 15 * 60 * 1000');
  database.close();
  await submitLogin('editor');
  await expect(account).toContainText('editor');
});
