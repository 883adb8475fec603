import { test } from './support/site';
import { expect } from './support/test';

const AWAY = 'https://example.org/a%20b';

test("a Resolver's redirect is a 301 only if every step is permanent", async ({
  backend,
  request,
  baseURL,
  siteWith,
}) => {
  backend.resources = {
    '/v1/a': { title: 'A' },
    '/v1/old': { to: '/a', permanent: true },
    '/v1/older': { to: '/old', permanent: true },
    '/v1/today': { to: '/old' },
    '/v1/mixed': { to: '/today', permanent: true },
    '/v1/shop': { to: 'https://example.org/a b', permanent: true },
    '/v1/sale': { to: '/shop' },
    '/v1/header': { to: 'https://example.org/\r\nSet-Cookie: a=b' },
    '/v1/script': { to: 'javascript:alert(1)' },
  };
  const routed = await siteWith({ isRouted: true });
  for (const [origin, prefix] of [
    [baseURL, ''],
    [routed, '/content'],
  ]) {
    for (const [path, status, location] of [
      ['/old?page_id=6', 301, `${prefix}/a`],
      ['/older', 301, `${prefix}/a`],
      ['/today', 302, `${prefix}/a`],
      ['/mixed', 302, `${prefix}/a`],
      ['/shop?x=1', 301, AWAY],
      ['/sale', 302, AWAY],
      ['/header', 302, 'https://example.org/Set-Cookie:%20a=b'],
      ['/script', 400, undefined],
    ] as const) {
      const response = await request.get(origin + prefix + path, { maxRedirects: 0 });
      expect
        .soft([response.status(), response.headers()['location']], prefix + path)
        .toEqual([status, location]);
    }
  }
});

test('Back from another site returns to the page with the link', async ({ backend, page }) => {
  backend.resources = {
    '/v1/a': { title: 'A', links: [{ href: '/shop', title: 'Shop' }] },
    '/v1/shop': { to: `${backend.url}/other` },
    '/other': (response) =>
      response.writeHead(200, { 'Content-Type': 'text/html' }).end('<h1>Other site</h1>'),
  };
  await page.goto('/a');
  await page.getByRole('link', { name: 'Shop' }).click();
  await expect(page.getByRole('heading')).toHaveText('Other site');
  await page.goBack();
  await expect(page).toHaveURL('/a');
  await expect(page.getByRole('heading')).toHaveText('A');
});
