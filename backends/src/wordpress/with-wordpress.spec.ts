import { signal } from '@angular/core';
import { TraverserFeature, withUser } from 'ngrx-traverser';
import { withWordPress, WordPressOptions } from 'ngrx-traverser/backends';
import { API, Reply, startBackend } from '../specs/backend-app';
import { dateRangeOf } from './date-archive';
import { plainText } from './plain-text';

// e2e/live/wordpress.e2e.ts has all that the real server can show.

const RESOLVE = '/wp-json/traverser/v1/resolve?path=%2Fa';
const ALL = 'orderby=id&order=asc&per_page=100';

const page = (fields: object = {}) => ({
  id: 7,
  type: 'page',
  link: `${API}/a/`,
  title: { rendered: 'A' },
  _links: { self: [{ href: `${API}/wp-json/wp/v2/pages/7` }] },
  ...fields,
});

function backend(options: Partial<WordPressOptions> = {}): TraverserFeature {
  return withWordPress({ at: '/wp', baseUrl: `${API}/wp-json/`, addOn: true, ...options });
}

describe('withWordPress', () => {
  it('says that the add-on is missing, and that addOn is no boolean', async () => {
    const missing = new Reply({ code: 'rest_no_route' }, { status: 404 });
    const app = await startBackend({ [RESOLVE]: missing }, backend());
    expect((await app.errorOf('/wp/a'))?.message).toContain('TRV861');
    expect(() => backend({ addOn: 'yes' as never })).toThrowError(/TRV860/);
  });

  for (const addOn of [true, false]) {
    it(`says that siteUrl is wrong, ${addOn ? 'with' : 'without'} the add-on`, async () => {
      const post = page({ link: 'https://www.test/a/' });
      const stock = `/wp-json/wp/v2/pages?slug=a&_embed=wp%3Afeaturedmedia&${ALL}&page=1`;
      const app = await startBackend({ [RESOLVE]: { post }, [stock]: [post] }, backend({ addOn }));
      expect((await app.errorOf('/wp/a'))?.message).toMatch(/TRV862.*www\.test/);
    });
  }

  it('says that another API answered', async () => {
    const app = await startBackend({ [RESOLVE]: { ok: true } }, backend());
    expect((await app.errorOf('/wp/a'))?.kind).toBe('bad-response');
  });

  it('shows the latest posts where none of over 100 pages is the front page', async () => {
    const pages = `/wp-json/wp/v2/pages?parent=0&_fields=id%2Clink&${ALL}&page=`;
    const headers = { 'X-WP-TotalPages': '2' };
    const app = await startBackend(
      {
        [`${pages}1`]: new Reply([page(), page({ link: 'https://other.test/' })], { headers }),
        [`${pages}2`]: new Reply([page()], { headers }),
        '/wp-json/?_fields=name%2Cdescription%2Chome': { name: 'Tom &amp; Co', home: API },
        '/wp-json/wp/v2/posts?_embed=wp%3Afeaturedmedia': [page({ type: 'post' })],
      },
      backend({ addOn: false }),
    );
    await app.go('/wp');
    expect(app.context()).toEqual(
      jasmine.objectContaining({ kind: 'posts', title: 'Tom & Co', total: 1 }),
    );
    expect(app.api.log).toContain(`${pages}2`);
  });

  it('follows a redirect to a path, and tells one to another site', async () => {
    const app = await startBackend(
      {
        [RESOLVE]: { post: page({ template: 'wide.php' }) },
        [`${RESOLVE}1`]: { redirect: { to: '/a/', permanent: true } },
        [`${RESOLVE}2`]: { redirect: { to: 'https://shop.test/', permanent: false } },
      },
      backend(),
    );
    await app.go('/wp/a1');
    expect(app.location.url).toBe('/wp/a');
    expect(await app.markersOf('/wp/a')).toEqual(['template:wide.php', 'page', 'WordPressPost']);
    const pages = await app.pagesOf('/wp/a2');
    expect(pages.error()?.message).toContain('https://shop.test/');
  });

  it('asks nothing for a slash inside a name, or an unknown service', async () => {
    const app = await startBackend({}, backend());
    for (const path of ['/wp/a%2Fb', '/wp/@a']) {
      expect((await app.errorOf(path))?.kind).toBe('not-found');
    }
    expect(app.api.log).toEqual([]);
  });

  it('refuses writes that WordPress would ignore, or cannot make', async () => {
    const app = await startBackend(
      {
        [RESOLVE]: { post: page() },
        'PATCH /wp-json/wp/v2/pages/7': page(),
        'POST /wp-json/wp/v2/pages': [page()],
      },
      backend(),
    );
    const errors = [
      await app.traverser.save('/wp/a', { blocks: [] }),
      await app.traverser.save('/wp/@posts', { title: 'B' }),
      await app.traverser.create('/wp', { title: 'Redirected' }),
      await app.traverser.move('/wp/a', { name: 'A' }),
    ].map(({ error }) => /TRV\d+/.exec(error?.message ?? '')?.[0] ?? error?.kind);
    expect(errors).toEqual(['TRV863', 'TRV864', 'TRV307', 'conflict']);
  });

  it('refuses an ETag without the add-on', async () => {
    const app = await startBackend({}, backend({ addOn: false }));
    const { error } = await app.traverser.save('/wp/a', { title: 'B' }, { etag: '"1"' });
    expect(error?.message).toContain('TRV305');
    expect(app.sent('PATCH')).toEqual([]);
  });

  it('sends no write as the next user, if the user changes during its lookup', async () => {
    const user = signal('ann');
    const app = await startBackend({ [RESOLVE]: { post: page() } }, backend(), withUser(user));
    const outcome = app.traverser.save('/wp/a', { title: 'B' });
    user.set('bob');
    await app.settle();
    expect([(await outcome).status, app.api.log]).toEqual(['cancelled', [RESOLVE]]);
  });

  it('erases the meta that a replacement has lost', async () => {
    const post = page({ meta: { a: 1, b: 2 } });
    const routes = { [RESOLVE]: { post }, 'PATCH /wp-json/wp/v2/pages/7': post };
    const app = await startBackend(routes, backend());
    await app.traverser.save('/wp/a', { meta: { b: 3 } }, { replace: ['meta'] });
    expect(app.sent('PATCH')[0].body).toEqual({ meta: { a: null, b: 3 } });
  });

  it('reads the text of a title', () => {
    const html = '<em>It&#8217;s</em> 1 < 2 &amp;lt; &#x1F331;\n&#9999999; &bogus; &constructor;';
    expect(plainText(html)).toBe('It’s 1 < 2 &lt; 🌱 &#9999999; &bogus; &constructor;');
  });

  it('takes only real dates for archives', () => {
    expect(dateRangeOf('/2024/12')).toEqual({
      title: '2024-12',
      after: '2024-11-30T23:59:59',
      before: '2025-01-01T00:00:00',
    });
    expect(['/2024/13', '/2023/02/29', '/2024/0', '/2024/a'].filter(dateRangeOf)).toEqual([]);
  });
});
