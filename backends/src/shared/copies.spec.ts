import { TraverserActions, TraverserFeature, TraverserSelectors, withCopies } from 'ngrx-traverser';
import {
  withGitHub,
  withGuillotina,
  withHal,
  withPlone,
  withWagtail,
  withWordPress,
} from 'ngrx-traverser/backends';
import { NO_ANSWER } from '../../../hypermedia/src/specs/fake-api';
import { API, Reply, startBackend } from '../specs/backend-app';

const EMPTY = new Reply(null, { status: 204 });

async function start(backend: TraverserFeature, routes: Record<string, unknown>) {
  const app = await startBackend(routes, backend, withCopies());
  const load = async (...paths: string[]) => {
    for (const path of paths) await app.dispatch(new TraverserActions.LoadResource(path));
  };
  const at = (path: string) => app.select(TraverserSelectors.getObjectByPath(path));
  const save = async (path: string, changes: object) => {
    void app.traverser.save(path, changes);
    await app.settle();
  };
  return { ...app, load, at, save };
}

describe('withCopies() on Plone', () => {
  const row = { '@id': `${API}/news/fair`, '@type': 'Document', description: '', title: 'Fair' };
  const entry = (path: string, title: string, items: object[] = []) => ({
    '@id': API + path,
    description: '',
    items,
    review_state: path ? 'published' : null,
    title,
  });
  const plone = (routes: object = {}) =>
    start(withPlone({ at: '/cms', baseUrl: API }), {
      '/@search': { items: [{ ...row, Title: 'Fair' }], items_total: 1 },
      '/@navigation': {
        items: [entry('', 'Home'), entry('/news', 'News', [entry('/news/fair', 'Fair')])],
      },
      '/x': { '@type': 'Document', relatedItems: [row] },
      '/news/fair': { ...row, UID: 'f1', text: { data: '', 'content-type': 'text/html' } },
      ...routes,
    });

  it('takes a pending title to hits, menus and relations', async () => {
    const app = await plone({ 'PATCH /news/fair': NO_ANSWER });
    await app.load('/cms/@search', '/cms/@navigation', '/cms/x');
    await app.save('/cms/news/fair', { title: 'Market', text: { data: '<p>Soon</p>' } });
    expect(app.at('/cms/@search').items).toEqual([{ ...row, title: 'Market', Title: 'Market' }]);
    expect(app.at('/cms/@navigation').items[1].items).toEqual([entry('/news/fair', 'Market')]);
    expect(app.at('/cms/x').relatedItems[0].title).toBe('Market');
  });

  it("leaves a menu its own entries, its short titles and its 'Home'", async () => {
    const folder = { ...entry('/news', 'All the news'), '@type': 'Folder', items: [row, row] };
    const app = await plone({
      '/': { '@id': API, '@type': 'Plone Site', title: 'Riverside', items: [folder] },
      '/news': { ...folder, nav_title: 'News' },
    });
    await app.load('/cms/@navigation');
    const menu = app.at('/cms/@navigation');
    await app.load('/cms', '/cms/news');
    expect([app.at('/cms').title, app.at('/cms/news').title]).toEqual([
      'Riverside',
      'All the news',
    ]);
    expect(app.at('/cms/@navigation')).toEqual(menu);
    expect(app.at('/cms').items[0].title).toBe('All the news');
  });

  it('changes the @id after a rename', async () => {
    const app = await plone({ 'PATCH /news/fair': EMPTY });
    await app.load('/cms/x');
    await app.traverser.move('/cms/news/fair', { name: 'market' });
    await app.settle();
    expect(app.at('/cms/x').relatedItems).toEqual([{ ...row, '@id': `${API}/news/market` }]);
  });
});

describe('withCopies() on Guillotina', () => {
  it('keeps an accepted title in a hit, and adds none to a row without one', async () => {
    const row = { '@id': `${API}/db/box/f/i`, '@name': 'i', '@type': 'Item', '@uid': 'a1|b2' };
    const app = await start(withGuillotina({ baseUrl: `${API}/db/box` }), {
      '/db/box/g/@search': { items: [{ ...row, path: '/f/i', title: 'Old' }], items_total: 1 },
      '/db/box/h': { '@type': 'Folder', items: [row], length: 1 },
      'PATCH /db/box/f/i': EMPTY,
    });
    await app.load('/g/@search', '/h');
    await app.save('/f/i', { title: 'New' });
    expect([app.at('/g/@search').items[0].title, app.at('/h').items]).toEqual(['New', [row]]);
  });
});

describe('withCopies() on HAL', () => {
  const order = (href: string, status = 'open') => ({
    status,
    total: 30,
    _links: { self: { href }, order: { href: `${API}/orders/7{?projection}`, templated: true } },
  });
  const hal = (href: string, routes: object) =>
    start(withHal({ at: '/shop', baseUrl: API }), {
      '/inbox': { _links: { self: { href: '/inbox' } }, _embedded: { orders: [order(href)] } },
      ...routes,
    });

  for (const href of [`${API}/orders/7`, '/orders/7', `${API}/orders/7{?projection}`]) {
    it(`takes a load to a resource embedded as ${href}, and leaves its links`, async () => {
      const whole = { ...order(`${API}/orders/7`, 'shipped'), _embedded: { lines: [] } };
      const app = await hal(href, { '/orders/7': whole });
      await app.load('/shop/inbox', '/shop/orders/7');
      expect(app.at('/shop/inbox')._embedded.orders).toEqual([order(href, 'shipped')]);
    });

    it(`moves the self link ${href}`, async () => {
      const moved = new Reply(null, { status: 204, headers: { Location: `${API}/orders/8` } });
      const app = await hal(href, { 'PATCH /orders/7': moved });
      await app.load('/shop/inbox');
      await app.save('/shop/orders/7', { status: 'shipped' });
      const [{ status, _links }] = app.at('/shop/inbox')._embedded.orders;
      expect([status, _links.self.href]).toEqual(['shipped', href.replace('7', '8')]);
    });
  }

  it("reads a link from the origin's root where the API lies below a path", async () => {
    const app = await start(withHal({ at: '/shop', baseUrl: `${API}/v1` }), {
      '/v1/inbox': { _embedded: { orders: [order('/v1/orders/7')] } },
      '/v1/orders/7': order('/v1/orders/7', 'shipped'),
    });
    await app.load('/shop/inbox', '/shop/orders/7');
    expect(app.at('/shop/inbox')._embedded.orders[0].status).toBe('shipped');
  });
});

