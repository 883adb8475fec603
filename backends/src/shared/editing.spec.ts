import { signal } from '@angular/core';
import { TraverserActions, withUser } from 'ngrx-traverser';
import { withGitHub, withGuillotina, withPlone } from 'ngrx-traverser/backends';
import { NO_ANSWER } from '../../../hypermedia/src/specs/fake-api';
import { API, Reply, startBackend } from '../specs/backend-app';

const content = (path: string) => ({ '@id': API + path, '@type': 'Document', UID: 'u1' });
const refusal = (status: number) => new Reply({ message: 'No.' }, { status });
const NO_CONTENT = new Reply(null, { status: 204 });
const picture = new File([new Uint8Array([0, 255, 137])], 'café.png', { type: 'image/png' });

describe('editing on Plone', () => {
  const cookieUser = signal(1);
  const pasted = (path: string) => [{ source: `${API}/a/b`, target: API + path }];
  const found = (path: string) => ({
    '/@search?UID=u1': { items: [content(path)] },
    [path]: content(path),
  });
  async function open(routes: Record<string, unknown>, token?: () => string | undefined) {
    const app = await startBackend(
      { '/a/b': content('/a/b'), ...routes },
      withPlone({ baseUrl: API, token }),
      withUser(cookieUser),
    );
    await app.go('/a/b');
    const writes = () => app.api.requests.filter(({ method }) => method !== 'GET');
    return { ...app, writes, bodies: () => writes().map(({ body }) => body) };
  }

  it('moves with @move, also where the destination only shows content from further up', async () => {
    const app = await open({ 'POST /x/@move': pasted('/x/b'), '/x/b': content('/b') });
    expect((await app.traverser.move('.', { parent: '/x' })).path).toBe('/x/b');
    expect([app.bodies(), app.location.url]).toEqual([[{ source: 'u1' }], '/x/b']);
  });

  it('renames with a save of id, and finds the name that Plone made of it', async () => {
    const app = await open({ 'PATCH /a/b': NO_CONTENT, ...found('/a/old-news') });
    await app.traverser.move('.', { name: 'Old News' });
    expect([app.bodies(), app.location.url]).toEqual([[{ id: 'Old News' }], '/a/old-news']);
  });

  it('does both, from the name that @move chose', async () => {
    const app = await open({ 'POST /@move': pasted('/copy_of_b'), 'PATCH /copy_of_b': NO_CONTENT });
    expect((await app.traverser.move('.', { parent: '/', name: 'c' })).path).toBe('/c');
  });

  const failures: [string, Record<string, unknown>, RegExp, number][] = [
    ['the name is taken', { '/x/c': content('/x/c') }, /already/, 0],
    ['the source is acquired', { '/a/b': content('/b') }, /no content at/, 0],
    ['@move passes over the source', { 'POST /x/@move': [] }, /moved nothing/, 1],
    [
      'the rename is refused',
      { 'POST /x/@move': pasted('/x/b'), 'PATCH /x/b': refusal(403) },
      /TRV660.*moved to \/x\/b.*No\./,
      2,
    ],
    [
      'the id is ignored',
      { 'POST /x/@move': pasted('/x/b'), 'PATCH /x/b': NO_CONTENT, ...found('/x/b') },
      /TRV661/,
      2,
    ],
  ];
  for (const [cause, routes, message, count] of failures) {
    it(`fails a move if ${cause}`, async () => {
      const app = await open(routes);
      const { error } = await app.traverser.move('.', { parent: '/x', name: 'c' });
      expect([error?.message, app.writes().length]).toEqual([
        jasmine.stringMatching(message),
        count,
      ]);
    });
  }

  it('uploads an Image or a File, whose bytes stay out of the store', async () => {
    const app = await open({ 'POST /a/b': new Reply(content('/a/b/cafe.png'), { status: 201 }) });
    expect((await app.traverser.upload('.', picture)).path).toBe('/a/b/cafe.png');
    await app.traverser.upload('.', new Blob([new Uint8Array(30_000)]), {
      name: 'z',
      fields: { title: 'Z' },
    });
    expect(app.bodies()).toEqual([
      {
        '@type': 'Image',
        title: 'café.png',
        image: {
          data: 'AP+J',
          encoding: 'base64',
          filename: 'café.png',
          'content-type': 'image/png',
        },
      },
      { '@type': 'File', title: 'Z', file: jasmine.objectContaining({ data: 'A'.repeat(40_000) }) },
    ]);
    expect(JSON.stringify(app.actions)).not.toContain('AP+J');
  });

  describe('with a lock', () => {
    const jwtOf = (sub: string) => `h.${btoa(JSON.stringify({ sub }))}.s`;
    const lock = (creator: string) => ({ locked: true, creator, token: 'lock-1' });
    async function lockedBy(
      creator: string,
      user: { name?: string },
      before: unknown = { locked: false },
    ) {
      const app = await open(
        {
          '/a/b/@lock': before,
          'POST /a/b/@lock': lock(creator),
          'PATCH /a/b/@lock': lock(creator),
          'DELETE /a/b/@lock': { locked: false },
          'PATCH /a/b': NO_CONTENT,
          '/a': content('/a'),
          'POST /x/@move': pasted('/x/a'),
        },
        () => user.name && jwtOf(user.name),
      );
      await app.traverser.call('./@lock');
      const tokenOfSave = async (path = '.') => {
        await app.traverser.save(path, { title: 'x' });
        return app.writes().at(-1)?.headers.get('Lock-Token');
      };
      return { ...app, tokenOfSave };
    }

    it('sends its token to that content and its services, until it is released', async () => {
      const app = await lockedBy('ann', { name: 'ann' });
      await app.traverser.call('./@lock', { method: 'PATCH' });
      expect(app.writes().at(-1)?.headers.get('Lock-Token')).toBe('lock-1');
      expect([await app.tokenOfSave(), await app.tokenOfSave('/a')]).toEqual(['lock-1', null]);
      await app.traverser.call('./@lock', { method: 'DELETE' });
      expect(await app.tokenOfSave()).toBeNull();
      expect(JSON.stringify(app.actions)).not.toContain('lock-1');
    });

    it('sends its token to where a move has taken that content', async () => {
      const app = await lockedBy('ann', { name: 'ann' });
      expect((await app.traverser.move('/a', { parent: '/x' })).status).toBe('done');
      expect(await app.tokenOfSave('/x/a/b')).toBe('lock-1');
    });

    it("never uses the token of someone else's", async () => {
      expect(await (await lockedBy('bob', { name: 'ann' })).tokenOfSave()).toBeNull();
    });

    it('takes none that was there before, if it cannot tell who the user is', async () => {
      expect(await (await lockedBy('bob', {}, lock('bob'))).tokenOfSave()).toBeNull();
    });

    it('forgets it at a reset', async () => {
      const app = await lockedBy('ann', {});
      expect(await app.tokenOfSave()).toBe('lock-1');
      await app.dispatch(new TraverserActions.ResetTraverser());
      expect(await app.tokenOfSave()).toBeNull();
    });

    it('forgets it when withUser names another user', async () => {
      const app = await lockedBy('ann', {});
      cookieUser.update((id) => id + 1);
      await app.settle();
      expect(await app.tokenOfSave()).toBeNull();
    });

    it('does not pass it to the next user', async () => {
      const user = { name: 'ann' };
      const app = await lockedBy('ann', user);
      user.name = 'bob';
      expect(await app.tokenOfSave()).toBeNull();
    });
  });

  it('logs in and publishes by call', async () => {
    const app = await open({ 'POST /@login': { token: 'jwt' }, 'POST /a/b/@workflow/publish': {} });
    const body = { login: 'ann', password: 'pw' };
    expect((await app.traverser.call('/@login', { body })).body).toEqual({ token: 'jwt' });
    app.api.routes['/a/b'] = { ...content('/a/b'), review_state: 'published' };
    await app.traverser.call('./@workflow/publish', { refresh: ['.'] });
    await app.settle();
    expect([app.bodies(), app.context().review_state]).toEqual([[body, null], 'published']);
  });
});

