import {
  answer,
  Missing,
  TraverserActions as Actions,
  TraverserSelectors as Selectors,
  TraverseTo,
  withGuard,
} from 'ngrx-traverser';
import { httpError } from '../../specs/fake-backend';
import { startWritingApp } from '../../specs/fake-writer';

const body = { type: 'Page', title: 'New' };

describe('a create', () => {
  it("tells the new path, caches the answer and refreshes the parent's listing", async () => {
    const app = await startWritingApp({ url: '/a' });
    app.backend.calls.length = 0;
    const outcome = app.traverser.create('.', body);
    app.writes[0].answer(answer({ ...body, id: 7 }, { url: '/a/new', headers: { ETag: '"1"' } }));

    expect(await outcome).toEqual({ status: 'done', path: '/a/new', etag: '"1"' });
    expect(app.actions.filter(({ type }) => type.startsWith('[Traversal]')).at(-1)).toEqual(
      new Actions.CreateResourceSuccess({ parent: '/a', body, path: '/a/new' }),
    );
    expect(app.select(Selectors.getObjectByPath('new'))).toEqual({ ...body, id: 7 });
    expect(app.backend.requested).toEqual(['/a']);
  });

  const answers = {
    'the resource': answer(body, { url: '/a/new' }),
    'only its address': answer(undefined, { url: 'new' }),
    'a note': answer({ id: 7 }, { url: '/a/new' }),
    nothing: undefined,
  };
  for (const [name, result] of Object.entries(answers)) {
    it(`turns a 404 page into its content when the Writer gives ${name}`, async () => {
      const app = await startWritingApp({ url: '/a/new' });
      expect(app.select(Selectors.getError)?.kind).toBe('not-found');
      app.traverser.create('..', body);
      app.backend.resources['/a/new'] = body;
      app.writes[0].answer(result);
      await app.settle();
      expect(app.text()).toBe('Page New');
      expect(app.select(Selectors.getError)).toBeUndefined();
    });
  }

  it('keeps its body when it fails, whatever becomes of the next', async () => {
    const app = await startWritingApp();
    const outcome = app.traverser.create('/a', body);
    app.traverser.create('/a', { ...body, title: 'Other' });
    app.writes[0].fail(httpError(409, 'Taken'));
    app.writes[1].answer();

    const error = jasmine.objectContaining({ kind: 'conflict', body: 'Taken' });
    expect(await outcome).toEqual({ status: 'failed', changes: body, error });
    expect(app.actions).toContain(
      new Actions.CreateResourceFailure({ parent: '/a', body, error: error as never }),
    );
    expect(app.select(Selectors.getFailedWrites('/a'))).toEqual([
      { id: 1, kind: 'create', path: '/a', changes: body, error },
    ]);
  });
});

describe('a delete', () => {
  it('drops the subtree, and moves a page inside it to the parent with no 404 between', async () => {
    const app = await startWritingApp({ url: '/a/c' });
    await app.go('/a/b');
    app.backend.isManual = true;
    app.backend.calls.length = 0;
    const outcome = app.traverser.remove('/a');
    app.writes[0].answer();
    expect(await outcome).toEqual({ status: 'done', path: '/a' });
    await app.settle();
    expect(app.text()).toBe('Page B');

    app.backend.call('/').answer();
    await app.settle();
    expect(app.text()).toBe('Folder Home');
    expect(app.location.urls).toEqual(['/a/c', '/']);
    expect(app.backend.requested).toEqual(['/']);
    expect(app.select(Selectors.getCacheEntries).map(({ key }) => key)).toEqual(['/']);
    expect(app.actions).toContain(new Actions.DeleteResourceSuccess({ path: '/a' }));
  });

  it('leaves a page outside it where it is, and tells other readers', async () => {
    const app = await startWritingApp({ url: '/a' });
    TraverseTo(app.store, '/a/b').subscribe();
    app.traverser.remove('b');
    delete app.backend.resources['/a/b'];
    app.backend.resources['/a'] = { type: 'Folder', title: 'Emptier' };
    app.writes[0].answer();
    await app.settle();
    expect(app.text()).toBe('Folder Emptier');
    expect(app.select(Selectors.getObjectByPath('b'))).toBeInstanceOf(Missing);
  });

  it('lets a navigation that is under way win', async () => {
    const app = await startWritingApp({ url: '/a/b' });
    app.backend.isManual = true;
    app.traverser.remove('.');
    const navigation = app.traverser.traverse('/x');
    app.writes[0].answer();
    app.backend.call('/x').answer();
    expect((await navigation).status).toBe('done');
    await app.settle();
    expect(app.text()).toBe('Page X');
    expect(app.backend.open).toEqual([]);
  });

  it('shows the 404 where a guard keeps the page from leaving', async () => {
    const features = [withGuard(({ path }) => path !== '/a')];
    const app = await startWritingApp({ url: '/a/b', features });
    app.traverser.remove('.');
    delete app.backend.resources['/a/b'];
    app.writes[0].answer();
    await app.settle();
    expect(app.select(Selectors.getError)?.kind).toBe('not-found');
  });

  it('changes nothing when it is refused', async () => {
    const app = await startWritingApp({ url: '/a/b' });
    const outcome = app.traverser.remove('.');
    app.writes[0].fail(httpError(403));
    expect((await outcome).error?.kind).toBe('forbidden');
    await app.settle();
    expect(app.text()).toBe('Page B');
    expect(app.actions.at(-1)?.type).toBe(Actions.Types.DeleteResourceFailure);
  });
});
