// e2e/site, built with the base href /site/.
import { startBuilt } from '../support/server';
import { Backend, json, movedTo, siteEnvironment } from '../support/site';
import { test as base, expect } from '../support/test';
import { type Proxies, proxies, USUAL_HEADERS } from './proxies';

const test = base.extend<{
  proxies: Proxies;
  backend: Backend;
  site: (options?: object) => Promise<string>;
}>({
  proxies,
  // Without this, the demo would start too.
  baseURL: undefined,
  // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern
  backend: async ({}, use) => {
    const backend = await new Backend().start();
    backend.resources = {
      '/v1/': { title: 'Home' },
      '/v1/a': { title: 'A', links: [{ href: '/site', title: 'Namesake' }] },
      '/v1/site': { title: 'Named like the prefix' },
      '/v1/old': movedTo('/v1/a', 301),
      '/v1/login': { title: 'Login' },
      '/v1/me': (response, headers) =>
        headers.cookie ? json(response, { title: 'Ann' }) : movedTo('/v1/login', 301)(response),
    };
    await use(backend);
    backend.stop();
  },
  site: async ({ backend }, use) => {
    let running;
    await use(async (options) => {
      running = await startBuilt('site-prefixed', siteEnvironment(backend, options));
      return running.url;
    });
    await running?.stop();
  },
});

const manual = { maxRedirects: 0 };
const headingOf = async (response) => /<h1>(.*?)</.exec(await response.text())?.[1];

const CACHES: Record<string, (proxies: Proxies, server: string) => Promise<string>> = {
  Varnish: (proxies, server) => proxies.varnish(server),
  nginx: (proxies, server) =>
    proxies.nginx(`location / {
      proxy_pass ${server}; ${USUAL_HEADERS}
      proxy_cache pages;
      proxy_cache_valid any 2m;
    }`),
};

for (const [name, start] of Object.entries(CACHES)) {
  for (const isRouted of [false, true]) {
    const beside = isRouted ? ', beside Angular Router' : '';

    test(`${name} gets whole pages, and keeps only what it may${beside}`, async ({
      backend,
      proxies,
      request,
      site,
    }) => {
      // The routed site has no list, like a server that was written before there was one.
      const server = await site(isRouted ? { isRouted } : { trustProxyHeaders: [] });
      const prefix = isRouted ? '/site/content' : '/site';
      const proxy = await start(proxies, server);
      const get = (path, headers = {}) =>
        request.get(proxy + prefix + path, { ...manual, headers });

      expect([await headingOf(await get('/a')), await headingOf(await get('/a'))]).toEqual([
        'A',
        'A',
      ]);
      expect(backend.requests.filter(({ url }) => url === '/v1/a')).toHaveLength(1);

      expect((await get('/new')).status()).toBe(404);
      backend.resources['/v1/new'] = { title: 'New' };
      expect(await headingOf(await get('/new'))).toBe('New');

      const guest = await get('/me');
      expect([guest.status(), guest.headers()['location']]).toEqual([301, `${prefix}/login`]);
      expect(await headingOf(await get('/me', { cookie: 'session=ann' }))).toBe('Ann');
      expect((await get('/me')).status()).toBe(301);

      expect((await get('/refused')).status()).toBe(403);
    });
  }
}

const PREFIXES: Record<string, (server: string) => string> = {
  kept: (server) => `proxy_pass ${server}; proxy_set_header X-Forwarded-Prefix "";`,
  'cut off': (server) => `proxy_pass ${server}/; proxy_set_header X-Forwarded-Prefix /site;`,
};
const trustProxyHeaders = ['x-forwarded-proto', 'x-forwarded-prefix'];

for (const [how, pass] of Object.entries(PREFIXES)) {
  const locations = (server, backend) => `
    location /site/ { ${pass(server)} ${USUAL_HEADERS} }
    location /api/ { proxy_pass ${backend.url}/v1/; }`;

  test(`under /site/, with the prefix ${how}`, async ({
    apiRequests,
    backend,
    page,
    proxies,
    request,
    site,
  }) => {
    const proxy = await proxies.nginx(locations(await site({ trustProxyHeaders }), backend));
    for (const [path, status, found] of [
      ['/', 200, 'Home'],
      ['/site', 200, 'Named like the prefix'],
      ['/old/@@lazy?x=1', 301, '/site/a/@@lazy?x=1'],
      ['/members', 302, '/site/login'],
      ['/missing', 404, 'No /missing'],
    ] as const) {
      const response = await request.get(`${proxy}/site${path}`, manual);
      const given = response.headers()['location'] ?? (await headingOf(response));
      expect.soft([response.status(), given], path).toEqual([status, found]);
    }

    expect(await (await page.goto(`${proxy}/site/a`))!.text()).toContain('href="/site/site"');
    await page.getByRole('link', { name: 'Namesake' }).click();
    await expect(page.getByRole('heading')).toHaveText('Named like the prefix');
    await expect(page).toHaveURL(`${proxy}/site/site`);
    expect(apiRequests).toEqual(['/api/site']);
  });

  test(`under /site/ beside Angular Router, with the prefix ${how}`, async ({
    backend,
    proxies,
    request,
    site,
  }) => {
    const server = await site({ trustProxyHeaders, isRouted: true });
    const proxy = await proxies.nginx(locations(server, backend));
    for (const [path, found] of [
      ['/about', 'About'],
      ['/imprint', '/site/about'],
      ['/account', '/site/about'],
      ['/content/a', 'A'],
      ['/content/old', '/site/content/a'],
    ]) {
      const response = await request.get(`${proxy}/site${path}`, manual);
      expect.soft(response.headers()['location'] ?? (await headingOf(response)), path).toBe(found);
    }
  });
}