describe('withCopies() on GitHub', () => {
  const REPO = `${API}/repos/ann/seeds`;
  const gitHub = (routes: Record<string, unknown>) => start(withGitHub({ baseUrl: API }), routes);

  it("takes an issue's pending title to its row, but not labels that are only names", async () => {
    const issue = {
      id: 90,
      url: `${REPO}/issues/3`,
      title: 'Old',
      user: { id: 1, login: 'ann', url: `${API}/users/ann` },
      labels: [{ id: 5, name: 'bug', url: `${REPO}/labels/bug` }],
      pull_request: { url: `${REPO}/pulls/3` },
    };
    const app = await gitHub({
      '/repos/ann/seeds/issues?state=all': [issue],
      'PATCH /repos/ann/seeds/issues/3': NO_ANSWER,
    });
    await app.load('/ann/seeds/issues?state=all');
    await app.save('/ann/seeds/issues/3', { title: 'New', labels: ['bug', 'docs'] });
    expect(app.at('/ann/seeds/issues?state=all')).toEqual([{ ...issue, title: 'New' }]);
  });

  it('takes a file to the folder of its own branch only', async () => {
    const file = (ref: string, size = 10) => ({
      type: 'file',
      name: 'a.md',
      path: 'a.md',
      size,
      url: `${REPO}/contents/a.md?ref=${ref}`,
    });
    const app = await gitHub({
      '/repos/ann/seeds/contents?ref=main': [file('main')],
      '/repos/ann/seeds/contents?ref=dev': [file('dev')],
      '/repos/ann/seeds/contents/a.md?ref=dev': { ...file('dev', 2), content: 'SGk=' },
    });
    const folders = ['main', 'dev'].map((ref) => `/ann/seeds/contents?ref=${ref}`);
    await app.load(...folders, '/ann/seeds/contents/a.md?ref=dev');
    expect(folders.map(app.at)).toEqual([[file('main')], [file('dev', 2)]]);
  });

  it("gives a renamed repository its new name and url in another's list", async () => {
    const repository = (name: string) => ({ id: 4, name, url: `${API}/repos/ann/${name}` });
    const app = await gitHub({
      '/users/bob/starred': [repository('seeds')],
      'PATCH /repos/ann/seeds': repository('bulbs'),
    });
    await app.load('/bob/@starred');
    await app.save('/ann/seeds', { name: 'bulbs' });
    expect(app.at('/bob/@starred')).toEqual([repository('bulbs')]);
  });
});

describe('withCopies() on Wagtail', () => {
  it('takes a load to ancestors and choosers, which keep their shape', async () => {
    const link = (title: string) => ({
      id: 4,
      title,
      meta: { type: 'cms.Section', html_url: `${API}/caf%C3%A9/` },
    });
    const fresh = link('Tea room');
    const app = await start(withWagtail({ at: '/cms', baseUrl: `${API}/v2`, addOn: true }), {
      '/v2/traverser/find/?html_path=%2Fa': {
        id: 7,
        title: 'A',
        meta: { type: 'cms.Page', html_url: `${API}/a/`, ancestors: [link('Café')] },
        body: [{ id: 'b1', type: 'related', value: [link('Café')] }],
      },
      '/v2/traverser/find/?html_path=%2Fcaf%C3%A9': {
        ...fresh,
        meta: { ...fresh.meta, slug: 'café', ancestors: [] },
        body: [],
      },
    });
    await app.load('/cms/a', '/cms/café');
    const { meta, body } = app.at('/cms/a');
    expect([meta.ancestors, body[0].value]).toEqual([[fresh], [fresh]]);
  });
});

describe('withCopies() on WordPress', () => {
  it("takes a pending title to ancestors as plain text, and leaves a menu's label", async () => {
    const page = (id: number, path: string, title: string) => ({
      id,
      type: 'page',
      link: `${API}${path}/`,
      title: { rendered: title },
      _links: { self: [{ href: `${API}/wp-json/wp/v2/pages/${id}` }] },
    });
    const about = page(2, '/about', 'About');
    const app = await start(withWordPress({ at: '/wp', baseUrl: `${API}/wp-json`, addOn: true }), {
      '/wp-json/traverser/v1/resolve?path=%2Fabout': { post: about },
      '/wp-json/traverser/v1/resolve?path=%2Fabout%2Fteam': {
        post: { ...page(3, '/about/team', 'Team'), ancestors: [about] },
      },
      '/wp-json/traverser/v1/menu?name=main': {
        items: [{ title: 'Who we are', link: about.link }],
      },
      'PATCH /wp-json/wp/v2/pages/2': NO_ANSWER,
    });
    await app.load('/wp/about/team', '/wp/@menus/main');
    await app.save('/wp/about', { title: 'Tom & Co' });
    expect(app.at('/wp/about/team').ancestors).toEqual([
      { id: 2, title: 'Tom & Co', link: about.link },
    ]);
    expect(app.at('/wp/@menus/main').items[0].title).toBe('Who we are');
  });
});
