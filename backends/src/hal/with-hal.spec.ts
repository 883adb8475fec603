import { HalOptions, injectSelfLink, withHal } from 'ngrx-traverser/backends';
import { injectLink } from 'ngrx-traverser/hypermedia';
import { API, Reply, startBackend } from '../specs/backend-app';

const resource = (href: string, links = {}) => ({ _links: { self: { href }, ...links } });
const start = (routes: Record<string, unknown>, options: Partial<HalOptions> = {}) =>
  startBackend(routes, withHal({ at: '/shop', baseUrl: `${API}/v1`, ...options }));

describe('withHal', () => {
  it('marks by the given function, then by each profile in full and by name', async () => {
    const _links = {
      profile: [{ href: `${API}/profile/orders` }],
      self: { profile: 'urn:x:sale' },
    };
    const app = await start({ '/v1/a': { _links } }, { marker: () => 'Own' });
    expect(await app.markersOf('/shop/a')).toEqual([
      'Own',
      `${API}/profile/orders`,
      'orders',
      'urn:x:sale',
      'sale',
    ]);
    expect(app.api.requests[0].headers.get('Accept')).toMatch(/^application\/hal\+json/);
  });

  for (const [self, url] of [
    ['/v1/orders/7', '/shop/orders/7'],
    ['7', '/shop/orders/7'],
    ['../orders/7', '/shop/orders/7'],
    ['orders/latest', '/shop/orders/latest'],
    [`${API}/v1/orders/7{?projection}`, '/shop/orders/7'],
    ['/v1/orders/latest?page=0', '/shop/orders/latest'],
    ['/elsewhere/7', '/shop/orders/latest'],
    ['https://other.test/v1/orders/7', '/shop/orders/latest'],
    ['http://', '/shop/orders/latest'],
  ]) {
    it(`shows a resource whose self is ${self} at ${url}, with one request`, async () => {
      const app = await start({ '/v1/orders/latest': resource(self) });
      await app.go('/shop/orders/latest');
      expect([app.location.url, app.api.log]).toEqual([url, ['/v1/orders/latest']]);
    });
  }

  it('pages by next, and gives the address of an embedded item', async () => {
    const order = resource('/v1/orders/7');
    const app = await start({
      '/v1/orders': {
        ...resource('/v1/orders', { next: { href: '?page=1' } }),
        _embedded: { orders: [order] },
      },
      '/v1/orders?page=1': { ...resource('/v1/orders?page=1'), _embedded: { orders: [{}] } },
    });
    await app.go('/shop/orders');
    const [pages, self] = [await app.pagesOf('.'), await app.open(injectSelfLink)];
    pages.loadMore();
    await app.settle();
    expect(pages.items()).toEqual([order, {}]);
    expect([app.traverser.getFullPath(self(order)!), self({})]).toEqual([
      '/shop/orders/7',
      undefined,
    ]);
  });

  for (const [parameters, markers] of [
    ['profile="urn:x:a urn:x:b"', ['urn:x:a', 'a', 'urn:x:b', 'b']],
    ['note="; profile=no"; Profile=sale', ['sale']],
    ['charset=utf-8', []],
  ] as const) {
    it(`marks by the profiles in a Content-Type with ${parameters}`, async () => {
      const headers = { 'Content-Type': `application/hal+json; ${parameters}` };
      const app = await start({ '/v1/a': new Reply({}, { headers }) });
      expect(await app.markersOf('/shop/a')).toEqual([...markers]);
    });
  }

  it('reads a relative self of an embedded item from the URL that answered', async () => {
    const app = await start({
      '/v1/orders': new Reply(resource('.'), { url: `${API}/v1/orders/` }),
    });
    await app.go('/shop/orders');
    expect((await app.open(injectSelfLink))(resource('7'))).toBe(`${API}/v1/orders/7`);
  });

  it('warns once of a deprecated link, when it is followed', async () => {
    const warn = spyOn(console, 'warn');
    const old = { href: '/v1/b', deprecation: `${API}/why` };
    const app = await start({
      '/v1/a': resource('/v1/a', { old, unused: old }),
      '/v1/b': { n: 1 },
    });
    await app.go('/shop/a');
    expect((await app.open(() => injectLink('old'))).value()).toEqual({ n: 1 });
    expect(warn).toHaveBeenCalledOnceWith(
      jasmine.stringContaining(`"old" is deprecated. See ${API}/why`),
    );
  });

  it('saves as it is told to', async () => {
    const app = await start(
      { '/v1/a': { x: 1, y: 1 }, 'PUT /v1/a': null },
      { writes: { method: 'PUT' } },
    );
    await app.traverser.save('/shop/a', { y: 2 });
    expect(app.sent('PUT')[0].body).toEqual({ x: 1, y: 2 });
  });
});
