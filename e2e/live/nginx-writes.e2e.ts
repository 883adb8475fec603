import {
  injectResource,
  TraverserSelectors,
  withHttpBackend,
  withHttpWrites,
} from 'ngrx-traverser';
import { describeLive, newSite, uniqueName, urlOf } from '../../backends/src/specs/live-app';

describeLive('a write through nginx', (startWith) => {
  async function start(url: string, cors?: 'narrow') {
    const site = newSite('site', cors);
    const app = await startWith(
      withHttpBackend({ at: '/n', baseUrl: site.baseUrl }),
      withHttpWrites({ contentType: 'application/merge-patch+json' }),
    );
    await app.go(url);
    return { ...app, site };
  }

  it('goes to the draft on show, and leaves the front page alone', async () => {
    const { traverser, site } = await start('/n?page_id=107');
    expect((await traverser.save('.', { title: 'Edited' })).status).toBe('done');
    expect(await site.get('/?page_id=107')).toEqual({ title: 'Edited' });
    expect((await traverser.remove('.')).status).toBe('done');
    expect([await site.get('/?page_id=107'), await site.get('/')]).toEqual([
      undefined,
      { title: 'Front' },
    ]);
  });

  it('takes page and readers to a new slug', async () => {
    const app = await start('/n/news/b');
    const reader = await app.open(() => injectResource('/n/news/b'));
    const { path } = await app.traverser.save('.', { slug: 'größer', title: 'Bigger' });
    await app.idle();
    expect([path, app.location.url]).toEqual(Array(2).fill('/n/news/gr%C3%B6%C3%9Fer'));
    expect([app.context().title, reader.value()?.title]).toEqual(['Bigger', 'Bigger']);
  });

  it('removes one block', async () => {
    const app = await start('/n/news/a');
    const blocks = { two: { text: '2' } };
    await app.traverser.save('.', { blocks }, { replace: ['blocks'] });
    expect([app.context().blocks, (await app.site.get('/news/a')).blocks]).toEqual([
      blocks,
      blocks,
    ]);
  });

  it('stores nothing of a new draft, and gives its body', async () => {
    const app = await start('/n');
    expect(await app.traverser.create('.', { title: 'New' })).toEqual(
      jasmine.objectContaining({ status: 'done', body: { id: 108, title: 'New' } }),
    );
    await app.idle();
    expect(app.context()).toEqual({ title: 'Front' });
  });

  it("refreshes a listing that is not the parent, past the browser's cache", async () => {
    const app = await start('/n/news/@children?header=Cache-Control: max-age=600');
    await app.traverser.create('/n/news', { slug: 'c', title: 'C' });
    await app.traverser.remove('/n/news/a');
    await app.idle();
    expect(app.context()).toEqual([{ title: 'B' }, { title: 'C' }]);
  });

  it('names a 428, which the ETag that gzip has weakened then satisfies', async () => {
    const app = await start('/n/guarded');
    const etag = app.select(TraverserSelectors.getETag('.'));
    expect((await app.traverser.save('.', { title: 'X' })).error?.message).toContain('TRV306');
    expect((await app.traverser.save('.', { title: 'X' }, { etag })).status).toBe('done');
  });

  it('goes with a warning where CORS hides the ETag, but never without one that is passed', async () => {
    const warn = spyOn(console, 'warn');
    const app = await start('/n/news/b', 'narrow');
    expect((await app.traverser.save('.', { title: 'Blind' })).status).toBe('done');
    expect(warn).toHaveBeenCalledWith(jasmine.stringMatching(/no strong ETag/));
    const { status } = await app.traverser.save('.', { title: 'Late' }, { etag: '"1"' });
    expect([status, await app.site.get('/news/b')]).toEqual(['failed', { title: 'Blind' }]);
  });

  it("moves by nginx's own MOVE, but not over another file", async () => {
    const folder = `${urlOf('nginx')}/files/notes/${uniqueName()}`;
    for (const name of ['a', 'b', 'to/c'])
      await fetch(`${folder}/${name}`, { method: 'PUT', body: JSON.stringify({ title: name }) });
    const app = await startWith(withHttpBackend({ at: '/n', baseUrl: folder }), withHttpWrites());
    await app.go('/n/a');
    const listing = await app.open(() => injectResource<{ name: string }[]>('/n/to'));

    expect((await app.traverser.move('.', { name: 'b' })).error?.kind).toBe('conflict');
    expect((await app.traverser.move('.', { parent: '/n/to', name: 'é 1' })).status).toBe('done');
    await app.idle();
    expect([app.location.url, app.context()]).toEqual(['/n/to/%C3%A9%201', { title: 'a' }]);
    expect(listing.value()?.map(({ name }) => name)).toEqual(['c', 'é 1']);
  });

  const bytes = Uint8Array.from({ length: 8_000_000 }, (_, index) => index % 251);

  it('uploads every byte, with progress', async () => {
    const app = await start('/n/news/@children');
    const fractions: number[] = [];
    const { path } = await app.traverser.upload('/n/news', new File([bytes], 'größe.bin'), {
      fields: { title: 'Size' },
      onProgress: ({ loaded, total }) => fractions.push(loaded / total),
    });
    await app.idle();
    const digest = new Uint8Array(await crypto.subtle.digest('SHA-1', bytes));
    const sha1 = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
    expect([path, fractions.at(-1)]).toEqual(['/n/news/gr%C3%B6%C3%9Fe.bin', 1]);
    expect(app.context().at(-1)).toEqual({ title: 'Size', sha1 });
  });

  it('aborts an upload that is under way', async () => {
    const app = await start('/n/news');
    const controller = new AbortController();
    const outcome = await app.traverser.upload('/n/@stalled', new File([bytes], 'a.bin'), {
      signal: controller.signal,
      onProgress: () => controller.abort(),
    });
    await app.idle();
    expect(outcome.status).toBe('cancelled');
    expect(app.select(TraverserSelectors.getPendingWrites())).toEqual([]);
  });

  it('calls a service, refreshes, and keeps body and answer out of the store', async () => {
    const app = await start('/n/news/b');
    const options = { method: 'POST', body: { secret: 'sesame' }, refresh: ['.'] };
    const { body } = await app.traverser.call('./@publish', options);
    await app.idle();
    expect([body, app.context().state]).toEqual([{ receipt: 'emases' }, 'published']);
    expect(JSON.stringify([app.actions, app.select((all) => all)])).not.toMatch(/sesame|emases/);
  });

  it('fails an upload that is redirected to a slash, and a call that ends at the login', async () => {
    const { traverser } = await startWith(
      withHttpBackend({ at: '/n', baseUrl: `${urlOf('nginx')}/api` }),
      withHttpWrites(),
    );
    const outcomes = [
      await traverser.upload('/n/notes', new File(['a'], 'a.txt')),
      await traverser.call('/n/private', { method: 'POST', body: { a: 1 } }),
    ];
    expect(outcomes.map(({ error }) => error?.message.slice(0, 6))).toEqual(['TRV307', 'TRV307']);
  });
});
