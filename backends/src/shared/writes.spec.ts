import { withHttpBackend, withHttpWrites } from 'ngrx-traverser';
import { withGitHub, withGuillotina, withHal, withPlone } from 'ngrx-traverser/backends';
import { API, Reply, startBackend } from '../specs/backend-app';

const tagged = (body: unknown, ETag: string) => new Reply(body, { headers: { ETag } });
const from = (url: string, body: unknown = {}) => new Reply(body, { url: API + url });
const http = (options = {}) => [withHttpBackend({ baseUrl: API }), withHttpWrites(options)];

const BACKENDS = {
  HTTP: http,
  HAL: () => [withHal({ baseUrl: API })],
  Plone: () => [withPlone({ baseUrl: API })],
  Guillotina: () => [withGuillotina({ baseUrl: API })],
};

for (const [name, features] of Object.entries(BACKENDS)) {
  describe(`a write to ${name}`, () => {
    it('has the query of the page', async () => {
      const app = await startBackend({ '/?id=7': {} }, ...features());
      await app.go('/?id=7');
      await app.traverser.save('.', { title: 'x' });
      await app.traverser.create('.', { title: 'x' });
      await app.traverser.remove('.');
      expect(app.api.log.slice(-3)).toEqual(['PATCH /?id=7', 'POST /?id=7', 'DELETE /?id=7']);
    });

    it('fails where a redirect adds a slash to a POST, and is not sent again', async () => {
      const app = await startBackend({ 'POST /a': from('/a/', []) }, ...features());
      const { error } = await app.traverser.create('/a', { title: 'x' });
      expect([error?.message, app.sent('POST').length]).toEqual([
        jasmine.stringContaining('trailingSlash: true'),
        1,
      ]);
    });

    for (const url of ['/login', '/accounts/login/?next=/a', '/gate?to=/a']) {
      it(`fails after a redirect to ${url}`, async () => {
        const login = from(url, { title: 'Who are you?' });
        const routes = { 'POST /': login, 'PATCH /a': login, 'DELETE /a': login };
        const { traverser } = await startBackend(routes, ...features());
        const outcomes = [
          await traverser.create('/', { title: 'x' }),
          await traverser.save('/a', { title: 'x' }),
          await traverser.remove('/a'),
        ];
        expect(outcomes.map(({ error }) => error?.message.slice(0, 6))).toEqual(
          Array(3).fill('TRV307'),
        );
      });
    }

    it('is done after a 303 to the new resource', async () => {
      const created = from('/a/new', { '@id': `${API}/a/new` });
      const app = await startBackend({ 'POST /a': created }, ...features());
      expect(await app.traverser.create('/a', { title: 'x' })).toEqual({
        status: 'done',
        path: '/a/new',
      });
    });

    it('takes the page to the Location of a save', async () => {
      const moved = new Reply(null, { status: 204, headers: { Location: `${API}/b` } });
      const app = await startBackend({ '/a': {}, '/b': {}, 'PATCH /a': moved }, ...features());
      await app.go('/a');
      await app.traverser.save('.', { id: 'b' });
      expect(app.location.url).toBe('/b');
    });
  });
}

describe('a write over HTTP', () => {
  for (const [found, said] of [
    ['W/"2"', /^conflict/],
    ['W/"1"', /^unknown TRV305.*strong ETags/],
  ] as const) {
    it(`enforces a weak ETag, and explains a 412 where the backend has ${found}`, async () => {
      const routes = { '/a': tagged({}, found), 'PATCH /a': new Reply(null, { status: 412 }) };
      const app = await startBackend(routes, ...http());
      const { error } = await app.traverser.save('/a', {}, { etag: 'W/"1"' });
      expect(app.sent('PATCH').map(({ headers }) => headers.get('If-Match'))).toEqual(['"1"']);
      expect(`${error?.kind} ${error?.message}`).toMatch(said);
    });
  }

  it('warns once where it knows no ETag, and names a 428', async () => {
    const warn = spyOn(console, 'warn');
    const app = await startBackend({ 'DELETE /a': new Reply(null, { status: 428 }) }, ...http());
    await app.traverser.remove('/a');
    expect((await app.traverser.remove('/a')).error?.message).toContain('Precondition Required');
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('no strong ETag'));
  });

  for (const [options, method, body] of [
    [{ method: 'PUT' }, 'PUT', { title: 'A', blocks: { a: { x: 1 } } }],
    [
      { contentType: 'application/merge-patch+json' },
      'PATCH',
      { blocks: { a: { x: 1, y: null }, b: null } },
    ],
  ] as const) {
    it(`removes what a replaced field has lost, by ${method}`, async () => {
      const routes = { '/a': { title: 'A', blocks: { a: { x: 1, y: 2 }, b: 2 } } };
      const app = await startBackend(routes, ...http(options));
      await app.traverser.save('/a', { blocks: { a: { x: 1 } } }, { replace: ['blocks'] });
      expect(app.sent(method)[0].body).toEqual(body);
    });
  }

  it('follows the self link of a HAL answer', async () => {
    const renamed = { _links: { self: { href: '/b' } } };
    const app = await startBackend(
      { '/a': {}, '/b': renamed, 'PATCH /a': renamed },
      ...BACKENDS.HAL(),
    );
    await app.go('/a');
    await app.traverser.save('.', { slug: 'b' });
    expect(app.location.url).toBe('/b');
  });
});

