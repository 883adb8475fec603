import { provideHttpClient, withFetch } from '@angular/common/http';
import { Component } from '@angular/core';
import {
  injectResource,
  TraverserActions,
  TraverserFeature,
  TraverserSelectors,
  withHttpFreshness,
} from 'ngrx-traverser';
import { startApp } from '../harness';
import { needsXhrReload } from '../xhr-reload';
import { CmsOptions, withCms } from './with-cms';
import { withRelated } from './with-related';

// `npm run docs:check` proves that the files beside this one are the examples of docs/extending.md.
// The backend is scripts/find-backend.mjs.

const { getContext, getError, getETag } = TraverserSelectors;
interface Item {
  serial: number;
  query: string[][];
  tenant?: string;
}

const siteUrl = 'https://www.example.org';

for (const [client, http] of [
  ['XHR', () => provideHttpClient()],
  ['fetch', () => provideHttpClient(withFetch())],
] as const) {
  describe(`The manual's withCms, under ${client},`, () => {
    async function start(
      url: string,
      options: Partial<CmsOptions> = {},
      ...features: TraverserFeature[]
    ) {
      const baseUrl = `/find-backend/${crypto.randomUUID()}`;
      const app = await startApp({
        url,
        features: [withCms({ baseUrl, siteUrl, ...options }), ...features],
        providers: [http()],
      });
      const loaded = async () => {
        await app.fixture.whenStable();
        await app.settle();
      };
      await loaded();
      return { ...app, loaded, item: () => app.select(getContext) as Item };
    }

    for (const path of ['/', '/a/b', '/café/日本語 😀', '/R&D = 100% + more?#1;2', '/%41']) {
      it(`shows ${path} under its own URL`, async () => {
        const url = path.split('/').map(encodeURIComponent).join('/');
        const app = await start(url);
        expect(app.text()).toBe(`Page ${path}`);
        expect(app.location.urls.map(decodeURIComponent)).toEqual([path]);
        expect(app.errors).toEqual([]);
      });
    }

    it('passes the query on, and keeps view, query and fragment', async () => {
      const app = await start('/');
      const address = '/a/@@edit?q=caf%C3%A9+%26%2B&tag=1&tag=2#top';
      await app.go(address);
      expect(app.text()).toBe('Edit /a');
      expect(app.item().query).toEqual([
        ['q', 'café &+'],
        ['tag', '1'],
        ['tag', '2'],
      ]);
      expect(app.location.urls).toEqual(['/', address]);
    });

    it('lets neither the query nor a slash in a name choose another item', async () => {
      const app = await start('/a?path=/a/b');
      expect(app.text()).toBe('Page /a');
      expect((await app.go('/a%2fb')).error?.kind).toBe('not-found');
      expect(app.errors).toEqual([]);
    });

    it("gives a 404 the page's path and the backend's body", async () => {
      const app = await start('/n%C3%B6');
      expect(app.select(getError)).toEqual(
        jasmine.objectContaining({
          kind: 'not-found',
          path: '/n%C3%B6',
          status: 404,
          body: { missing: '/nö' },
        }),
      );
    });

    it('asks for the headers at each request, and sends them past the redirect', async () => {
      let headers: Record<string, string> = {};
      const app = await start('/private', { headers: () => headers });
      expect(app.select(getError)?.kind).toBe('unauthorized');
      expect(app.location.urls).toEqual(['/private']);

      headers = { Authorization: 'Bearer secret', 'X-Tenant': 'north' };
      await app.go('/private');
      expect(app.text()).toBe('Page /private');
      expect(app.item().tenant).toBe('north');
    });

    it('gives up after the timeout', async () => {
      const app = await start('/slow', { timeout: 50 });
      expect(app.select(getError)).toEqual(
        jasmine.objectContaining({ kind: 'timeout', path: '/slow' }),
      );
    });

    it("reloads past the browser's cache, which answers an ordinary load", async () => {
      if (client === 'XHR') await needsXhrReload();
      const app = await start('/a');
      await app.go('/');
      await app.go('/a');
      expect(app.item().serial).toBe(1);

      await app.dispatch(new TraverserActions.CleanTraverserResources(['/a']));
      await app.loaded();
      expect(app.item().serial).toBe(2);
      expect(app.location.url).toBe('/a');
    });

    it("gives the cache the answer's ETag and lifetime", async () => {
      const app = await start('/a', {}, withHttpFreshness());
      expect(app.select(getETag('/a'))).toBe('"1-1"');
      await app.go('/');
      app.actions.length = 0;
      await app.go('/a');
      expect(app.text()).toBe('Page /a');
      expect(app.actions.map(({ type }) => type)).not.toContain('[Traversal cache] Load');
    });

    for (const at of ['/', '/cms']) {
      it(`takes the site's URLs for addresses, mounted at ${at}`, async () => {
        const app = await start(at, { at });
        await app.go(`${siteUrl}/a/b?x=1`);
        expect(app.text()).toBe('Page /a/b');
        expect(app.location.url).toBe(at === '/' ? '/a/b?x=1' : '/cms/a/b?x=1');
        expect((await app.go(`${siteUrl}.test/a`)).error?.kind).toBe('bad-address');
      });
    }
  });
}

describe("The manual's withRelated", () => {
  @Component({ template: '{{ atCreation }}' })
  class ArticleView {
    readonly atCreation = ['/a', '/a/b', '/missing']
      .map((path) => injectResource(path).status())
      .join();
  }

  function start(...features: TraverserFeature[]) {
    return startApp({
      // No item is there. The view of one would load the related resources ahead of the spec.
      url: '/nowhere',
      views: [{ for: 'Page', component: ArticleView }],
      features: [
        withCms({ baseUrl: `/find-backend/${crypto.randomUUID()}`, siteUrl }),
        ...features,
      ],
      providers: [provideHttpClient()],
    });
  }
  const related = () => withRelated((item: { related: string[] }) => item.related);

  it('has the related resources loaded or failed before the view is created', async () => {
    const app = await start(related());
    expect(await app.go('/article')).toEqual({ status: 'done' });
    expect(app.text()).toBe('resolved,resolved,error');
  });

  it('is needed for that: the control', async () => {
    const app = await start();
    await app.go('/article');
    expect(app.text()).toBe('loading,loading,loading');
    await app.fixture.whenStable();
  });

  it('holds back neither a page without related resources nor an error', async () => {
    const app = await start(related());
    expect(await app.go('/a')).toEqual({ status: 'done' });
    expect((await app.go('/missing')).error?.kind).toBe('not-found');
    expect(app.errors).toEqual([]);
  });
});
