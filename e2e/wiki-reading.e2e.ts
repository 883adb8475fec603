import { expect, logIn, test, wiki } from './support/wiki';

test('/wiki leads to the front page, in one history entry', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('navigation', { name: 'Areas' }).getByText('Wiki').click();
  await expect(wiki(page).title).toHaveText('Welcome to the wiki');
  await expect(page).toHaveURL('/wiki/FrontPage');
  await page.goBack();
  await expect(page).toHaveURL('/');

  await page.goto('/wiki');
  await expect(page).toHaveURL('/wiki/FrontPage');
});

test('a WikiWord links to its page, except in code, a link or a URL', async ({ page }) => {
  const { prose, link, title } = wiki(page);
  await logIn(page.request, 'basic');
  const text = 'SandBox, ÜberSicht `InCode` [InLink](HowItWorks) x.test/InUrl HTML Word iPhoneCase';
  await page.request.post('/api/wiki', { data: { name: 'Words', title: 'Words', text } });
  await page.goto('/wiki/Words');

  await expect(prose.getByRole('link')).toHaveText(['SandBox', 'ÜberSicht', 'InLink']);
  await expect(prose.locator('.missing')).toHaveText(['ÜberSicht']);
  await expect(link('InLink')).toHaveAttribute('href', '/wiki/HowItWorks');
  await link('SandBox').click();
  await expect(title).toHaveText('Sandbox');
  await page.goBack();
  await link('ÜberSicht').click();
  await expect(title).toHaveText('ÜberSicht does not exist yet');

  // Where no page could be, the predicate leaves the error to the shell's view.
  await page.goto('/wiki/SandBox/99');
  await expect(title).toHaveText('Nothing lives here');
});

test('markup in a title or a text stays text', async ({ page }) => {
  const { title, prose, main, tab, link } = wiki(page);
  const markup = '<img src=x onerror="window.ran=1"><script>window.ran=1</script>';
  const text = `${markup}\n\n[click](javascript:window.ran=1) ![x](x"onerror="window.ran=1)`;
  await logIn(page.request, 'basic');
  await page.request.post('/api/wiki', { data: { name: 'Markup', title: markup, text } });

  await page.goto('/wiki/Markup');
  await expect(title).toHaveText(markup);
  await expect(prose).toContainText(markup);
  await expect(main.locator('script, [onerror], [href^="javascript"]')).toHaveCount(0);
  await tab('History').click();
  await link('Revision 1').click();
  await expect(main.getByRole('insertion').first()).toHaveText(markup);
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
});

test('the history lists revisions, each with what it changed', async ({ page }) => {
  const { main, tab, link, breadcrumbs } = wiki(page);
  await logIn(page.request, 'editor');
  await page.request.patch('/api/wiki/SandBox', {
    data: { text: 'Raked.' },
    headers: { 'If-Match': '"1"' },
  });
  await page.goto('/wiki/SandBox');
  await tab('History').click();

  await expect(main.getByRole('row')).toHaveText([/Author/, /2\s*editor/, /1\s*basic/]);
  const frame = await main.locator('app-page-frame').elementHandle();
  await link('Revision 2').click();
  await expect(breadcrumbs).toHaveText(['Wiki', 'Sandbox', 'Revision 2']);
  await expect(main.getByRole('insertion')).toHaveText('Raked.');
  await expect(main.getByRole('deletion')).toContainText('This page belongs to');
  expect(await frame!.evaluate((element) => element.isConnected)).toBe(true);
});

test('@@explain tells the lookup for any resource of the demo', async ({ page }) => {
  const region = (name: string) => page.getByRole('region', { name, exact: true });
  for (const [address, key, markers, candidate] of [
    ['/@@explain', '/', ['Home', '*'], /view for Home\s*Chosen/],
    ['/files/@@explain/raw', '/files', ['Folder', 'Entry', '*'], /raw for Entry\s*Chosen/],
    ['/files/@@explain/login', '/files', ['Folder', 'Entry', '*'], /predicate does not hold/],
    ['/wiki/SandBox/@@explain/edit', '/wiki/SandBox', ['Page', '*'], /Forbidden.*"edit"/],
    ['/wiki/NoPage/@@explain', '/wiki/NoPage', ['*'], /No view of this name/],
  ] as const) {
    await page.goto(address);
    await expect(region('Key').getByRole('code')).toHaveText(key);
    await expect(region('Markers').getByRole('listitem')).toHaveText([...markers]);
    await expect(region('Candidates')).toContainText(candidate);
  }

  await page.goto('/wiki/SandBox/@@explain/history');
  await expect(region('Candidates')).toContainText('history for Page');
  await page.getByRole('link', { name: 'Open this view' }).click();
  await expect(page).toHaveURL('/wiki/SandBox/@@history');
});
