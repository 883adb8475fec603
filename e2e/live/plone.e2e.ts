import { withPlone } from 'ngrx-traverser/backends';
import { describeLive, urlOf } from '../../backends/src/specs/live-app';

describeLive('the Plone recordings', (startWith) => {
  const site = {
    at: '/cms',
    baseUrl: `${urlOf('plone')}/plone`,
    siteUrl: 'http://localhost:55001/plone',
  };

  it('are marked by type', async () => {
    const app = await startWith(withPlone(site));
    for (const [path, ...markers] of [
      ['', 'Plone Site', 'folderish'],
      ['/folder', 'Folder', 'folderish'],
      ['/folder?metadata_fields=UID&metadata_fields=Creator', 'Folder', 'folderish'],
      ['/collection', 'Collection'],
      ['/newsitem', 'News Item'],
      ['/file', 'File'],
      ['/front-page/@navigation', '@navigation'],
      ['/front-page/@breadcrumbs', '@breadcrumbs'],
    ]) {
      expect(await app.markersOf(`/cms${path}`)).toEqual(markers);
    }
  });

  it('lead by @id to a child and back to the parent', async () => {
    const app = await startWith(withPlone(site));
    await app.go('/cms');
    await app.go(app.context().items[0]['@id']);
    expect(app.location.url).toBe('/cms/front-page');
    await app.go(app.context().parent['@id']);
    expect([app.location.url, app.context()['@type']]).toEqual(['/cms', 'Plone Site']);
  });

  it('expand components', async () => {
    const app = await startWith(withPlone({ ...site, expand: ['breadcrumbs'] }));
    await app.go('/cms/front-page');
    expect(app.context()['@components'].breadcrumbs.items.length).toBe(1);
  });

  it('give a batch, and lead on to the next, which was not recorded', async () => {
    const app = await startWith(withPlone(site));
    const pages = await app.pagesOf('/cms/folder/@search?b_size=5&sort_on=path');
    await app.idle();
    expect([pages.items().length, pages.total(), pages.hasMore()]).toEqual([5, 8, true]);
    pages.loadMore();
    await app.idle();
    expect(pages.error()?.message).toContain('/plone/folder/@search?b_start=5&b_size=5');
  });

  it("fail in Plone's own words", async () => {
    const app = await startWith(withPlone(site));
    const [missing, refused] = [
      await app.errorOf('/cms/non-existing-resource'),
      await app.errorOf('/cms/@users'),
    ];
    expect([missing?.kind, refused?.kind]).toEqual(['not-found', 'unauthorized']);
    expect(refused?.message).toContain('not authorized');
  });

  it('take a create, a save and a delete as they were recorded', async () => {
    const { traverser } = await startWith(withPlone(site));
    const path = '/cms/folder/my-document';
    const outcomes = [
      await traverser.create('/cms/folder', { '@type': 'Document', title: 'My Document' }),
      await traverser.save(path, { title: 'My New Document Title' }),
      await traverser.remove(path),
    ];
    expect(outcomes).toEqual(Array(3).fill({ status: 'done', path }));
  });
});