describe('editing on Guillotina', () => {
  const UPLOAD = 'PATCH /a/1/@upload/file';
  const start = (routes: Record<string, unknown>) =>
    startBackend(
      { 'POST /a': new Reply(content('/a/1'), { status: 201 }), ...routes },
      withGuillotina({ baseUrl: API }),
    );

  it('moves and renames in one request', async () => {
    const app = await start({ 'POST /a/@move': { '@url': `${API}/x y/c` } });
    expect((await app.traverser.move('/a', { parent: '/x y', name: 'c' })).path).toBe('/x%20y/c');
    expect(app.sent('POST')[0].body).toEqual({ destination: '/x y', new_id: 'c' });
  });

  it('adds an Item with an attachment, and sends it the bytes', async () => {
    const app = await start({ [UPLOAD]: null });
    expect(await app.traverser.upload('/a', picture)).toEqual({ status: 'done', path: '/a/1' });
    const [{ body, headers }] = app.sent('PATCH');
    expect(app.sent('POST')[0].body).toEqual({
      '@type': 'Item',
      '@behaviors': ['guillotina.behaviors.attachment.IAttachment'],
      title: 'café.png',
    });
    expect([body, headers.get('X-Upload-Filename-B64'), headers.get('Content-Type')]).toEqual([
      picture,
      'Y2Fmw6kucG5n',
      'image/png',
    ]);
  });

  it('deletes the empty Item after a refusal', async () => {
    const app = await start({ [UPLOAD]: refusal(413) });
    expect([(await app.traverser.upload('/a', picture)).error?.status, app.api.log.at(-1)]).toEqual(
      [413, 'DELETE /a/1'],
    );
  });

  it('deletes the empty Item after an abort', async () => {
    const app = await start({ [UPLOAD]: NO_ANSWER });
    const controller = new AbortController();
    const outcome = app.traverser.upload('/a', picture, { signal: controller.signal });
    await app.settle();
    controller.abort();
    await app.settle();
    expect([(await outcome).status, app.api.cancelled, app.api.log.at(-1)]).toEqual([
      'cancelled',
      [UPLOAD],
      'DELETE /a/1',
    ]);
  });
});

