import { inject, InjectionToken } from '@angular/core';
import { injectResource, withCache, withMount } from 'ngrx-traverser';
import { PloneOptions, withPlone } from 'ngrx-traverser/backends';
import { FakeApi, provideFakeApi } from '../../../hypermedia/src/specs/fake-api';
import { LOAD_SITE } from '../../../src/lib/navigation/leave-site';
import { API, startWith } from '../specs/backend-app';

const link = (remoteUrl: string | null) => ({ '@type': 'Link', remoteUrl });

async function start(remoteUrl: string | null, redirectLinks: PloneOptions['redirectLinks']) {
  const left: string[] = [];
  const api = new FakeApi({ '/a': link(remoteUrl), '/b': {}, '/b?x=1': {}, '/ring': link('/a') });
  const app = await startWith(
    [withMount('/cms', withPlone({ baseUrl: API, redirectLinks })), withCache({ maxAge: 60_000 })],
    [provideFakeApi(api), { provide: LOAD_SITE, useValue: (url: string) => left.push(url) }],
  );
  const visit = async (address: string) => {
    await app.go(address);
    return [...app.location.urls.slice(1), ...left];
  };
  return { ...app, visit };
}

describe("Plone's redirectLinks", () => {
  for (const [remoteUrl, expected] of [
    [`${API}/b?x=1#y`, ['/cms/b?x=1#y']],
    [' /b ', ['/cms/b']],
    ['../b', ['/cms/b']],
    ['https://elsewhere.test/x', ['/', 'https://elsewhere.test/x']],
    ['/b/@@download/file', ['/', `${API}/b/@@download/file`]],
    ['mailto:ann@elsewhere.test', ['/cms/a']],
    ['javascript:void 0', ['/cms/a']],
    ['www.elsewhere.test', ['/cms/a']],
    ['https://', ['/cms/a']],
    [null, ['/cms/a']],
  ] as const) {
    it(`takes a Link to ${remoteUrl} to ${expected.at(-1)}`, async () => {
      const app = await start(remoteUrl, true);
      expect([await app.visit('/cms/a'), app.errors]).toEqual([[...expected], []]);
    });
  }

  it('ends a ring of Links', async () => {
    expect((await (await start('/ring', true)).errorOf('/cms/a'))?.kind).toBe('too-many-redirects');
  });

  it('keeps the Link for its other views, for tiles and for readers', async () => {
    const app = await start('/b', true);
    await app.go('/cms/a');
    await app.traverser.loadTile('side', '/cms/a');
    const reader = await app.open(() => injectResource('/cms/a'));
    expect(await app.visit('/cms/a/@@edit')).toEqual(['/cms/b', '/cms/a/@@edit']);
    const tile = app.traverser.tilesContexts['side'].value;
    expect([app.context(), tile.context, reader.value()]).toEqual(Array(3).fill(link('/b')));
  });

  const IS_VISITOR = new InjectionToken('IS_VISITOR', { factory: () => false });
  for (const option of [undefined, () => inject(IS_VISITOR)]) {
    it(`shows the Link ${option ? 'where its function says so' : 'by default'}`, async () => {
      expect(await (await start('/b', option)).visit('/cms/a')).toEqual(['/cms/a']);
    });
  }
});
