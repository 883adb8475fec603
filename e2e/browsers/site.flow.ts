import { expect, siteTest as test } from './support/test';

test('a page hydrates, and the next one is loaded by the browser', async ({ tab, backend }) => {
  backend.resources['/v1/a'] = { title: 'A', links: [{ href: '/b', title: 'To B' }] };
  backend.resources['/v1/b'] = { title: 'B' };
  await tab.goto('/a');
  await tab.find('a', 'To B').click();
  await expect.poll(tab.find('h1').text).toBe('B');
  expect(backend.requests.map(({ url }) => url)).toEqual(['/v1/a', '/v1/b']);
});
