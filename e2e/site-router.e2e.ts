import { movedTo, test } from './support/site';
import { expect } from './support/test';

test('beside Angular Router, both sides keep their statuses and redirects', async ({
  backend,
  request,
  siteWith,
}) => {
  const site = await siteWith({ isRouted: true });
  backend.resources = {
    '/v1/a': { title: 'A' },
    '/v1/a/index.html': { title: 'File' },
    '/v1/login': { title: 'Login' },
    '/v1/old': movedTo('/v1/a', 301),
  };
  for (const [path, status, found] of [
    ['/about', 200, 'About'],
    ['/imprint', 302, '/about'],
    ['/content/a', 200, 'A'],
    ['/content/a/@@lazy?draft', 200, 'Lazy A'],
    ['/content/a/index%2Ehtml', 200, 'File'],
    ['/content/missing', 404, 'No /missing'],
    ['/content/old?x=1', 301, '/content/a?x=1'],
    ['/content/members', 302, '/content/login'],
    ['/account', 302, '/about'],
    ['/staff', 403, undefined],
    ['/content/refused', 403, undefined],
    // These two are as the Router reads them in the browser.
    ['/content/a/index.html', 200, 'A'],
    ['/content/caf%E9', 404, 'No /caf%25E9'],
  ] as const) {
    const response = await request.get(site + path, { maxRedirects: 0 });
    const heading = /<h1>(.*?)</.exec(await response.text())?.[1];
    expect
      .soft([response.status(), response.headers()['location'] ?? heading], path)
      .toEqual([status, found]);
    expect.soft(response.headers(), path).toHaveProperty('cache-control');
  }
});

test('beside Angular Router, redirects and refusals have the headers of a page', async ({
  backend,
  request,
  siteWith,
}) => {
  const site = await siteWith({ isRouted: true, isPlain: true, timeLimit: 4000 });
  backend.resources = { '/v1/a': { title: 'A' }, '/v1/old': movedTo('/v1/a', 301) };
  for (const [path, status, control] of [
    ['/content/old', 301, 'public, max-age=60'],
    ['/content/members', 302, 'no-cache'],
    ['/account', 302, 'no-cache'],
    ['/staff', 403, 'no-cache'],
    ['/content/refused', 403, 'no-cache'],
    ['/content/undecided', 504, 'no-store'],
  ] as const) {
    const response = await request.get(site + path, { maxRedirects: 0 });
    const { vary, 'cache-control': given } = response.headers();
    expect
      .soft([response.status(), given, vary], path)
      .toEqual([status, control, 'Cookie, Authorization']);
  }
  expect(await (await request.get(`${site}/-/log`)).json()).toEqual([]);
});
