import { explorer } from './support/explorer';
import { ACCENTED, ODD_NAMES } from './support/sample-folder';
import { expect, test } from './support/test';

test('the home page leads to the folder, with its README', async ({ page }) => {
  const { main, title, item } = explorer(page);
  await page.goto('/');
  await main.getByRole('link', { name: 'Files' }).click();
  await expect(title).toHaveText('sample');
  await expect(item('docs')).toHaveAttribute('href', '/files/docs');
  await expect(main.getByRole('heading', { name: 'Sample folder' })).toBeVisible();
});

test('source is highlighted, and stays text', async ({ page }) => {
  const { source } = explorer(page);
  await page.goto('/files/src/main.ts');
  await expect(source).toHaveText("export const greeting = '<b>hello</b>';");
  await expect(source.locator('.hljs-keyword')).toHaveText(['export', 'const']);
});

test('UTF-16 and Latin-1 read correctly, and a guess is called one', async ({ page }) => {
  const { source, details } = explorer(page);
  await page.goto('/files/text/utf-16be.txt');
  await expect(source).toHaveText(ACCENTED);
  await page.goto('/files/text/latin-1.txt');
  await expect(source).toHaveText(ACCENTED);
  await expect(details).toContainText('Windows-1252 (assumed)');
});

test.describe('Markdown', () => {
  test.beforeEach(({ page }) => page.goto('/files/docs/guide.md'));

  test('is rendered, with its HTML as text and no live script', async ({ page }) => {
    const prose = page.locator('.prose');
    await expect(prose.getByRole('heading', { name: 'The guide' })).toBeVisible();
    await expect(prose.locator('.hljs-number')).toHaveText('42');
    await expect(prose).toContainText("<script>document.title = 'hacked'</script>");
    await expect(prose.locator('script, [onerror], [href*="javascript"]')).toHaveCount(0);
  });

  test('shows a relative image', async ({ page }) => {
    await expect(page.getByRole('img', { name: 'Logo' })).toHaveJSProperty('naturalWidth', 40);
  });

  test('follows relative links without loading the application again', async ({ page }) => {
    let loads = 0;
    page.on('load', () => loads++);
    for (const [name, title] of [
      ['Source', 'main.ts'],
      ['odd', 'two words.txt'],
      ['from the root', 'src'],
    ]) {
      await page.locator('.prose').getByRole('link', { name }).click();
      await expect(explorer(page).title).toHaveText(title);
      await page.goBack();
    }
    await expect(page.getByRole('link', { name: 'elsewhere' })).toHaveAttribute(
      'href',
      'https://example.com/',
    );
    expect(loads).toBe(0);
  });

  test('gives each heading an id of its own, without markup', async ({ page }) => {
    const headings = page.locator('.prose h3');
    await expect(headings.first()).toHaveId('içai-va');
    await expect(headings.last()).toHaveId('içai-va-1');
  });

  test('scrolls to a heading', async ({ page }) => {
    await page.getByRole('link', { name: 'the end' }).click();
    await expect(page).toHaveURL('/files/docs/guide.md#the-end');
    await expect(page.getByRole('heading', { name: 'The end' })).toBeInViewport();
  });
});

test('a picture is shown', async ({ page }) => {
  await page.goto('/files/pictures/logo.svg');
  await expect(page.getByRole('img', { name: 'logo.svg' })).toHaveJSProperty('naturalWidth', 40);
});

for (const [name, reason, size] of [
  ['binary.dat', 'Neither text nor a picture', '8 B'],
  ['huge.log', 'Too large to show', '30 MB'],
]) {
  test(`${name} is offered as a download`, async ({ page }) => {
    await page.goto(`/files/${name}`);
    await expect(page.getByRole('heading', { name: reason })).toBeVisible();
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: `Download ${size}` }).click();
    expect((await download).suggestedFilename()).toBe(name);
  });
}

test('an empty folder and an empty file say so', async ({ page }) => {
  await page.goto('/files/empty');
  await expect(page.getByText('This folder is empty.')).toBeVisible();
  await page.goto('/files/text/empty.txt');
  await expect(page.getByText('This file is empty.')).toBeVisible();
});

for (const name of ODD_NAMES) {
  test(`"${name}" opens by a click, and again by a reload`, async ({ page }) => {
    const { main, item, siblings } = explorer(page);
    await page.goto('/files/odd');
    await item(name.trim()).click();
    await expect(main).toContainText(`This is ${name}`);
    await page.reload();
    await expect(main).toContainText(`This is ${name}`);
    await expect(siblings.and(page.locator('[aria-current]'))).toHaveText(name);
    await page.goBack();
    await expect(item(name.trim())).toBeVisible();
  });
}

test('a folder of 10,000 entries is paged', async ({ page }) => {
  const { main, item, pager, tab } = explorer(page);
  await page.goto('/files/many');
  await expect(main.locator('tbody tr')).toHaveCount(100);
  await pager.getByRole('link', { name: 'Next' }).click();
  await expect(item('item-101.txt')).toBeVisible();
  await expect(page).toHaveURL('/files/many?page=2');
  await expect(tab('Raw')).toHaveAttribute('href', '/files/many/@@raw?page=2');
  await pager.getByRole('link', { name: 'Last' }).click();
  await expect(item('item-10000.txt')).toBeVisible();
  await expect(pager.getByRole('link', { name: 'Next' })).toBeDisabled();
});

test('nothing overflows a phone', async ({ page }) => {
  await page.setViewportSize({ width: 340, height: 700 });
  for (const path of ['', 'files/many', 'files/docs/guide.md', 'files/src/main.ts', 'missing']) {
    await page.goto(`/${path}`);
    await expect(explorer(page).title).toBeVisible();
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect(width, path).toBeLessThanOrEqual(340);
  }
});
