import { Provider } from '@angular/core';
import { answer, Normalizer, withHttpBackend, withMount, withResolver } from 'ngrx-traverser';
import { injectLink } from 'ngrx-traverser/hypermedia';
import { of } from 'rxjs';
import { API, FakeApi, provideFakeApi, Reply } from '../specs/fake-api';
import { startStoreApp } from '../specs/store-app';

describe('a link in a cached context', () => {
  async function followOverHttp(href: string, url?: string) {
    const api = new FakeApi({ '/v1/a/b': new Reply({ type: 'Page', to: href }, { url }) });
    const app = await startStoreApp({
      url: '/shop/a/b',
      features: [
        withHttpBackend({ at: '/shop', baseUrl: `${API}/v1` }),
        withHttpBackend({ at: '/files', baseUrl: 'https://files.test' }),
      ],
      providers: provideFakeApi(api),
    });
    const link = await app.open(() => injectLink('to'));
    return { requested: api.log.slice(1), error: link.error() };
  }

  for (const [href, url] of [
    ['c', '/v1/a/c'],
    ['?page=2', '/v1/a/b?page=2'],
    ['/v1/c#part', '/v1/c'],
    [`${API}/v1/c`, '/v1/c'],
    ['https://files.test/c', 'https://files.test/c'],
  ]) {
    it(`leads from ${href} to ${url}`, async () => {
      expect((await followOverHttp(href)).requested).toEqual([url]);
    });
  }

  it('resolves against the URL that answered, with the slash that the backend added', async () => {
    expect((await followOverHttp('c', `${API}/v1/a/b/`)).requested).toEqual(['/v1/a/b/c']);
  });

  it('stays in its mount where an interceptor moved the request', async () => {
    const { requested } = await followOverHttp('/inner/c', 'https://proxy.test/inner/a/b');
    expect(requested).toEqual(['/v1/c']);
  });

  for (const href of [
    'https://other.test/v1/c',
    '//other.test/c',
    '/private',
    '../../../private',
  ]) {
    it(`is refused where ${href} leaves every backend`, async () => {
      const { requested, error } = await followOverHttp(href);
      expect([requested, error?.kind]).toEqual([[], 'other-origin']);
    });
  }

  for (const [href, address] of [
    ['c', '/a/c'],
    ['/c?x=1', '/c?x=1'],
    ['../../../c', '/c'],
  ]) {
    it(`leads from ${href} to ${address} in a mount that has no URL`, async () => {
      const asked: string[] = [];
      const resolver = withResolver((path, _view, query) => {
        asked.push(query ? `${path}?${query}` : path);
        return of({ type: 'Page', to: href });
      });
      const app = await startStoreApp({ url: '/m/a/b', features: [withMount('/m', resolver)] });
      await app.open(() => injectLink('to'));
      expect(asked).toEqual(['/a/b', address]);
    });
  }

  describe("on the application's own origin", () => {
    const APP = 'http://app.test';

    async function follow(href: string, at = '/', providers: Provider[] = []) {
      const api = new FakeApi({ '/api/a': { type: 'Page', to: href } });
      const app = await startStoreApp({
        url: `${at}/a`.replace('//', '/'),
        features: [
          withMount(
            '/root',
            withResolver(() => of({})),
          ),
          withHttpBackend({ at, baseUrl: '/api' }),
        ],
        providers: [provideFakeApi(api), providers],
      });
      const link = await app.open(() => injectLink('to'));
      return { requested: api.log.slice(1), error: link.error() };
    }

    for (const at of ['/', '/shop']) {
      for (const href of ['/other', `${APP}/other`, '/shop/b', '/root/b', '/apiary']) {
        it(`is refused where ${href} is outside /api, mounted at ${at}`, async () => {
          const { requested, error } = await follow(href, at);
          expect([requested, error?.kind]).toEqual([[], 'other-origin']);
          expect(error?.message).toContain(`${new URL(href, APP)} is outside every backend`);
        });
      }

      it(`is followed below the base URL, mounted at ${at}`, async () => {
        expect((await follow('/api/b', at)).requested).toEqual(['/api/b']);
      });
    }

    it("is followed where the application's Normalizer gives its path", async () => {
      const useValue = { normalize: (path: string) => path.replace(`${APP}/old`, '') };
      const { requested } = await follow('/old/b', '/', [{ provide: Normalizer, useValue }]);
      expect(requested).toEqual(['/api/b']);
    });

    it('stays beside the URL that a Resolver fetched from', async () => {
      const app = await startStoreApp({
        url: '/a',
        resources: {
          '/a': answer(
            { type: 'Page', to: '/api/x', out: '/x' },
            { url: `${APP}/api/a`, location: null },
          ),
        },
      });
      const [to, out] = await app.open(() => [injectLink('to'), injectLink('out')]);
      expect([to.value(), out.error()?.kind]).toEqual([
        { type: 'Page', title: 'X' },
        'other-origin',
      ]);
    });

    it('is an address where the backend has no URL', async () => {
      const resources = { '/a': { type: 'Page', to: `${APP}/x` } };
      const app = await startStoreApp({ url: '/a', resources });
      expect((await app.open(() => injectLink('to'))).value()).toEqual({
        type: 'Page',
        title: 'X',
      });
    });
  });

  it('resolves against where a redirect ended', async () => {
    const app = await startStoreApp({
      url: '/post',
      resources: {
        '/post': { type: 'Page', author: '/me' },
        '/me': answer({ team: 'core' }, { url: '/people/ada' }),
        '/people/core': { name: 'Core' },
      },
    });
    const team = await app.open(() => injectLink('author', 'team'));
    expect(team.value()).toEqual({ name: 'Core' });
  });
});
