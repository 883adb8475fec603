import { readdirSync, readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { watchHydration } from './support/hydration';
import { REPOSITORY } from './support/server';
import { json, test } from './support/site';
import { hold } from './support/slow-backend';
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

test('a wrapper with <ng-content> is rendered afresh around the server’s view', async ({
  page,
  backend,
  apiRequests,
}) => {
  backend.resources = site;
  const { warnings } = await watchHydration(page);
  const release = await hold(page, '/main.js');
  const loaded = page.goto('/a/@@projected');
  const heading = page.locator('section h1');
  const rendered = await heading.elementHandle();
  release();
  await loaded;
  expect(await heading.evaluate((now, before) => now === before, rendered)).toBe(true);
  // This tile comes first in the wrapper, and has a wrapper of its own.
  await expect(page.locator('site-box aside')).toHaveText(['About A']);

  await page.getByText('To B').click();
  await expect(page.locator('h1, aside')).toHaveText(['B', 'About B']);
  expect([warnings, apiRequests]).toEqual([[], ['/api/b']]);
});

test('a wrapper whose <ng-content> is hidden hydrates, and shows it later', async ({
  page,
  backend,
}) => {
  backend.resources = { ...site, '/v1/a/folded': { title: 'Folded', isFolded: true } };
  await page.goto('/a/folded/@@projected');
  await expect(page.locator('h1, aside')).toHaveText(['About Folded', 'About Folded']);
  await page.evaluate(() => history.pushState(null, '', '/a/@@projected'));
  await page.evaluate(() => dispatchEvent(new PopStateEvent('popstate')));
  await expect(page.locator('section h1')).toHaveText(['A']);
});

const refuse = (status: number) => (response: ServerResponse) => response.writeHead(status).end();

for (const [status, heading] of [
  [404, 'No /a'],
  [403, 'Not allowed'],
  [501, 'This cannot be shown'],
] as const) {
  test(`a ${status} keeps every element, and is asked for again`, async ({
    page,
    backend,
    apiRequests,
  }) => {
    backend.resources = { '/v1/a': refuse(status) };
    const { warnings, removed } = await watchHydration(page);
    const answered = page.waitForResponse('/api/a');
    await page.goto('/a');
    await answered;
    await expect(page.getByRole('heading')).toHaveText([heading]);
    if (status < 500) await expect(page.locator('[aria-busy]')).toHaveCount(0);
    expect([warnings, await removed(), apiRequests[0]]).toEqual([[], [], '/api/a']);
  });
}

test('a refusal gives way to the page if the browser is let in', async ({ page, backend }) => {
  backend.resources = { '/v1/a': refuse(401) };
  await page.route('/api/a', (route) => route.fulfill({ json: { title: 'A' } }));
  const response = await page.goto('/a');
  expect(response!.status()).toBe(401);
  await expect(page.locator('h1, aside')).toHaveText(['A', 'About A']);
  await expect(page).toHaveTitle('A');
});

test('the page does not carry the body of its error', async ({ backend, request }) => {
  backend.resources = { '/v1/a': (response) => response.writeHead(404).end('{"trace":"secret"}') };
  expect(await (await request.get('/a')).text()).not.toContain('secret');
});

test.describe('private contexts', () => {
  const privately = (context: object) => (response: ServerResponse) =>
    json(response, context, { 'Cache-Control': 'private, no-store' });

  test.beforeEach(({ backend }) => {
    backend.resources = {
      '/v1/me': privately({ title: 'Me', beside: '/inbox' }),
      '/v1/inbox': privately({ title: 'Inbox' }),
    };
  });

  for (const path of ['/me', '/me/@@framed']) {
    test(`are asked for once, and ${path} keeps every element`, async ({ page, apiRequests }) => {
      const { warnings, removed } = await watchHydration(page);
      await page.goto(path);
      await page.waitForLoadState('networkidle');
      await expect(page.locator('h1, aside')).toHaveText([/Me$/, 'About Me']);
      expect([warnings, await removed()]).toEqual([[], []]);
      expect(apiRequests.sort()).toEqual(path === '/me' ? ['/api/inbox', '/api/me'] : ['/api/me']);
    });
  }

  test('that are slow do not keep the application from starting', async ({ page, apiRequests }) => {
    const release = await hold(page, '/api/me');
    const loaded = page.goto('/me');
    await expect(page.getByText('No page')).toBeVisible();
    release();
    await loaded;
    await expect(page.locator('h1, #beside')).toHaveText(['Me', 'Inbox']);
    expect(apiRequests.filter((path) => path === '/api/me')).toHaveLength(1);
  });

  test('that the browser is refused give the error view', async ({ page }) => {
    await page.route('/api/me', (route) => route.fulfill({ status: 403 }));
    await page.goto('/me');
    await expect(page.getByRole('heading')).toHaveText(['Not allowed']);
  });
});

for (const breaks of ['template', 'hook']) {
  test(`an error in a view’s ${breaks} is logged once`, async ({ page, backend, pageErrors }) => {
    backend.resources = {
      '/v1/a': { links: [{ href: '/b/@@broken', title: 'To B' }] },
      '/v1/b': { title: 'B', breaks },
    };
    const once = [expect.stringContaining(`Broken ${breaks}`)];
    await page.request.get('/-/log');
    await page.request.get('/b/@@broken');
    expect.soft(await (await page.request.get('/-/log')).json()).toEqual(once);

    await page.goto('/a');
    await page.getByText('To B').click();
    await expect.poll(() => pageErrors).not.toEqual([]);
    await page.waitForLoadState('networkidle');
    await page.evaluate(() => new Promise(requestAnimationFrame));
    expect(pageErrors.splice(0)).toEqual(once);
  });
}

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
