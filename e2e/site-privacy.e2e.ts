import { Backend, json, movedTo, test } from './support/site';
import { expect } from './support/test';

const stateOf = (html: string) => /<script id="ng-state".*?<\/script>/s.exec(html)![0];
const personal = (response, { cookie = 'session=nobody' }) =>
  json(response, { title: `secret-${cookie.split('=')[1]}`, beside: '/docs/terms' });

test('200 pages at once each hold only their own user’s data', async ({ backend, siteWith }) => {
  test.slow();
  const site = await siteWith({ transferPrivate: true });
  const users = ['ann', 'bob', undefined];
  const waiting: (() => void)[] = [];
  backend.resources = {
    // Nobody is answered until all 200 are being rendered, and then the last is first.
    '/v1/page': (response, { cookie = 'session=nobody' }) => {
      const context = { title: `secret-${cookie.split('=')[1]}`, beside: '/me' };
      if (waiting.unshift(() => json(response, context)) === 200) waiting.forEach((go) => go());
    },
    '/v1/me': personal,
  };

  await Promise.all(
    Array.from({ length: 200 }, async (_, index) => {
      const user = users[index % 3];
      const response = await fetch(`${site}/page`, {
        headers: user ? { cookie: `session=${user}` } : {},
      });
      // In the title and og:title, the heading, the reader, the tile, and the state for both keys.
      expect((await response.text()).match(/secret-[a-z]+/g)).toEqual(
        Array(7).fill(`secret-${user ?? 'nobody'}`),
      );
      expect(response.headers.get('cache-control')).toBe(
        user ? 'private, max-age=60' : 'public, max-age=60',
      );
    }),
  );
});

test('what credentials fetched is shown, but not transferred', async ({ backend, request }) => {
  backend.resources = { '/v1/me': personal, '/manual/terms': { title: 'Public terms' } };
  for (const headers of [{ cookie: 'session=ann' }, { authorization: 'Bearer ann' }]) {
    const response = await request.get('/me', { headers });
    const html = await response.text();
    expect(response.headers()['cache-control']).toBe('private, max-age=60');
    expect(html).toContain('<h1>secret-');
    expect(stateOf(html)).not.toContain('secret-');
    expect(stateOf(html).match(/Public terms/g)).toHaveLength(1);
  }
});

for (const [header, value, expected] of [
  ['Cache-Control', 'max-age=5, Private', 'private, max-age=60'],
  ['Cache-Control', 'no-store', 'private, no-store'],
  ['Set-Cookie', 'session=new', 'private, max-age=60'],
]) {
  test(`an answer with ${header}: ${value} is private`, async ({ backend, request }) => {
    backend.resources = {
      '/v1/a': (response) => json(response, { title: 'secret' }, { [header]: value }),
    };
    const response = await request.get('/a');
    expect(response.headers()['cache-control']).toBe(expected);
    expect(stateOf(await response.text())).not.toContain('secret');
  });
}

test('a redirect with no-store is not to be stored either', async ({ backend, request }) => {
  backend.resources = {
    '/v1/latest': (response) =>
      response.writeHead(301, { Location: '/v1/a', 'Cache-Control': 'no-store' }).end(),
    '/v1/a': { title: 'A' },
  };
  const response = await request.get('/latest', { maxRedirects: 0 });
  expect(response.headers()['cache-control']).toBe('private, no-store');
});

test('a user’s own redirect is never one that a shared cache may keep', async ({
  backend,
  request,
  siteWith,
}) => {
  backend.resources = { '/v1/me': movedTo('/v1/ann', 301), '/v1/ann': { title: 'Ann' } };
  const options = { headers: { cookie: 'session=ann' }, maxRedirects: 0 };
  const alone = await request.get('/me', options);
  expect([alone.status(), alone.headers()['cache-control']]).toEqual([301, 'private, max-age=60']);
  const routed = await request.get(`${await siteWith({ isRouted: true })}/content/me`, options);
  expect([routed.status(), routed.headers()]).toMatchObject([
    301,
    { location: '/content/ann', 'cache-control': 'private, max-age=60' },
  ]);
});

test('credentials go only to the backend that is to get them', async ({ backend, request }) => {
  const other = await new Backend().start();
  try {
    other.resources = { '/v1/away': { title: 'Away', beside: '/docs/terms' } };
    backend.resources = {
      '/v1/a': (response) => response.writeHead(302, { Location: `${other.url}/v1/away` }).end(),
    };
    const headers = { cookie: 'ads=1; session=ann; my_session=2', authorization: 'Bearer ann' };
    await request.get('/a', { headers });
    expect(
      [...backend.requests, ...other.requests].map(({ url, headers }) => [
        url,
        headers.cookie,
        headers.authorization,
      ]),
    ).toEqual([
      ['/v1/a', 'session=ann', 'Bearer ann'],
      ['/manual/terms', undefined, undefined],
      ['/v1/away', undefined, undefined],
    ]);
  } finally {
    other.stop();
  }
});

test('the request’s Host never chooses the backend', async ({ backend, request, siteWith }) => {
  backend.resources = { '/v1/a': { title: 'A' }, '/api/a': { title: 'Chosen by Host' } };
  const headers = { host: new URL(backend.url).host };
  expect(await (await request.get('/a', { headers })).text()).toContain('<h1>A<');

  const response = await request.get(`${await siteWith({ backends: [] })}/a`, { headers });
  expect(response.status()).toBe(500);
  expect(await response.text()).toContain('TRV702');
  expect(backend.requests.map(({ url }) => url)).toEqual(['/v1/a']);
});
