import { Injectable } from '@angular/core';
import {
  answer,
  injectResource,
  ResourceOptions,
  TraverserActions as Actions,
  TraverserSelectors as Selectors,
  withMount,
  withResolver,
  withWriter,
  Writer,
} from 'ngrx-traverser';
import { httpError } from '../../specs/fake-backend';
import { FakeWriter, startWritingApp } from '../../specs/fake-writer';
import { startApp } from '../../specs/harness';
import { injected } from '../../specs/views';

const page = (title: string, more = {}) => ({ type: 'Page', title, ...more });
const tagged = (title: string, etag: string) => answer(page(title), { headers: { etag } });

async function start(url: string, resources = {}, options: ResourceOptions = {}) {
  const app = await startWritingApp({
    url,
    resources,
    features: [withWriter(FakeWriter, options)],
  });
  const read = async (address: string) => {
    const resource = injected(() => injectResource(address));
    await app.settle();
    return () => resource.value()?.title;
  };
  return { ...app, read };
}

describe('a write and the query', () => {
  const draft = { '/?page_id=7': tagged('Draft', '"7"'), '/': tagged('Front', '"1"') };

  for (const address of ['.', './', '@@edit', '.#top', '?page_id=7', '/?page_id=7']) {
    it(`goes to the key on show for "${address}", with its ETag and context`, async () => {
      const app = await start('/?page_id=7', draft);
      await app.read('/');
      void app.traverser.save(address, { title: 'New' });
      expect(app.writes).toEqual([
        jasmine.objectContaining({
          path: '/',
          query: 'page_id=7',
          etag: '"7"',
          current: page('Draft'),
        }),
      ]);
    });
  }

  it('is read the same way by the selectors, and can be tried again from its failure', async () => {
    const app = await start('/?page_id=7', draft);
    expect(app.select(Selectors.getETag('.'))).toBe('"7"');
    void app.traverser.save('.', { title: 'New' });
    const count = (at: string) => app.select(Selectors.getPendingWrites(at)).length;
    expect(['.', '/?page_id=7', '/?page_id=8'].map(count)).toEqual([1, 1, 0]);

    app.writes[0].fail(httpError(400));
    const { payload } = app.actions.at(-1) as Actions.SaveResourceFailure;
    await app.go('/?page_id=8');
    await app.dispatch(new Actions.DismissFailedWrites({ path: '.' }));
    expect(app.select(Selectors.getFailedWrites('.'))).toEqual([]);
    expect(app.select(Selectors.getFailedWrites()).length).toBe(1);
    await app.dispatch(new Actions.SaveResource(payload));
    expect([app.writes[1].query, app.select(Selectors.getFailedWrites())]).toEqual([
      'page_id=7',
      [],
    ]);
  });

  it('leaves a deleted draft for the root', async () => {
    const app = await start('/?page_id=7', draft);
    void app.traverser.remove('.');
    app.writes[0].answer();
    await app.settle();
    expect([app.writes[0].query, app.location.url, app.text()]).toEqual([
      'page_id=7',
      '/',
      'Page Front',
    ]);
  });

  it('keeps the page on a list from which one item is deleted', async () => {
    const app = await start('/x');
    void app.traverser.remove('?id=3');
    app.backend.resources['/x'] = page('Shorter');
    app.writes[0].answer();
    await app.settle();
    expect([app.location.url, app.text()]).toEqual(['/x', 'Page Shorter']);
  });

  describe('with idParams', () => {
    const onBranch = () =>
      start('/a/b?ref=dev', { '/a/b?ref=dev': page('Dev') }, { idParams: ['ref'] });

    it('lets no pending change or answer cross to another value', async () => {
      const app = await onBranch();
      const others = ['/a/b?tab=1&ref=dev', '/a/b', '/a/b?ref=old'];
      const titles = await Promise.all(others.map(app.read));
      app.backend.isManual = true;
      void app.traverser.save('.', { title: 'New' });
      await app.settle();
      expect(titles.map((title) => title())).toEqual(['New', 'B', 'B']);
      expect(app.select(Selectors.getPendingWrites('/a/b'))).toEqual([]);
      app.writes[0].answer(page('New'));
      await app.settle();
      expect(titles.map((title) => title())).toEqual(['New', 'B', 'B']);
    });

    it('refuses a relative address that would drop them', async () => {
      const app = await onBranch();
      const { error } = await app.traverser.remove('../c');
      expect([error?.message, app.writes]).toEqual([jasmine.stringContaining('../c?ref=dev'), []]);
    });

    it('keeps a create and a deleted page on their branch', async () => {
      const app = await onBranch();
      const outcome = app.traverser.create('.', {});
      app.writes[0].answer(answer(undefined, { url: '/a/b/new' }));
      expect([app.writes[0].query, (await outcome).path]).toEqual(['ref=dev', '/a/b/new?ref=dev']);
      void app.traverser.remove('.');
      app.writes[1].answer();
      await app.settle();
      expect(app.location.url).toBe('/a?ref=dev');
    });
  });

  describe('with a Writer that does not say that it reads the query', () => {
    @Injectable()
    class PathWriter implements Writer {
      update = () => Promise.resolve();
      create = () => Promise.resolve();
      remove = () => Promise.resolve();
    }
    const startOn = (url: string) =>
      startApp({ url, features: [withWriter(PathWriter, { idParams: ['id'] })] });

    it('refuses a query that is written out, or that names the resource', async () => {
      const { traverser } = await startOn('/a?id=3');
      for (const address of ['/a?x=1', '.'])
        expect((await traverser.remove(address)).error?.message).toMatch(/TRV301.*readsQuery/);
    });

    it('sends "." from a page with another query, and warns of each option that was ignored', async () => {
      const warn = spyOn(console, 'warn');
      const { traverser } = await startOn('/a?tab=2');
      const outcome = await traverser.save('.', { a: {} }, { etag: '"1"', replace: ['a'] });
      expect(outcome.status).toBe('done');
      expect(warn.calls.allArgs().join()).toMatch(/options.query.*options.replace.*options.etag/);
    });
  });
});

