import { expectAccessible } from './support/axe';
import { devtools } from './support/devtools';
import { explorer } from './support/explorer';
import { watchHydration } from './support/hydration';
import { activate } from './support/keyboard';
import { expect, logIn, test, wiki } from './support/wiki';

test('the server sends an empty element, and the panel comes when it is opened', async ({
  page,
}) => {
  const { toggle, panel, tab, rows } = devtools(page);
  const { warnings } = await watchHydration(page);
  const scripts: Promise<string>[] = [];
  page.on('response', (each) => each.url().endsWith('.js') && scripts.push(each.text()));
  const hasPanel = async () => (await Promise.all(scripts)).join().includes('Filter by key');

  const response = await page.goto('/files/docs');
  expect(await response!.text()).toMatch(/<traverser-devtools[^>]*><\/traverser-devtools>/);
  await toggle.waitFor();
  expect(await hasPanel()).toBe(false);
  await toggle.click();
  await expect(panel).toBeVisible();
  expect(await hasPanel()).toBe(true);
  await tab('Navigations').click();
  await expect(rows).toHaveText([/\/files\/docs.*done.*location.*\d ms/]);
  expect(warnings).toEqual([]);
});

test('the devtools work by keyboard alone', async ({ page, apiRequests }) => {
  const { toggle, panel, tab, button, keys } = devtools(page);
  await page.goto('/files/docs');
  await activate(toggle);
  await expect(tab('Keys')).toBeFocused();
  await expect(keys.first()).toHaveText('/files/docs');

  apiRequests.length = 0;
  await activate(button('Reload /files'));
  await expect.poll(() => apiRequests).toContain('/api/files/');
  await expect(button('Reload /files')).toBeFocused();
  await activate(tab('Keys'), 'Shift+Tab');
  await page.keyboard.press('ArrowLeft');
  await expect(tab('Lookup')).toBeFocused();
  await expect(panel).toContainText(/chosen\s*view for Folder/);

  await page.keyboard.press('Escape');
  await expect(panel).toBeHidden();
  await expect(toggle).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(tab('Lookup')).toBeFocused();
});

test('no style passes between the page and the panel', async ({ page }) => {
  const { toggle, panel, button } = devtools(page);
  const stylesOf = (root: Element) =>
    [root, ...Array.from(root.querySelectorAll('input, button, th, code'))].map((element) => {
      const { font, color, letterSpacing, textTransform, direction, padding } =
        getComputedStyle(element);
      return [font, color, letterSpacing, textTransform, direction, padding].join();
    });
  await page.goto('/files/docs');
  await expect(explorer(page).title).toHaveText('docs');
  const pageBefore = await page.getByRole('main').evaluate(stylesOf);
  await toggle.click();
  await button('Reload /files').waitFor();
  expect(await page.getByRole('main').evaluate(stylesOf)).toEqual(pageBefore);

  const before = await panel.evaluate(stylesOf);
  await page.addStyleTag({
    content: `* { font: italic 30px serif !important; color: red !important; padding: 3px;
      letter-spacing: 4px; text-transform: uppercase; direction: rtl; --text: red }`,
  });
  expect(await panel.evaluate(stylesOf)).toEqual(before);
});

test("the editor's frame has no second button", async ({ page }) => {
  await page.goto('/editor');
  const framed = page.frameLocator('iframe').locator('traverser-devtools button');
  await expect(framed).toBeAttached();
  await expect(framed).toBeHidden();
  await expect(devtools(page).toggle).toBeVisible();
});

for (const width of [1360, 360]) {
  test(`every tab is accessible and fits at ${width} px`, async ({ page }) => {
    const { toggle, panel, tab, rows } = devtools(page);
    const { field, button } = wiki(page);
    const audit = async (): Promise<void> => {
      await expectAccessible(page);
      await expect(panel).toBeInViewport({ ratio: 1 });
      const content = panel.getByRole('tabpanel');
      expect(await content.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);
    };
    await page.setViewportSize({ width, height: 800 });
    await logIn(page.request, 'editor');
    await page.goto('/wiki/SandBox/@@edit');
    // The save gets no answer, and so stays pending.
    await page.route('/api/wiki/**', (route) =>
      route.request().method() === 'GET' ? route.fallback() : undefined,
    );
    await field('Text').fill('Lost');
    await button('Save').click();
    await toggle.click();
    await tab('Writes').click();
    await expect(rows).toHaveText([/\/wiki\/SandBox.*save\s*pending/s]);
    await panel.getByText('Details').click();
    await audit();

    page.on('dialog', (dialog) => dialog.accept());
    await page.goto('/garden');
    await page.getByRole('main').getByRole('link').first().click();
    await expect(page).not.toHaveURL('/garden');
    await toggle.click();
    for (const [name, text] of [
      ['Keys', 'resolved'],
      ['Navigations', 'application'],
      ['Lookup', 'Blocks'],
    ]) {
      await tab(name).click();
      await expect(panel).toContainText(text);
      await audit();
    }
  });
}
