import { json } from '../support/site';
import { expect, siteTest as test } from './support/test';

/** Stands in for the application's script, to mark the elements that were there before it. */
const MARK_AND_START = `
  for (const element of document.querySelectorAll('h1, nav')) element.dataset.first = '';
  import('/main.js?itself');`;

test('a page hydrates, and the next one is loaded by the browser', async ({ tab, backend }) => {
  backend.resources['/v1/a'] = { title: 'A', links: [{ href: '/b', title: 'To B' }] };
  backend.resources['/v1/b'] = { title: 'B' };
  await tab.goto('/a');
  await tab.find('a', 'To B').click();
  await expect.poll(tab.find('h1').text).toBe('B');
  expect(backend.requests.map(({ url }) => url)).toEqual(['/v1/a', '/v1/b']);
});

for (const [path, text] of [
  ['/a', 'A'],
  ['/a/@@projected', 'A'],
  ['/missing', 'No /missing'],
  ['/private', 'Private'],
]) {
  test(`${path} hydrates with the server’s own elements`, async ({ tab, front, backend }) => {
    backend.resources['/v1/a'] = { title: 'A' };
    backend.resources['/v1/private'] = (response) =>
      json(response, { title: 'Private' }, { 'Cache-Control': 'private' });
    front.routes.get('/main.js', ({ query }, response, next) =>
      'itself' in query ? next() : response.type('js').send(MARK_AND_START),
    );
    await tab.goto(path);
    await expect.poll(tab.find('[aria-busy]').exists).toBe(false);
    expect(await tab.find('h1[data-first]').text()).toBe(text);
    expect(await tab.find('nav[data-first]').text()).toBe('Up');
  });
}