describe('a save that changes the address', () => {
  async function rename(app: Awaited<ReturnType<typeof start>>, from: string, to: string) {
    const { resources } = app.backend;
    for (const key of Object.keys(resources).filter((each) => each.startsWith(from))) {
      resources[key.replace(from, to)] = resources[key];
      resources[key] = httpError(404);
    }
    resources[to] = page('Renamed');
    app.writes[0].answer(answer(page('Renamed'), { url: to, headers: { etag: '"2"' } }));
    await app.settle();
  }

  it('takes the page, tiles and readers along, also from below', async () => {
    const app = await start('/a/b?tab=1#top');
    await app.traverser.loadTile('side', '/a');
    const titles = [await app.read('/a'), await app.read('/a/c')];
    const before = titles[1]();
    const outcome = app.traverser.save('/a', { slug: 'z' });
    await rename(app, '/a', '/z');

    expect(await outcome).toEqual({ status: 'done', path: '/z', etag: '"2"' });
    expect([app.location.urls, app.text()]).toEqual([['/z/b?tab=1#top'], 'Page B']);
    expect(app.traverser.tilesContexts['side'].value.path).toBe('/z');
    expect(titles.map((title) => title())).toEqual(['Renamed', before]);
    expect(
      app.select(Selectors.getCacheEntries).filter(({ status }) => status === 'error'),
    ).toEqual([]);
  });

  it('sends the writes that wait to the new address', async () => {
    const app = await start('/x', { '/x': tagged('X', '"1"') });
    void app.traverser.save('.', { slug: 'z' });
    void app.traverser.save('.', { title: 'Later' });
    await rename(app, '/x', '/z');
    expect([app.writes[1].path, app.writes[1].etag, app.text()]).toEqual([
      '/z',
      '"2"',
      'Page Later',
    ]);
  });

  it('is done only once "." is the new address', async () => {
    const app = await start('/x');
    app.backend.isManual = true;
    const shown = app.traverser.save('.', { slug: 'z' }).then(() => app.select(Selectors.getPath));
    await rename(app, '/x', '/z');
    expect(app.text()).toBe('Page Renamed');
    app.backend.call('/z').answer();
    expect(await shown).toBe('/z');
  });

  it('takes a draft to its first path, and leaves the root where it is', async () => {
    const app = await start('/?page_id=7', { '/?page_id=7': page('Draft') });
    const root = await app.read('/');
    void app.traverser.save('.', { status: 'public' });
    await rename(app, '/?page_id=7', '/about');
    expect([app.location.url, app.text(), root()]).toEqual(['/about', 'Page Renamed', 'Home']);
  });
});

