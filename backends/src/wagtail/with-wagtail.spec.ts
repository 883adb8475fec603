import { withMount } from 'ngrx-traverser';
import { WagtailOptions, withWagtail, withWagtailBlocks } from 'ngrx-traverser/backends';
import { Entry } from 'ngrx-traverser/extend';
import { API, Reply, startBackend } from '../specs/backend-app';
import { readAll, withWagtailView } from '../specs/wagtail-app';

// e2e/live has what a real Wagtail shows. These cover other models, set-ups and failures.

const FIND = '/v2/traverser/find/?html_path=%2Fa';
const STOCK_FIND = '/v2/pages/find/?html_path=%2Fa';
const missing = new Reply({ message: 'not found' }, { status: 404 });
const page = (...body: unknown[]) => ({ id: 7, meta: { type: 'cms.Page' }, title: 'A', body });
const list = (total: number, ...items: unknown[]) => ({ meta: { total_count: total }, items });
const heading = (value: unknown) => ({ type: 'heading', value });

async function start(routes: Record<string, unknown>, options: Partial<WagtailOptions> = {}) {
  const wagtail = withWagtail({ baseUrl: `${API}/v2`, addOn: true, ...options });
  const app = await startBackend(
    routes,
    withMount('/cms', wagtail, withWagtailBlocks()),
    withWagtailView(),
  );
  // Lazy pictures are not loaded while they are hidden.
  app.element.hidden = true;
  const { error } = await app.go('/cms/a');
  const all = (selector: string, attribute?: string) => readAll(app.element, selector, attribute);
  return { ...app, error, all };
}

describe('withWagtail', () => {
  it('refuses bad options', () => {
    expect(() => withWagtail({ baseUrl: '/v2?x' })).toThrowError(/TRV650: baseUrl/);
    expect(() => withWagtail({ baseUrl: '/v2', siteUrl: '/#' })).toThrowError(/TRV650: siteUrl/);
    expect(() => withWagtail({ baseUrl: '/v2', addOn: 'no' as never })).toThrowError(/TRV850/);
  });

  it('takes the URLs of a site on another host', async () => {
    const app = await start({ [FIND]: page() }, { siteUrl: 'https://www.test/site' });
    await app.go('/x');
    await app.go('https://www.test/site/a/');
    expect([app.text('h1'), app.location.url]).toEqual(['A', '/cms/a']);
  });

  for (const isPermanent of [true, false, undefined]) {
    it(`takes a redirect with is_permanent ${isPermanent} as ${isPermanent ? 301 : 302}`, async () => {
      const meta = { type: 'wagtailredirects.Redirect' };
      const app = await start({
        [FIND]: { meta, location: '/b/', is_permanent: isPermanent },
        [FIND.replace(/a$/, 'b')]: page(),
      });
      const entry = app.actions
        .flatMap((action) => (action as { entries?: Entry[] }).entries ?? [])
        .find(({ key }) => key === '/cms/a');
      expect([entry?.movedTo?.path, !!entry?.isPermanent]).toEqual(['/cms/b', !!isPermanent]);
    });
  }

  describe('on a stock server', () => {
    const stock = (routes: Record<string, unknown>) => start(routes, { addOn: false });
    const ancestors = (offset: number) => `/v2/pages/?ancestor_of=7&offset=${offset}`;

    it('reports a missing page where redirects have no endpoint', async () => {
      expect((await stock({ [STOCK_FIND]: missing })).error?.kind).toBe('not-found');
    });

    it('does not call a page missing while its redirect cannot be read', async () => {
      const app = await stock({
        [STOCK_FIND]: missing,
        '/v2/redirects/find/?html_path=%2Fa': new Reply(null, { status: 503 }),
      });
      expect(app.error?.kind).toBe('server');
    });

    it('reads more ancestors than one list holds', async () => {
      const app = await stock({
        [STOCK_FIND]: page(),
        [ancestors(0)]: list(3, 'a', 'b'),
        [ancestors(2)]: list(3, 'c'),
      });
      expect(app.context().meta.ancestors).toEqual(['a', 'b', 'c']);
    });

    it('asks once for each picture, and shows the page without what is gone', async () => {
      const app = await stock({
        [STOCK_FIND]: page(
          { type: 'image', value: 1 },
          { type: 'image', value: { image: 1, alt_text: '', decorative: true } },
          { type: 'image', value: 2 },
          { type: 'paragraph', value: '<a id="9" linktype="page">Gone</a>' },
        ),
        [ancestors(0)]: list(0),
        '/v2/images/1/': {
          title: 'One',
          width: 2,
          height: 1,
          meta: { download_url: '/media/1.png' },
        },
      });
      expect(app.all('img', 'alt')).toEqual(['One', '']);
      expect(app.all('img', 'src')[0]).toBe(`${API}/media/1.png`);
      expect([app.all('a'), app.all('a', 'href')]).toEqual([['Gone'], [null]]);
      expect(app.api.log.filter((url) => url === '/v2/images/1/').length).toBe(1);
    });
  });
});

describe('withWagtailBlocks', () => {
  it('reads the usual shapes of a heading', async () => {
    const app = await start({
      [FIND]: page(
        heading('<i>'),
        heading({ heading_text: 'B', size: 'h3' }),
        heading({ text: 'C', level: 4 }),
        heading({ text: 'D', level: 'script' }),
        heading(null),
      ),
    });
    expect([app.all('h2'), app.all('h3'), app.all('h4')]).toEqual([['<i>', 'D'], ['B'], ['C']]);
  });

  it('reads columns from a struct and from a stream', async () => {
    const app = await start({
      [FIND]: page(
        { type: 'columns', value: { left: [heading('A')], gap: 'wide', right: [heading('B')] } },
        { type: 'columns', value: [{ type: 'column', value: [heading('C')] }] },
      ),
    });
    expect(app.all('traverser-wagtail-column')).toEqual(['A', 'B', 'C']);
  });

  it('keeps plain text as text, and leaves out a deleted file', async () => {
    const app = await start({
      [FIND]: page(
        { type: 'remark', kind: 'text', value: '<b>' },
        { type: 'photo', kind: 'image', value: null },
        { type: 'file', kind: 'document', value: null },
      ),
    });
    expect([app.all('p'), app.all('img, a, b'), app.errors]).toEqual([['<b>'], [], []]);
  });
});
