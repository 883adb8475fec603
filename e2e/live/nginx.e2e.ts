import {
  TraverserActions,
  TraverserSelectors,
  withHttpBackend,
  withHttpWrites,
} from 'ngrx-traverser';
import { describeLive, urlOf } from '../../backends/src/specs/live-app';

describeLive('nginx', (startWith) => {
  const baseUrl = `${urlOf('nginx')}/files`;
  const start = () =>
    startWith(withHttpBackend({ at: '/n', baseUrl }), withHttpWrites({ method: 'PUT' }));
  const log = async () =>
    (await (await fetch(`${urlOf('nginx')}/requests.log`)).text()).trim().split('\n');

  it('lists the root, and a folder behind the redirect to its slash', async () => {
    const app = await start();
    await app.go('/n');
    expect(app.context().map(({ name }) => name)).toContain('日本語');
    await app.go('docs');
    expect(app.context().map(({ name }) => name)).toEqual(['café 100%.json', 'guide.json']);
    expect(app.location.url).toBe('/n/docs');
  });

  it('reaches names that are not ASCII, or that mean something to a URL', async () => {
    const app = await start();
    await app.go('/n/docs/café 100%.json');
    expect(app.context()).toEqual({ title: 'Café' });
    await app.go(`/n/日本語/${encodeURIComponent('a#b?.json')}`);
    expect(app.context()).toEqual({ title: '日本語' });
  });

  it('shows a moved file under its new address', async () => {
    const app = await start();
    await app.go('/n/old');
    expect([app.location.url, app.context().title]).toEqual(['/n/docs/guide.json', 'Guide']);
  });

  it('tells 403, 404 and a redirect loop apart', async () => {
    const app = await start();
    expect((await app.errorOf('/n/private/keys.json'))?.kind).toBe('forbidden');
    expect((await app.errorOf('/n/nothing'))?.kind).toBe('not-found');
    expect((await app.errorOf('/n/loop'))?.kind).toBe('network');
  });

  it('has a second visit confirmed by ETag', async () => {
    const app = await start();
    for (const address of ['/n/docs/guide.json', '/', '/n/docs/guide.json']) await app.go(address);
    expect([(await log()).at(-1), app.context().title]).toEqual([
      '304 /files/docs/guide.json',
      'Guide',
    ]);
  });

  it('saves by PUT, and reads the result back', async () => {
    const app = await start();
    await app.go('/n/notes/note.json');
    const title = `${app.context().title} ✓`;
    expect((await app.traverser.save('.', { title })).status).toBe('done');
    await app.dispatch(new TraverserActions.CleanTraverserResources(['.']));
    await app.idle();
    expect(app.context()).toEqual({ title, done: false });
  });

  const startOnApi = (trailingSlash: boolean) =>
    startWith(
      withHttpBackend({ at: '/n', baseUrl: `${urlOf('nginx')}/api`, trailingSlash }),
      withHttpWrites(),
    );

  it('fails a create that is redirected to a slash, and any write that ends at the login', async () => {
    const { traverser } = await startOnApi(false);
    const { error } = await traverser.create('/n/notes', { title: 'Lost' });
    expect(error?.message).toContain('trailingSlash: true');
    const outcomes = [
      await traverser.create('/n/private', { title: 'Lost' }),
      await traverser.save('/n/private', { title: 'Lost' }),
      await traverser.remove('/n/private'),
    ];
    expect(outcomes.map(({ error }) => error?.message.slice(0, 6))).toEqual(
      Array(3).fill('TRV307'),
    );
  });

  it('creates with trailingSlash and a 303, and enforces an ETag that gzip has weakened', async () => {
    const app = await startOnApi(true);
    const { path } = await app.traverser.create('/n/notes', { title: 'New' });
    await app.go(path!);
    const etag = app.select(TraverserSelectors.getETag('.'));
    expect([etag, app.context()]).toEqual(['W/"1"', { title: 'New' }]);
    expect((await app.traverser.save('.', { title: 'First' }, { etag })).status).toBe('done');
    expect((await app.traverser.save('.', { title: 'Late' }, { etag })).error?.kind).toBe(
      'conflict',
    );
    await app.idle();
    expect(app.context()).toEqual({ title: 'First' });
  });
});