describe('replace', () => {
  it('sets a field whole, while it is pending and after', async () => {
    const app = await start('/x', { '/x': page('X', { blocks: { a: 1, b: 2 }, seo: { c: 3 } }) });
    app.backend.isManual = true;
    void app.traverser.save('.', { blocks: { a: 1 }, seo: { d: 4 } }, { replace: ['blocks'] });
    const expected = page('X', { blocks: { a: 1 }, seo: { c: 3, d: 4 } });
    expect([app.select(Selectors.getContext), app.writes[0].replace]).toEqual([
      expected,
      ['blocks'],
    ]);
    app.writes[0].answer();
    expect(app.select(Selectors.getContext)).toEqual(expected);
  });

  for (const replace of [['other'], 'blocks']) {
    it(`refuses ${JSON.stringify(replace)}`, async () => {
      const app = await start('/x');
      const { error } = await app.traverser.save(
        '.',
        { blocks: {} },
        { replace: replace as never },
      );
      expect([error?.message.slice(0, 6), app.writes]).toEqual(['TRV308', []]);
    });
  }
});

describe('a create whose answer has no path', () => {
  for (const url of ['/?page_id=9', '/', '/a', undefined]) {
    it(`stores nothing for the URL ${url}, and gives the body`, async () => {
      const app = await start('/');
      app.backend.isManual = true;
      const outcome = app.traverser.create('/a', page('Draft'));
      app.writes[0].answer(answer(page('Draft', { id: 9 }), { url }));
      expect(await outcome).toEqual({ status: 'done', body: page('Draft', { id: 9 }) });
      expect(app.select(Selectors.getContext).title).toBe('Home');
      expect(app.select(Selectors.getObjectByPath('/a')).title).toBeUndefined();
    });
  }
});

describe('the listings of a resource', () => {
  for (const kind of ['save', 'create', 'remove'] as const) {
    it(`are refreshed after a ${kind}: the parent's services, and what the mount names`, async () => {
      const listings = ['/a/@items?page=2', '/recent', '/tags/x'];
      const keys = [...listings, '/x/@items', '/a/c'];
      const resources = Object.fromEntries(keys.map((key) => [key, page('Old')]));
      const app = await start('/x', resources, { listedIn: () => ['/recent', '/tags/*'] });
      for (const key of keys) await app.read(key);
      app.backend.calls.length = 0;
      void app.traverser[kind](kind === 'create' ? '/a' : '/a/b', {});
      app.writes[0].answer();
      await app.settle();
      expect(app.backend.requested.filter((key) => keys.includes(key)).sort()).toEqual(listings);
    });
  }

  it('are named without the prefix of their mount', async () => {
    const loads: string[] = [];
    @Injectable()
    class MountWriter extends FakeWriter {
      override remove = () => Promise.resolve() as never;
    }
    const mount = withMount(
      '/m',
      withResolver(async (path) => page(String(loads.push(path)))),
      withWriter(MountWriter, { listedIn: (path) => [`/index${path}`] }),
    );
    const app = await startApp({ url: '/m/index/a', features: [mount] });
    await app.traverser.remove('/m/a');
    expect(loads).toEqual(['/index/a', '/index/a']);
  });
});