describe('a write to Plone', () => {
  it('removes a block', async () => {
    const app = await startBackend({ '/a': { blocks: { a: 1, b: 2 } } }, ...BACKENDS.Plone());
    await app.go('/a');
    await app.traverser.save('.', { blocks: { a: 1 } }, { replace: ['blocks'] });
    expect(app.sent('PATCH')[0].body).toEqual({ blocks: { a: 1 } });
  });

  for (const [found, said] of [
    [tagged({}, 'W/"1"'), /^done/],
    [tagged({}, '"2"'), /^failed conflict/],
    [{}, /^failed unknown TRV305/],
  ] as const) {
    it(`checks an ETag that is passed: ${said}`, async () => {
      const routes = { '/a': found, 'PATCH /a': null, 'DELETE /a': null };
      const { traverser, sent } = await startBackend(routes, ...BACKENDS.Plone());
      const options = { etag: '"1"' };
      for (const outcome of [
        await traverser.save('/a', {}, options),
        await traverser.remove('/a', options),
      ])
        expect(`${outcome.status} ${outcome.error?.kind} ${outcome.error?.message}`).toMatch(said);
      expect([...sent('PATCH'), ...sent('DELETE')].length).toBe(said.test('done') ? 2 : 0);
    });
  }
});

describe('a write to a file on GitHub', () => {
  const [PATH, URL] = ['/o/r/contents/a', '/repos/o/r/contents/a'];
  const file = (sha: string) => ({ type: 'file', sha, encoding: 'base64', content: '' });
  async function open(query: string, first: unknown) {
    const routes = { [URL + query]: first, [`PUT ${URL}`]: {}, [`DELETE ${URL}`]: {} };
    const app = await startBackend(routes, withGitHub({ baseUrl: API }));
    await app.go(PATH + query);
    return app;
  }

  it('commits to the branch on show', async () => {
    const app = await open('?ref=a%2Fb', file('s1'));
    app.api.routes[`PUT ${URL}/new`] = {};
    await app.traverser.save('.', { text: '' });
    const { path } = await app.traverser.create('.', { name: 'new', text: '' });
    await app.traverser.remove('.');
    const commits = [...app.sent('PUT'), ...app.sent('DELETE')].map(({ body }) => body);
    expect(commits).toEqual(Array(3).fill(jasmine.objectContaining({ branch: 'a/b' })));
    expect(path).toBe(`${PATH}/new?ref=a%2Fb`);
  });

  it('is based on the sha on show, and not on a commit that came since', async () => {
    const app = await open('?ref=main', file('s1'));
    app.api.routes[`${URL}?ref=main`] = file('theirs');
    const stale = new Reply({ message: 'sha does not match [given: s1]' }, { status: 422 });
    app.api.routes[`DELETE ${URL}`] = stale;
    expect((await app.traverser.remove('.')).error?.kind).toBe('conflict');
    expect(app.sent('DELETE')[0].body).toEqual(jasmine.objectContaining({ sha: 's1' }));
  });

  it('conflicts with an ETag that is older than the cache', async () => {
    const app = await open('', tagged(file('theirs'), 'W/"2"'));
    const { error } = await app.traverser.save('.', { text: '' }, { etag: 'W/"1"' });
    expect([error?.kind, app.sent('PUT')]).toEqual(['conflict', []]);
  });

  it('bases a save that waits on the commit before it', async () => {
    const app = await open('', file('s1'));
    Object.assign(app.api.routes, {
      [URL]: file('s2'),
      [`PUT ${URL}`]: { content: { sha: 's2' } },
    });
    await Promise.all(['1', '2'].map((text) => app.traverser.save('.', { text })));
    expect(app.sent('PUT').map(({ body }) => (body as { sha: string }).sha)).toEqual(['s1', 's2']);
  });
});
