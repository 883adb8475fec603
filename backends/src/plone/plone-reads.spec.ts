import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import { TraverserActions } from 'ngrx-traverser';
import { PloneOptions, withPlone } from 'ngrx-traverser/backends';
import { FakeApi } from '../../../hypermedia/src/specs/fake-api';
import { API, Reply, startBackend, startWith } from '../specs/backend-app';

const doc = (path: string, more = {}) => ({ '@id': API + path, '@type': 'Document', ...more });
const start = (routes: Record<string, unknown>, options: Partial<PloneOptions> = {}) =>
  startBackend(routes, withPlone({ at: '/cms', baseUrl: `${API}/++api++`, ...options }));

describe('Plone', () => {
  describe('redirecting out of ++api++', () => {
    const html = (url: string) =>
      new Reply(null, {
        url,
        headers: { 'Content-Type': 'text/html' },
        parseError: { text: '<p>' },
      });

    for (const [what, reply] of Object.entries({
      'an HTML page': html(`${API}/new?x=1&expand=types`),
      'an HTML page, without the query': html(`${API}/new/`),
      "a front end's 404": new Reply('Cannot GET', {
        url: `${API}/new?x=1&expand=types`,
        status: 404,
      }),
    })) {
      it(`has moved the page, though the answer is ${what}`, async () => {
        const app = await start(
          { '/++api++/old?x=1&expand=types': reply, '/++api++/new?x=1&expand=types': doc('/new') },
          { expand: ['types'] },
        );
        await app.go('/cms/old?x=1');
        expect([app.location.url, app.context()]).toEqual(['/cms/new?x=1', doc('/new')]);
      });
    }

    for (const url of [
      `${API}/old`,
      `${API}/login?came_from=old`,
      `${API}/++api++/new`,
      'https://sso.test/new',
    ]) {
      it(`has not moved it where HTML comes from ${url}`, async () => {
        const app = await start({ '/++api++/old': html(url) });
        expect((await app.errorOf('/cms/old'))?.kind).toBe('bad-response');
        expect(app.location.url).toBe('/cms/old');
      });
    }
  });

  for (const [path, body, markers] of [
    ['/@types', [{ title: 'Page' }], ['@types']],
    ['/a/@history', [], ['@history']],
    ['/a/@lock', { locked: false }, ['@lock']],
    ['/@registry/plone.title', 'Site', ['@registry/*']],
    ['/@users/ann@example.org', { '@id': `${API}/@users/ann@example.org` }, ['@users/*']],
    ['/a/@history/0', doc('/a'), ['Document']],
    ['/a@b', {}, []],
  ] as const) {
    it(`marks ${path} as ${markers}`, async () => {
      const app = await start({ [`/++api++${path}`]: body });
      expect(await app.markersOf(`/cms${path}`)).toEqual([...markers]);
    });
  }

  for (const [layouts, markers] of [
    [true, ['layout:album_view', 'Document']],
    [undefined, ['Document']],
  ] as const) {
    it(`marks ${layouts ? 'first' : 'not, by default,'} by layout`, async () => {
      const app = await start({ '/++api++/a': doc('/a', { layout: 'album_view' }) }, { layouts });
      expect(await app.markersOf('/cms/a')).toEqual([...markers]);
    });
  }

  for (const [how, encode] of Object.entries({ once: String, twice: encodeURIComponent })) {
    it(`pages a @querystring-search whose JSON is encoded ${how}`, async () => {
      const path = '/++api++/@querystring-search';
      const queryOf = (more = {}) =>
        `query=${encodeURIComponent(encode(JSON.stringify({ query: [{ v: 'é&' }], ...more })))}`;
      const page = (start: number, query: string, isLast = false) => ({
        [`${path}?${query}`]: {
          items: [start],
          batching: isLast ? {} : { next: `${API}${path}?b_start=${start + 1}&${query}` },
        },
      });
      const app = await start({
        ...page(0, queryOf()),
        ...page(1, queryOf({ b_start: 1 })),
        ...page(2, queryOf({ b_start: 2 }), true),
      });
      const pages = await app.pagesOf(`/cms/@querystring-search?${queryOf()}`);
      for (let turn = 0; turn < 2; turn++) {
        pages.loadMore();
        await app.settle();
      }
      expect([pages.items(), pages.hasMore()]).toEqual([[0, 1, 2], false]);
    });
  }

  it('leaves a @querystring-search that is no JSON for Plone to judge', async () => {
    const app = await start({});
    await app.go('/cms/@querystring-search?b_start=1&query=x');
    expect(app.api.log).toEqual(['/++api++/@querystring-search?b_start=1&query=x']);
  });

  for (const [client, features, baseUrl, header, cache] of [
    ['XHR to another origin', [], API, null, undefined],
    ['XHR to its own origin', [], 'http://app.test/++api++', 'no-cache', undefined],
    ['fetch to another origin', [withFetch()], API, null, 'no-cache'],
  ] as const) {
    it(`is reloaded by ${client} ${header ? 'with' : 'without'} Cache-Control`, async () => {
      const api = new FakeApi({ '/a': doc('/a'), 'http://app.test/++api++/a': doc('/a') });
      const answered = withInterceptors([(request) => api.handle(request)]);
      const app = await startWith(
        [withPlone({ at: '/cms', baseUrl })],
        [provideHttpClient(...features, answered)],
      );
      await app.go('/cms/a');
      await app.dispatch(new TraverserActions.CleanTraverserResources(['/cms/a']));
      const [, reload] = api.requests;
      expect([reload.headers.get('Cache-Control'), reload.cache as unknown]).toEqual([
        header,
        cache,
      ]);
    });
  }
});
