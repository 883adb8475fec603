import AxeBuilder from '@axe-core/playwright';
import { expect, logIn, test, wiki } from './support/wiki';

for (const [colorScheme, width] of [
  ['light', 1360],
  ['dark', 360],
] as const) {
  test(`the wiki passes axe and fits ${width} pixels, in ${colorScheme}`, async ({ page }) => {
    test.slow();
    const { main, field, button } = wiki(page);
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const audit = async (text: string) => {
      await expect(main).toContainText(text);
      expect.soft((await new AxeBuilder({ page }).analyze()).violations, text).toEqual([]);
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), text)
        .toBeLessThanOrEqual(width);
    };

    for (const [address, text] of [
      ['/wiki/FrontPage', 'Things to try'],
      ['/wiki/FrontPage/@@login', 'Sample accounts'],
      ['/wiki/FrontPage/@@explain/edit', 'Forbidden'],
      ['/wiki/@@pages', 'Markdown guide'],
      ['/wiki/SandBox/1', 'Saved by'],
      ['/wiki/NoPage', 'Create this page'],
    ]) {
      await page.goto(address);
      await audit(text);
    }

    await logIn(page.request, 'basic');
    await page.goto('/wiki/SandBox/@@rename');
    await audit('New name');
    await page.goto('/wiki/SandBox/@@edit');
    await field('Text').fill('Mine.');
    await page.request.patch('/api/wiki/SandBox', {
      data: { text: 'Theirs.' },
      headers: { 'If-Match': '"1"' },
    });
    await button('Save').click();
    await audit('Overwrite with mine');
  });
}
