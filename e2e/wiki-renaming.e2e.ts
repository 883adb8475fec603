import { expect, logIn, test, wiki } from './support/wiki';

test('a renamed page takes the URL along, and its old name still leads to it', async ({ page }) => {
  const { field, button, link, alert, title, pages, prose } = wiki(page);
  const details = page.getByRole('region', { name: 'Details' });
  await logIn(page.request, 'basic');
  await page.goto('/wiki/SandBox');
  await details.getByRole('link', { name: 'Rename' }).click();
  for (const [name, cause] of [
    ['a/b', 'A name is'],
    ['FrontPage', 'There is a page named FrontPage'],
  ]) {
    await field('New name').fill(name);
    await button('Rename').click();
    await expect(alert).toContainText(cause);
  }
  await field('New name').fill('Café');
  await button('Rename').click();
  await expect(page).toHaveURL('/wiki/Caf%C3%A9');
  await expect(details).toContainText('Café');
  await expect(pages.getByRole('link', { name: 'Sandbox' })).toHaveAttribute(
    'href',
    '/wiki/Caf%C3%A9',
  );

  await page.goBack();
  await expect(prose).toContainText('This page belongs');
  await pages.getByRole('link', { name: 'Welcome' }).click();
  await expect(details.getByRole('link', { name: 'Rename' })).toHaveCount(0);
  await expect(link('SandBox').first()).not.toHaveClass('missing');
  await link('SandBox').first().click();
  await expect(page).toHaveURL('/wiki/Caf%C3%A9');
  await page.goto('/wiki/SandBox/1');
  await expect(title).toHaveText('Revision 1');
  await expect(page).toHaveURL('/wiki/Caf%C3%A9/1');
});

test('a form that was opened before a rename still saves', async ({ page }) => {
  const { field, save, prose } = wiki(page);
  await logIn(page.request, 'basic');
  await page.goto('/wiki/SandBox/@@edit');
  await field('Text').waitFor();
  await page.request.fetch('/api/wiki/SandBox', {
    method: 'MOVE',
    headers: { Destination: '/api/wiki/Beach' },
  });
  await save('Late.');
  await expect(page).toHaveURL('/wiki/Beach');
  await expect(prose).toHaveText('Late.');
});

test('the server checks a rename, and keeps a former name for its page', async ({ request }) => {
  const move = async (name: string, to: string, more = {}) => {
    const headers = { Destination: `/api/wiki/${to}`, ...more };
    return (await request.fetch(`/api/wiki/${name}`, { method: 'MOVE', headers })).status();
  };
  expect(await move('SandBox', 'A')).toBe(401);
  await logIn(request, 'basic');
  expect([
    await move('FrontPage', 'A'),
    await move('SandBox', 'A', { Origin: 'https://example.test' }),
    await move('SandBox', 'A', { 'If-Match': '"9"' }),
    ...(await Promise.all(['../A', 'A/1', '%FF', ''].map((to) => move('SandBox', to)))),
  ]).toEqual([403, 403, 412, 400, 400, 400, 400]);

  expect([await move('SandBox', 'A'), await move('A', 'B')]).toEqual([201, 201]);
  const old = await request.get('/api/wiki/SandBox', { maxRedirects: 0 });
  expect([old.status(), old.headers()['location']]).toEqual([308, '/api/wiki/B']);
  expect(
    (await request.post('/api/wiki', { data: { name: 'A', title: 'A', text: '' } })).status(),
  ).toBe(409);
  await logIn(request, 'editor');
  expect([await move('FrontPage', 'A'), await move('B', 'SandBox')]).toEqual([412, 201]);
  expect(await (await request.get('/api/wiki/A')).json()).toMatchObject({
    name: 'SandBox',
    owner: 'basic',
  });
});
