import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { watchHydration } from './support/hydration';
import { REPOSITORY } from './support/server';
import { json, test } from './support/site';
import { expect } from './support/test';

const links = [
  { href: '/a', title: 'To A' },
  { href: '/b', title: 'To B' },
];
const site = {
  '/v1/a': { title: 'A', beside: '/docs/terms', links },
  '/v1/b': { title: 'B', links },
  '/manual/terms': { title: 'Terms' },
};

for (const path of ['/a', '/a/@@lazy', '/a/@@framed', '/a/@@added', '/docs/terms?x=1#top']) {
  test(`${path} keeps every element, and asks for nothing`, async ({ page, backend }) => {
    backend.resources = site;
    const { warnings, removed } = await watchHydration(page);
    const requests: string[] = [];
    page.on(
      'request',
      (request) => request.resourceType() === 'fetch' && requests.push(request.url()),
    );
    await page.goto(path);
    await page.waitForLoadState('networkidle');
    await expect(page.locator('h1, aside')).toHaveCount(2);
    expect({ warnings, requests, removed: await removed() }).toEqual({
      warnings: [],
      requests: [],
      removed: [],
    });
    await expect(page).toHaveURL(path);
  });
}

test('a wrapper with <ng-content> is rendered afresh, with no request', async ({
  page,
  backend,
  apiRequests,
}) => {
  backend.resources = site;
  const response = await page.goto('/a/@@projected');
  expect(await response!.text()).toMatch(/<section>.*<h1>A</);
  await expect(page.locator('section h1')).toHaveText(['A']);
  await page.getByText('To B').click();
  await expect(page.locator('h1')).toHaveText(['B']);
  expect(apiRequests).toEqual(['/api/b']);
});

test('an error is asked for again, while its view stays', async ({
  page,
  backend,
  apiRequests,
}) => {
  backend.resources = { '/v1/locked': (response) => response.writeHead(403).end() };
  const { warnings, removed } = await watchHydration(page);
  for (const [path, text] of [
    ['/missing', 'No /missing'],
    ['/locked', 'Not allowed'],
  ]) {
    await page.goto(path);
    await expect(page.getByRole('heading')).toHaveText([text]);
    // The root's own `@if` has no page to show until the answer is there.
    expect(await removed()).toEqual(['nav', 'p']);
  }
  expect([warnings, apiRequests]).toEqual([[], ['/api/missing', '/api/locked']]);
});

test('a private context is asked for again', async ({ page, backend, apiRequests }) => {
  backend.resources = {
    '/v1/me': (response) => json(response, { title: 'Me' }, { 'Cache-Control': 'private' }),
  };
  const { removed } = await watchHydration(page);
  await page.goto('/me');
  await expect(page.locator('h1, aside')).toHaveText(['Me', 'About Me']);
  expect([apiRequests, await removed()]).toEqual([['/api/me'], ['nav', 'p']]);
});

test('without a maxAge, only the first page is spared its request', async ({
  page,
  backend,
  apiRequests,
}) => {
  backend.resources = site;
  await page.goto('/a');
  for (const name of ['B', 'A']) {
    await page.getByText(`To ${name}`).click();
    await expect(page.locator('h1')).toHaveText(name);
  }
  expect(apiRequests).toEqual(['/api/b', '/api/a']);
});

for (const hours of [-5, 5]) {
  test(`an age carries over to a clock that is ${hours} hours off`, async ({
    page,
    backend,
    apiRequests,
  }) => {
    const headers = { 'Cache-Control': 'max-age=1000', Age: '400' };
    backend.resources = { ...site, '/v1/a': (response) => json(response, site['/v1/a'], headers) };
    const start = Date.now() + hours * 3_600_000;
    const requestsAfter = async (seconds: number) => {
      await page.clock.setFixedTime(start + seconds * 1000);
      for (const name of ['B', 'A']) {
        await page.getByText(`To ${name}`).click();
        await expect(page.locator('h1')).toHaveText(name);
      }
      return apiRequests.filter((path) => path === '/api/a').length;
    };
    await page.clock.setFixedTime(start);
    await page.goto('/a');
    expect([await requestsAfter(500), await requestsAfter(601)]).toEqual([0, 1]);
  });
}

test('text cannot break out of the transferred state', async ({ page, backend, apiRequests }) => {
  const title = '</script><script>window.escaped = true</script><!-- <script> \u2028 &amp; -->';
  backend.resources = { '/v1/a': { title, [title]: '<!--<script>' } };
  await page.goto('/a');
  expect(await page.locator('h1').textContent()).toBe(title);
  expect([await page.evaluate('window.escaped'), apiRequests]).toEqual([undefined, []]);
});

test('Angular Router is in the server’s bundle alone', () => {
  const hasRouter = (side: string) => {
    const folder = join(REPOSITORY, 'out/site', side);
    return readdirSync(folder)
      .filter((file) => /\.m?js$/.test(file))
      .some((file) => readFileSync(join(folder, file), 'utf8').includes('DefaultUrlSerializer'));
  };
  expect([hasRouter('server'), hasRouter('browser')]).toEqual([true, false]);
});

for (const [server, browser, requests] of [
  ['ann', 'ann', []],
  ['', 'ann', ['/api/b']],
  ['ann', '', ['/api/b']],
] as const) {
  test(`a page for ${server || 'nobody'} is ${requests.length ? 'loaded again' : 'kept'} for ${browser || 'nobody'}`, async ({
    page,
    context,
    baseURL,
    backend,
    apiRequests,
  }) => {
    backend.resources = site;
    const { warnings } = await watchHydration(page);
    await context.addCookies([{ name: 'user', value: server, url: baseURL }]);
    await page.addInitScript((user) => (document.cookie = `user=${user}`), browser);
    const response = await page.goto('/b');
    await page.waitForLoadState('networkidle');
    await expect(page.locator('h1')).toHaveText(['B']);
    expect(response!.headers()['cache-control']).toMatch(server ? /^private/ : /^public/);
    expect([apiRequests, warnings]).toEqual([requests, []]);
  });
}
