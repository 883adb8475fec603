import { TestBed } from '@angular/core/testing';
import { startApp } from '../../src/specs/harness';
import { createSitemap, SitemapOptions } from './create-sitemap';
import { findPages, WalkContext } from './sitemap-walk';
import { SitemapPage, splitPages } from './sitemap-xml';

const URL = 'https://www.test/sitemap.xml';
const pagesOf = (length: number, tail = '') =>
  Array.from({ length }, (_, at) => ({ url: `https://www.test/${at}${tail}` }));

/** Angular's engine runs in Node alone. e2e/site-content.e2e.ts has the real one. */
function serve(
  find: (options: SitemapOptions) => Promise<SitemapPage[]>,
  options?: SitemapOptions,
) {
  const handle = jasmine.createSpy().and.callFake(async (_, { ɵtraverserWalk }: WalkContext) => {
    ɵtraverserWalk!.onStart(find(ɵtraverserWalk!.options));
    return new Response();
  });
  const sitemap = createSitemap({ handle }, options);
  const get = (query = '') => sitemap(new Request(URL + query));
  const read = async (query?: string) => {
    const xml = new DOMParser().parseFromString(await (await get(query)).text(), 'application/xml');
    const { localName: root, children } = xml.documentElement;
    return { root, lines: Array.from(children, ({ textContent }) => textContent) };
  };
  return { handle, sitemap, get, read };
}

describe('createSitemap', () => {
  it('lists what the walk finds, with times, and without what is excluded', async () => {
    const linking = (...hrefs: string[]) => hrefs.map((href) => ({ href }));
    await startApp({
      resources: {
        '/': { at: '2020-01-02T03:04:05+01:00', links: linking('/hidden', '/missing') },
        '/hidden': { isHidden: true, links: linking("/a&b'c", '/café') },
        "/a&b'c": { at: 'soon' },
        '/caf%C3%A9': { at: null },
      },
    });
    const { read } = serve((options) => TestBed.runInInjectionContext(() => findPages(options)), {
      include: (page) => !page.isHidden,
      lastModified: (page) => page.at,
    });
    expect(await read()).toEqual({
      root: 'urlset',
      lines: [
        'http://app.test/2020-01-02T02:04:05.000Z',
        "http://app.test/a&b'c",
        'http://app.test/caf%C3%A9',
      ],
    });
  });

  it('splits past 50,000 URLs, with one walk for all parts', async () => {
    const { get, read, handle } = serve(async () => pagesOf(50_001));
    const [index, first, second] = await Promise.all([read(), read('?part=1'), read('?part=2')]);
    expect(index).toEqual({ root: 'sitemapindex', lines: [`${URL}?part=1`, `${URL}?part=2`] });
    expect([first.root, new Set(first.lines).size]).toEqual(['urlset', 50_000]);
    expect(second.lines).toEqual(['https://www.test/50000']);
    for (const part of ['0', '3', '', '1e0']) expect((await get(`?part=${part}`)).status).toBe(404);
    expect(handle).toHaveBeenCalledTimes(1);
  });

  it('keeps to the limits of a file and of a URL', () => {
    const sizes = (pages: SitemapPage[]) => splitPages(pages).map(({ length }) => length);
    expect(sizes(pagesOf(50_000))).toEqual([50_000]);
    expect(sizes(pagesOf(27_000, 'x'.repeat(2000))).length).toBe(2);
    expect(sizes(pagesOf(1, 'x'.repeat(2040)))).toEqual([0]);
  });

  it('rejects when the walk fails, and walks again after a failure or past maxAge', async () => {
    const walks = [() => Promise.reject(new Error('Down')), async () => pagesOf(1), async () => []];
    const { get, read } = serve(() => walks.shift()!(), { maxAge: 0 });
    await expectAsync(get()).toBeRejectedWithError('Down');
    expect((await read()).lines.length).toBe(1);
    expect(await read()).toEqual({ root: 'urlset', lines: [] });
  });

  it('says so when the application does not start', async () => {
    const { get, handle } = serve(async () => []);
    handle.and.resolveTo(null);
    await expectAsync(get()).toBeRejectedWithError(/TRV720/);
  });
});
