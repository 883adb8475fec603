import { withHal } from 'ngrx-traverser/backends';
import { describeLive, urlOf } from '../../backends/src/specs/live-app';

describeLive('Pyramid', (startWith) => {
  const baseUrl = urlOf('pyramid');
  const start = (token?: string) => startWith(withHal({ at: '/p', baseUrl, token }));

  it('pages a folder, and reaches each child by the URL that Pyramid made', async () => {
    const app = await start();
    expect(await app.markersOf('/p/news')).toContain('Folder');
    const items = await app.allOf<{ title: string; _links: { self: { href: string } } }>('/p/news');
    expect(items.map(({ title }) => title)).toEqual(['première', '新闻 1', '50% + more']);
    for (const { title, _links } of items) {
      await app.go(baseUrl + _links.self.href);
      expect([app.context().title, decodeURIComponent(app.location.url)]).toEqual([
        title,
        `/p/news/${title}`,
      ]);
    }
  });

  it('follows a redirect, and reports a 404', async () => {
    const app = await start();
    await app.go('/p/old');
    expect(app.location.url).toBe('/p/news/premi%C3%A8re');
    expect((await app.errorOf('/p/news/nothing'))?.kind).toBe('not-found');
  });

  for (const [token, kind] of [
    [undefined, 'forbidden'],
    ['staff', undefined],
  ]) {
    it(`is ${kind ?? 'let in'} by an ACL ${token ? 'with' : 'without'} the token`, async () => {
      expect((await (await start(token)).errorOf('/p/staff'))?.kind).toBe(kind);
    });
  }

  it("saves on its ETag, and does not overwrite someone else's change", async () => {
    const app = await start();
    await app.go('/p/shared');
    expect((await app.traverser.save('.', { title: 'Mine' })).status).toBe('done');
    await app.idle();
    await fetch(`${baseUrl}/shared`, { method: 'PATCH', body: '{"title":"Theirs"}' });
    expect((await app.traverser.save('.', { title: 'Late' })).error?.kind).toBe('conflict');
    await app.idle();
    expect(app.context().title).toBe('Theirs');
  });

  it('creates and deletes', async () => {
    const app = await start();
    const { path } = await app.traverser.create('/p/drafts', { title: 'Ölbild' });
    expect(path).toBe('/p/drafts/%C3%96lbild');
    expect((await app.traverser.remove(path!)).status).toBe('done');
    expect((await app.errorOf(path!))?.kind).toBe('not-found');
  });
});
