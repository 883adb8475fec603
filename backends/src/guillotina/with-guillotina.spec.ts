import { withGuillotina } from 'ngrx-traverser/backends';
import { withHead } from 'ngrx-traverser/content';
import { injectLink } from 'ngrx-traverser/hypermedia';
import { headTags } from '../../../content/src/specs/head';
import { API, Reply, startBackend } from '../specs/backend-app';

const BOX = `${API}/db/box`;
const folder = (more = {}) => ({
  '@id': `${BOX}/f`,
  '@type': 'Folder',
  items: [],
  length: 0,
  ...more,
});
const start = (routes: Record<string, unknown>) =>
  startBackend(routes, withGuillotina({ at: '/g', baseUrl: BOX, token: 'secret' }));

describe('withGuillotina', () => {
  it('asks below database and container, with the token, and marks by @type', async () => {
    const app = await start({ '/db/box/f': folder(), '/db/box/i': { '@type': 'Item' } });
    expect(await app.markersOf('/g/f')).toEqual(['Folder', 'folderish']);
    expect(await app.markersOf('/g/i')).toEqual(['Item']);
    expect(app.api.requests[0].headers.get('Authorization')).toBe('Bearer secret');
  });

  it('follows parent up to the container, and not on to the database', async () => {
    const container = { '@type': 'Container', parent: { '@id': `${API}/db` } };
    const app = await start({
      '/db/box/f': folder({ parent: { '@id': BOX } }),
      '/db/box/': container,
    });
    await app.go('/g/f');
    const parent = "$.parent['@id']";
    const [one, two] = await app.open(() => [injectLink(parent), injectLink(parent, parent)]);
    expect([one.value(), two.error()?.kind]).toEqual([container, 'other-origin']);
  });

  it("gives content a head from its Dublin Core, and a service's answer none", async () => {
    const core = { 'guillotina.behaviors.dublincore.IDublinCore': { description: 'About' } };
    const app = await startBackend(
      { '/db/box/f': folder({ title: 'F', ...core }), '/db/box/@search': { items: [] } },
      withGuillotina({ baseUrl: BOX }),
      withHead(undefined, { origin: 'https://www.test' }),
    );
    await app.go('/f');
    expect(headTags()).toEqual(
      jasmine.arrayContaining(['description=About', 'canonical=https://www.test/f', 'og:title=F']),
    );
    await app.go('/@search');
    expect(headTags()).toEqual([]);
  });

  it('lists a small folder by its items', async () => {
    const app = await start({ '/db/box/f': folder({ items: [1], length: 1 }) });
    const pages = await app.pagesOf('/g/f');
    expect([pages.items(), pages.total(), pages.hasMore()]).toEqual([[1], 1, false]);
  });

  it('goes on to the numbered pages of @items where a folder is too large to be listed', async () => {
    const app = await start({
      '/db/box/f': folder({ length: 21 }),
      '/db/box/f/@items': { items: [1], total: 21, page: 1, page_size: 20 },
      '/db/box/f/@items?page=2': { items: [2], total: 21, page: 2, page_size: 20 },
    });
    const pages = await app.pagesOf('/g/f');
    for (let turn = 0; turn < 2; turn++) {
      pages.loadMore();
      await app.settle();
    }
    expect([pages.items(), pages.total(), pages.hasMore()]).toEqual([[1, 2], 21, false]);
  });

  for (const [first, second] of [
    ['_size=2', '_size=2&_from=2'],
    ['_from=0&_size=2', '_from=2&_size=2'],
    ['b_size=2&b_start=0', 'b_size=2&b_start=2'],
    ['b_start=7', 'b_start=7&_from=2'],
  ]) {
    it(`pages @search?${first} by its offset`, async () => {
      const app = await start({
        [`/db/box/@search?${first}`]: { items: [1, 2], items_total: 3 },
        [`/db/box/@search?${second}`]: { items: [3], items_total: 3 },
      });
      const pages = await app.pagesOf(`/g/@search?${first}`);
      pages.loadMore();
      await app.settle();
      expect([pages.items(), pages.total(), pages.hasMore()]).toEqual([[1, 2, 3], 3, false]);
      expect(await app.markersOf(`/g/@search?${first}`)).toEqual(['@search']);
    });
  }

  it("sends only a behaviour's changed fields, and takes 412 for no conflict", async () => {
    const app = await start({
      '/db/box/f': folder({ 'app.IMeta': { tags: [], data: { a: 1 } } }),
      'PATCH /db/box/f': new Reply({ reason: 'Invalid' }, { status: 412 }),
    });
    const { error } = await app.traverser.save('/g/f', { 'app.IMeta': { data: { b: 2 } } });
    expect(app.sent('PATCH')[0].body).toEqual({ 'app.IMeta': { data: { a: 1, b: 2 } } });
    expect([error?.kind, error?.message]).toEqual(['unknown', 'Invalid']);
  });

  it('does not cache the summary that a create is answered with', async () => {
    const summary = { '@id': `${BOX}/f`, '@type': 'Folder' };
    const app = await start({ 'POST /db/box/': summary, '/db/box/f': folder() });
    const { path } = await app.traverser.create('/g', { '@type': 'Folder' });
    const pages = await app.pagesOf(path!);
    expect([pages.total(), app.api.log]).toEqual([0, ['POST /db/box/', '/db/box/f']]);
  });
});