describe('editing on GitHub', () => {
  const FILES = '/repos/o/r/contents';
  const file = { type: 'file', sha: 's1', encoding: 'base64', content: '' };
  async function open(routes: Record<string, unknown>) {
    const app = await startBackend(
      { [`${FILES}/a?ref=dev`]: file, ...routes },
      withGitHub({ baseUrl: API }),
    );
    await app.go('/o/r/contents/a?ref=dev');
    return app;
  }

  it('keeps a relative write to a file on the branch, and sends no ref elsewhere', async () => {
    const app = await open({
      [`${FILES}/b?ref=dev`]: file,
      [`PUT ${FILES}/b`]: {},
      [`PUT ${FILES}/c`]: {},
      'PATCH /repos/o/r': {},
    });
    const outcomes = [
      await app.traverser.save('../b', { text: '' }),
      await app.traverser.create('..', { name: 'c', text: '' }),
      await app.traverser.save('../..', { description: 'x' }),
    ];
    expect(outcomes.map(({ status }) => status)).toEqual(['done', 'done', 'done']);
    expect(app.sent('PUT').map(({ body }) => body)).toEqual(
      Array(2).fill(jasmine.objectContaining({ branch: 'dev' })),
    );
  });

  it('commits an upload to the branch on show', async () => {
    const app = await open({ [`PUT ${FILES}/caf%C3%A9.png`]: {} });
    const { path } = await app.traverser.upload('..', picture, { fields: { message: 'Add it' } });
    expect([path, app.sent('PUT')[0].body]).toEqual([
      '/o/r/contents/caf%C3%A9.png?ref=dev',
      { message: 'Add it', branch: 'dev', content: 'AP+J' },
    ]);
  });

  it('renames a repository, and takes a page inside it along', async () => {
    const app = await open({
      'PATCH /repos/o/r': { url: `${API}/repos/o/s` },
      '/repos/o/s/contents/a?ref=dev': file,
    });
    expect((await app.traverser.move('/o/r', { name: 's' })).path).toBe('/o/s');
    expect(app.location.url).toBe('/o/s/contents/a?ref=dev');
  });

  it('calls any endpoint, and names what it cannot do', async () => {
    const app = await open({ 'PUT /user/starred/o/r': NO_CONTENT });
    expect((await app.traverser.call('/@user/starred/o/r', { method: 'PUT' })).status).toBe('done');
    const refused = [
      await app.traverser.move('.', { name: 'b' }),
      await app.traverser.move('/o/r', { parent: '/p' }),
      await app.traverser.upload('/o/r', picture),
    ];
    expect(refused.map(({ error }) => error?.message.slice(0, 6))).toEqual(Array(3).fill('TRV310'));
  });
});
