import { once } from 'node:events';
import { json, movedTo, test } from './support/site';
import { expect } from './support/test';

const manual = { maxRedirects: 0 };

test('a page is whole: lazy view, wrapper, tile, reader, title and links', async ({
  backend,
  request,
}) => {
  backend.resources = {
    '/v1/a': { title: 'A', beside: '/docs/b', links: [{ href: 'c', title: 'C' }] },
    '/manual/b': (response) => setTimeout(() => json(response, { title: 'Late B' }), 50),
  };
  const response = await request.get('/a');
  expect(response.status()).toBe(200);
  expect(response.headers()).toMatchObject({
    'cache-control': 'public, max-age=60',
    vary: 'Cookie, Authorization',
  });
  const html = await response.text();
  for (const part of ['<title>A<', '<h1>A<', '>Late B<', 'About A', 'href="/a/c"']) {
    expect(html).toContain(part);
  }
  expect(backend.requests.map(({ url }) => url)).toEqual(['/v1/a', '/manual/b']);
  expect(await (await request.get('/a/@@framed')).text()).toMatch(/<section>.*<h1>Lazy A</);
});

test('a failure has its true status', async ({ backend, request }) => {
  for (const status of [304, 401, 403, 410, 412, 429, 500, 503, 504]) {
    backend.resources[`/v1/${status}`] = (response) => response.writeHead(status).end();
  }
  Object.assign(backend.resources, {
    '/v1/a': { title: 'A' },
    '/v1/html': (response) => response.end('<p>'),
    '/v1/cut': (response) => response.destroy(),
    '/v1/loop': movedTo('/v1/loop', 302),
  });
  for (const [path, status] of Object.entries({
    '/missing': 404,
    '/a/@@unknown': 404,
    '/caf%E9': 400,
    '/refused': 403,
    '/304': 502,
    '/401': 401,
    '/403': 403,
    '/410': 410,
    '/412': 412,
    '/429': 429,
    '/500': 502,
    '/503': 502,
    '/504': 504,
    '/html': 502,
    '/cut': 502,
    '/loop': 502,
  })) {
    const response = await request.get(path);
    const isPassing = status >= 500 || status === 412 || status === 429;
    expect.soft(response.status(), path).toBe(status);
    expect
      .soft(response.headers()['cache-control'], path)
      .toBe(isPassing ? 'no-store' : 'no-cache');
    expect.soft(await response.text(), path).not.toContain(backend.url);
  }
  expect(backend.requests.filter(({ url }) => url === '/v1/503')).toHaveLength(1);
});

test('a page states its caching where no option does', async ({ backend, request, siteWith }) => {
  const site = await siteWith({ cacheControl: undefined, isPlain: true });
  backend.resources = { '/v1/a': { title: 'A' }, '/v1/b': movedTo('/v1/a', 301) };
  for (const path of ['/a', '/b', '/members', '/missing']) {
    expect((await request.get(site + path, manual)).headers()['cache-control'], path).toBe(
      'no-cache',
    );
  }
});

test('a 401 and a 429 say what to do next', async ({ backend, request }) => {
  const refusal = (status, headers) => (response) => response.writeHead(status, headers).end();
  const basic = { 'www-authenticate': 'Basic realm="cms"' };
  const bearer = { 'www-authenticate': 'Bearer error="invalid_token"' };
  backend.resources = {
    '/v1/basic': refusal(401, basic),
    '/v1/busy': refusal(429, { 'retry-after': '7' }),
    '/v1/a': { title: 'A', beside: '/basic' },
    '/manual/basic': refusal(401, basic),
    '/manual/bearer': refusal(401, bearer),
  };
  const headersOf = async (path) => (await request.get(path)).headers();
  expect(await headersOf('/basic')).toMatchObject(basic);
  expect(await headersOf('/docs/bearer')).toMatchObject(bearer);
  expect(await headersOf('/busy')).toMatchObject({ 'retry-after': '7' });
  // Only a reader was refused here, and the second backend would never get the password.
  expect(await headersOf('/a')).not.toHaveProperty('www-authenticate');
  expect(await headersOf('/docs/basic')).not.toHaveProperty('www-authenticate');
});

test('a proxy header that nobody trusts does not stop the rendering', async ({
  backend,
  request,
  siteWith,
}) => {
  backend.resources = { '/v1/a': { title: 'A' }, '/v1/b/a': { title: 'Wrong' } };
  const headers = {
    'X-Forwarded-For': '192.0.2.1',
    'X-Forwarded-Server': 'edge',
    'X-Forwarded-Prefix': '/b',
  };
  const listed = await siteWith({ trustProxyHeaders: ['X-Forwarded-Proto'] });
  for (const site of ['', listed]) {
    expect(await (await request.get(`${site}/a`, { headers })).text()).toContain('<h1>A<');
    expect((await request.get(`${site}/missing`, { headers })).status()).toBe(404);
  }
  expect(await (await request.get(`${listed}/-/log`)).json()).toEqual([]);
});

test('a trusted prefix that is no plain path is refused', async ({ request, siteWith }) => {
  const site = await siteWith({ trustProxyHeaders: ['x-forwarded-prefix'] });
  for (const prefix of ['//elsewhere', '/a/../b', 'a', '/a?b']) {
    const response = await request.get(`${site}/a`, { headers: { 'X-Forwarded-Prefix': prefix } });
    expect([response.status(), response.headers()['cache-control']], prefix).toEqual([
      400,
      'no-cache',
    ]);
  }
});

