import type { Page } from '@playwright/test';
import { hydrated } from './support/hydration';
import { returnToTab } from './support/return-to-tab';
import { expect, logIn, test, wiki } from './support/wiki';

/** Holds the next save back. The function that it gives lets it through, or refuses it. */
async function holdSave(page: Page) {
  let decide: (way: 'continue' | 'refuse') => void;
  const decision = new Promise<'continue' | 'refuse'>((resolve) => (decide = resolve));
  await page.route('/api/wiki/*', async (route) =>
    route.request().method() === 'PATCH' && (await decision) === 'refuse'
      ? route.fulfill({ status: 500, json: { message: 'The disk is full.' } })
      : route.continue(),
  );
  return decide!;
}

/** Answers the next question, and gives its type. */
async function answer(page: Page, way: 'accept' | 'dismiss') {
  const dialog = await page.waitForEvent('dialog');
  await dialog[way]();
  return dialog.type();
}

const savedText = async (page: Page) =>
  (await (await page.request.get('/api/wiki/SandBox')).json()).text;

test('a missing page is created, by way of a login, and survives a restart', async ({
  page,
  wikiServer,
}) => {
  const { link, submitLogin, field, save, prose, pages, tabs, title } = wiki(page);
  await page.goto('/wiki/FrontPage');
  await link('YourFirstPage').click();
  await link('Create this page').click();
  await submitLogin('basic');
  await expect(field('Title')).toHaveValue('YourFirstPage');
  await field('Title').fill('Mine');
  await save('Back to the FrontPage.');

  await expect(page).toHaveURL('/wiki/YourFirstPage');
  await expect(pages.getByRole('link', { name: 'Mine' })).toBeVisible();
  await link('FrontPage').click();
  await expect(link('YourFirstPage')).not.toHaveClass('missing');

  await wikiServer.restart();
  await page.goto('/wiki/YourFirstPage');
  await expect(title).toHaveText('Mine');
  await expect(prose).toHaveText('Back to the FrontPage.');
  await expect(tabs).toHaveText(['Read', 'Edit', 'History']);
});

test.describe('logged in', () => {
  test.beforeEach(({ page }) => logIn(page.request, 'basic'));

  test('a save shows before the server has it', async ({ page }) => {
    const { field, save, title, prose, pages } = wiki(page);
    const release = await holdSave(page);
    await page.goto('/wiki/SandBox/@@edit');
    await field('Title').fill('Castle');
    await save('With a **moat**.');

    await expect(page).toHaveURL('/wiki/SandBox');
    await expect(title).toHaveText('Castle');
    await expect(prose).toHaveText('With a moat.');
    expect(await savedText(page)).toContain('This page belongs to');

    release('continue');
    await expect(page.getByRole('region', { name: 'Details' })).toContainText('2, by basic');
    await expect(pages.getByRole('link', { name: 'Castle' })).toBeVisible();
    expect(await savedText(page)).toBe('With a **moat**.');
  });

  test('a save that fails late is taken back, and its text is kept', async ({ page }) => {
    const { field, save, title, link, alert } = wiki(page);
    const release = await holdSave(page);
    await page.goto('/wiki/SandBox/@@edit');
    await field('Title').fill('Castle');
    await save('See the FrontPage.');
    await link('FrontPage').click();
    await expect(title).toHaveText('Welcome to the wiki');

    release('refuse');
    await link('Go on editing').click();
    await expect(alert).toContainText('The disk is full.');
    await expect(title).toHaveText('Sandbox');
    await expect(field('Text')).toHaveValue('See the FrontPage.');
  });

  for (const hasRefreshed of [false, true]) {
    test(`the second of two tabs gets a conflict${hasRefreshed ? ', even after a refresh' : ''}`, async ({
      page,
      context,
    }) => {
      const other = await context.newPage();
      const [first, second] = [wiki(page), wiki(other)];
      await page.goto('/wiki/SandBox/@@edit');
      await other.goto('/wiki/SandBox/@@edit');
      await hydrated(other);

      await first.save('First.');
      await expect.poll(() => savedText(page)).toBe('First.');
      if (hasRefreshed) {
        await returnToTab(other);
        await expect(other.getByRole('region', { name: 'Details' })).toContainText('2, by basic');
      }
      await second.save('Second.');

      await expect(second.alert).toContainText('The page has changed');
      await expect(second.field('Text')).toHaveValue('Second.');
      await expect(second.main.getByRole('deletion')).toHaveText('First.');
      expect(await savedText(page)).toBe('First.');

      await second.button('Overwrite with mine').click();
      await expect.poll(() => savedText(page)).toBe('Second.');
    });
  }

  test('every way out of an unsaved form asks first', async ({ page }) => {
    const { tab, field, button, prose } = wiki(page);
    await page.goto('/wiki/SandBox');
    await tab('Edit').click();
    await field('Text').fill('Half a thought');

    for (const [leave, question] of [
      [() => tab('History').click(), 'confirm'],
      [() => button('Log out').click(), 'confirm'],
      [() => page.evaluate(() => history.back()), 'confirm'],
      [() => page.evaluate(() => location.reload()), 'beforeunload'],
    ] as const) {
      const [asked] = await Promise.all([answer(page, 'dismiss'), leave()]);
      expect(asked).toBe(question);
      await expect(page).toHaveURL('/wiki/SandBox/@@edit');
      await expect(field('Text')).toHaveValue('Half a thought');
    }

    await Promise.all([answer(page, 'accept'), tab('Read').click()]);
    await expect(prose).toContainText('This page belongs to');
    await tab('Edit').click();
    await expect(field('Text')).toHaveValue(/This page belongs to/);
    // Playwright refuses a question that nobody answers, so this gets through only unasked.
    await tab('History').click();
    await expect(page).toHaveURL('/wiki/SandBox/@@history');
  });

  test('pages named like views are ordinary pages', async ({ page }) => {
    const { link, save, prose, tab } = wiki(page);
    for (const name of ['edit', 'login']) {
      await page.goto(`/wiki/${name}`);
      await link('Create this page').click();
      await save('New.');
      await tab('Edit').click();
      await expect(page).toHaveURL(`/wiki/${name}/@@edit`);
      await save(`All about ${name}.`);
      await expect(page.getByRole('region', { name: 'Details' })).toContainText('2, by basic');
      await page.reload();
      await expect(prose).toHaveText(`All about ${name}.`);
    }
  });

  test('a name that is taken or malformed is refused, and the text stays', async ({ page }) => {
    const { field, save, alert } = wiki(page);
    await page.goto('/wiki/@@add/FrontPage');
    await save('Mine.');
    await expect(alert).toContainText('There is a page named FrontPage already.');
    await field('Name').fill('a/b');
    await field('Name').press('Enter');
    await expect(alert).toContainText('A name is up to 64 letters');
    await expect(field('Text')).toHaveValue('Mine.');
  });
});