test('a redirect is a real one, and keeps view and query', async ({ backend, request }) => {
  backend.resources = {
    '/v1/old': movedTo('/v1/caf%C3%A9', 301),
    '/v1/today': movedTo(`${backend.url}/v1/old`, 307),
    '/v1/caf%C3%A9': { title: 'New' },
    '/v1/login': movedTo('/v1/old', 301),
  };
  for (const [path, status, location] of [
    ['/old/@@lazy?b=2&a=1', 301, '/caf%C3%A9/@@lazy?b=2&a=1'],
    ['/today?x=1', 302, '/caf%C3%A9?x=1'],
    ['/members', 302, '/caf%C3%A9'],
    ['/caf%c3%a9/', 200, undefined],
  ] as const) {
    const response = await request.get(path, manual);
    expect([response.status(), response.headers()['location']], path).toEqual([status, location]);
  }
});

test('index.html is an ordinary name', async ({ backend, request }) => {
  backend.resources = { '/v1/a': { title: 'Folder' }, '/v1/a/index.html': { title: 'File' } };
  expect(await (await request.get('/a/index.html', manual)).text()).toContain('<h1>File<');
});

test('slashes at the start of a path count as one', async ({ backend, page, baseURL }) => {
  backend.resources = { '/v1/a': { title: 'A' } };
  expect(await (await page.goto(`${baseURL}//a`))!.text()).toContain('<h1>A<');
  await expect(page).toHaveURL('/a');
});

test('a view sets its own status and Cache-Control', async ({ backend, request }) => {
  backend.resources = {
    '/v1/withdrawn': { status: 451, cacheControl: 'public, s-maxage=5' },
    '/v1/bodiless': { status: 204 },
  };
  const response = await request.get('/withdrawn');
  expect([response.status(), response.headers()['cache-control']]).toEqual([
    451,
    'public, s-maxage=5',
  ]);
  await request.get('/-/log');
  expect((await request.get('/bodiless')).status()).toBe(500);
  expect(await (await request.get('/-/log')).json()).toEqual([expect.stringContaining('TRV703')]);
});

test('a view whose status throws gives a 500 that no cache keeps', async ({ backend, request }) => {
  // The view reads `context.status`.
  backend.resources = { '/v1/null': (response) => json(response, null) };
  await request.get('/-/log');
  const response = await request.get('/null');
  expect([response.status(), response.headers()['cache-control']]).toEqual([500, 'no-store']);
  const log: string[] = await (await request.get('/-/log')).json();
  expect(log.filter((line) => line.includes("reading 'status'"))).toHaveLength(1);
});

test('links to the inner address become links to the site', async ({ backend, request }) => {
  const href = `${backend.url}/v1/b?x=1`;
  backend.resources = { '/v1/a': { links: [{ href, title: 'B' }], text: `<a href="${href}">` } };
  const html = await (await request.get('/a')).text();
  expect(html).toContain('href="/b?x=1"');
  expect(html).not.toContain(new URL(backend.url).host);
});

test('a redirect out of the backend does not give its inner host away', async ({
  backend,
  request,
}) => {
  backend.resources = {
    '/v1/a': movedTo('/login', 302),
    '/login': (response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end('<html>'),
  };
  const response = await request.get('/a');
  expect([response.status(), backend.requests.some(({ url }) => url === '/login')]).toEqual([
    502,
    true,
  ]);
  expect(await response.text()).not.toContain(new URL(backend.url).host);
});

test('the time limit ends every kind of wait, and aborts the request', async ({
  backend,
  request,
  siteWith,
}) => {
  const site = await siteWith({ timeLimit: 4000 });
  const closed: Promise<unknown>[] = [];
  backend.resources = {
    '/v1/silent': (response) => closed.push(once(response, 'close')),
    '/v1/a': { title: 'A', beside: '/silent' },
  };
  // The first page also loads the application, which is no part of what is limited here.
  await request.get(`${site}/missing`);

  const expected = [
    ['/silent', 504, 'did not answer for /silent'],
    ['/undecided', 504, 'No page'],
    ['/a', 200, '<p id="beside">error'],
    ['/a/@@stuck', 200, 'Never stable'],
  ] as const;
  await Promise.all(
    expected.map(async ([path, status, text]) => {
      const response = await request.get(site + path);
      expect([response.status(), response.headers()['cache-control']], path).toEqual([
        status,
        'no-store',
      ]);
      expect(await response.text()).toContain(text);
    }),
  );
  expect(await Promise.all(closed)).toHaveLength(2);
});

test('no timer outlives its page', async ({ backend, request }) => {
  // The reader polls, a 503 is one to retry, and page and requests have time limits.
  backend.resources = {
    '/v1/a': { title: 'A', beside: '/busy' },
    '/v1/busy': (response) => response.writeHead(503, { 'Retry-After': '29' }).end(),
  };
  for (const path of ['/a', '/busy', '/missing', '/members', '/refused']) await request.get(path);
  await expect.poll(async () => (await request.get('/-/timers')).json()).toBe(0);
});
