import { PLATFORM_ID, signal } from '@angular/core';
import { deleteDB, openDB } from 'idb';
import { TraverserActions, withCache, withVariant, ɵSECRET_QUERY } from 'ngrx-traverser';
import { of } from 'rxjs';
import { eventually, useBrowser } from '../specs/browser';
import { injectIsStale } from './inject-is-stale';
import { PersistenceOptions } from './options';
import { withPersistence } from './with-persistence';

const { CleanTraverserResources, ResetTraverser, Resolve, UpdateTraverserResource } =
  TraverserActions;

describe('withPersistence', () => {
  const browser = useBrowser(() => [withPersistence()]);
  const using = (options: PersistenceOptions) => ({ features: [withPersistence(options)] });

  async function visit(paths: string[], options?: Parameters<typeof browser.open>[0]) {
    const tab = await browser.open(options);
    for (const path of paths) await tab.traverser.traverse(path);
    return tab;
  }

  it('shows a visited page at the next start, before the backend answers, and then refreshes it', async () => {
    const tab = await browser.restart(await visit(['/a']));
    browser.server.edit('/a', { title: 'Newer' });
    browser.server.holds = () => true;
    expect(await tab.traverser.traverse('/a')).toEqual({ status: 'done' });
    expect(tab.context().title).toBe('/a');
    browser.server.open.at(-1)!.deliver();
    expect(tab.context().title).toBe('Newer');
  });

  it('asks for nothing while the stored page is fresh, and reads and writes no other record', async () => {
    const features = [withPersistence(), withCache({ maxAge: 60_000 })];
    const tab = await browser.restart(await visit(['/a', '/x'], { features }), { features });
    await browser.keys();
    const put = spyOn(IDBObjectStore.prototype, 'put').and.callThrough();
    await tab.traverser.traverse('/a');
    await browser.keys();
    expect([browser.server.requests.length, tab.context('/x').title]).toEqual([2, undefined]);
    expect(put).not.toHaveBeenCalled();
    tab.store.dispatch(new UpdateTraverserResource({ path: '/a', changes: { title: 'Changed' } }));
    await browser.keys();
    expect(put.calls.allArgs().flatMap(([{ json }]) => json ?? [])).toEqual([
      jasmine.stringContaining('Changed'),
    ]);
  });

  it('says that a page is stale while offline, and recovers by itself', async () => {
    const tab = await browser.restart(await visit(['/a']));
    const isStale = tab.injected(injectIsStale);
    browser.server.isOnline = false;
    await tab.traverser.traverse('/a');
    await eventually(isStale, true);
    await tab.traverser.traverse('/x');
    expect([tab.error()?.kind, isStale()]).toEqual(['network', false]);
    expect(await tab.traverser.traverse('/a')).toEqual({ status: 'done' });
    expect([tab.context().title, isStale()]).toEqual(['/a', true]);
    browser.goOnline();
    await eventually(isStale, false);

    browser.server.isOnline = false;
    await tab.traverser.traverse('/x');
    browser.goOnline();
    await eventually(() => [tab.error()?.kind ?? null, tab.context().title], [null, '/x']);
  });

  it('shows no context to another user, and erases them at a logout and a reset', async () => {
    const ann = await visit(['/a']);
    browser.server.isOnline = false;
    const bob = await browser.restart(ann, { user: 'bob' });
    expect((await bob.traverser.traverse('/a')).error?.kind).toBe('network');
    expect(await browser.keys()).toEqual([]);
    browser.server.isOnline = true;

    await bob.traverser.traverse('/x');
    await bob.traverser.traverse('/');
    bob.store.dispatch(new ResetTraverser());
    await eventually(browser.keys, ['/']);
    browser.server.isOnline = false;
    bob.logIn(null);
    await eventually(browser.keys, []);
  });

  it('reads nothing until the user is known', async () => {
    const tab = await browser.restart(await visit(['/a']), { user: undefined });
    browser.server.isOnline = false;
    expect((await tab.traverser.traverse('/a')).error?.kind).toBe('network');
    tab.logIn('ann');
    await eventually(() => tab.context().title, '/a');
  });

  it('stores nothing more for a tab whose user another tab has replaced', async () => {
    const ann = await visit([]);
    await browser.keys();
    (await visit([])).logIn('bob');
    await browser.keys();
    await ann.traverser.traverse('/a');
    expect(await browser.keys()).toEqual([]);
  });

  it('keeps variants apart', async () => {
    const language = signal('en');
    const features = [withPersistence(), withVariant(language)];
    const first = await visit(['/a'], { features });
    await browser.keys();
    first.close();
    browser.server.isOnline = false;
    language.set('de');
    const tab = await visit(['/a'], { features });
    expect(tab.error()?.kind).toBe('network');
    language.set('en');
    await eventually(() => tab.context().title, '/a');
  });

  it('stores no preview, no-store answer, error, credential or instance, nor what `when` refuses', async () => {
    (
      await visit(['/a'], { providers: [{ provide: ɵSECRET_QUERY, useValue: 'preview=1' }] })
    ).close();
    const tab = await visit(
      ['/', '/missing', '/a?access_token=secret', '/a/b'],
      using({ when: (key) => key !== '/a/b' }),
    );
    tab.store.dispatch(new Resolve({ path: '/x', object: {} }));
    expect(await browser.keys()).toEqual(['/', '/x']);
    browser.server.headers = { 'cache-control': 'private, no-store' };
    await tab.traverser.traverse('/x');
    expect(await browser.keys()).toEqual(['/']);

    spyOn(browser.server, 'resolve').and.returnValue(of({ at: new Date() }));
    await visit(['/dated'], { hasChecks: false });
    expect(await browser.keys()).toEqual(['/']);
  });

  it('forgets what is cleaned, written or gone, also where memory does not have it', async () => {
    browser.server.edit('/x/@history', {});
    const tab = await browser.restart(
      await visit(['/a', '/a/b', '/a?q=1', '/x', '/x?q=1', '/x/@history', '/']),
    );
    tab.store.dispatch(new CleanTraverserResources(['/a/*']));
    expect(await browser.keys()).not.toContain('/a/b');
    await tab.traverser.traverse('/x');
    await tab.traverser.save('/x', { title: 'Saved' });
    expect(await browser.keys()).toEqual(['/a', '/a?q=1', '/x']);
    browser.server.pages.delete('/a');
    await tab.traverser.traverse('/a');
    await eventually(browser.keys, ['/a?q=1', '/x']);
  });

  it('is bounded by bytes, by age and by version', async () => {
    for (const path of ['/a', '/a/b', '/x']) browser.server.edit(path, { text: 'x'.repeat(1000) });
    browser.server.edit('/', { text: 'x'.repeat(5000) });
    const now = Date.now();
    const clock = spyOn(Date, 'now');
    let tab = await browser.open(using({ maxBytes: 5000 }));
    for (const [index, path] of ['/x', '/a', '/a/b', '/'].entries()) {
      clock.and.returnValue(now + index * 1000);
      await tab.traverser.traverse(path);
    }
    expect(await browser.keys()).toEqual(['/a', '/a/b']);

    tab = await browser.restart(tab, using({ maxAge: 1500 }));
    browser.server.isOnline = false;
    expect((await tab.traverser.traverse('/a')).status).toBe('failed');
    expect((await tab.traverser.traverse('/a/b')).status).toBe('done');
    tab.store.dispatch(new Resolve({ path: '/new', object: {} }));
    expect(await browser.keys()).toEqual(['/a/b', '/new']);
    await browser.restart(tab, using({ version: 2 }));
    expect(await browser.keys()).toEqual([]);
  });

  it('keeps its count of bytes right as records are replaced, cleaned, outgrown and evicted', async () => {
    const tab = await browser.open(using({ maxBytes: 5000 }));
    const give = (path: string, length: number) =>
      new Resolve({ path, object: { text: 'x'.repeat(length) } });
    const steps = [
      { actions: [give('/p', 100), give('/q', 100)], keys: ['/p', '/q'] },
      { actions: [give('/p', 900)], keys: ['/p', '/q'] },
      { actions: [new CleanTraverserResources(['/q']), give('/q', 500)], keys: ['/p', '/q'] },
      { actions: [give('/p', 3000)], keys: ['/q'] },
      { actions: [give('/r', 2200)], keys: ['/r'] },
    ];
    for (const { actions, keys } of steps) {
      actions.forEach((action) => tab.store.dispatch(action));
      expect((await browser.keys()).filter((key) => key !== '/')).toEqual(keys);
      const [[meta], sizes] = [await browser.stored('meta'), await browser.stored('sizes')];
      expect(meta.bytes).toBe(sizes.reduce((sum, { bytes }) => sum + bytes, 0));
    }
  });

  const faults = {
    denied: () =>
      spyOn(IDBFactory.prototype, 'open').and.throwError(new DOMException('', 'SecurityError')),
    full: () =>
      spyOn(IDBObjectStore.prototype, 'put').and.throwError(
        new DOMException('', 'QuotaExceededError'),
      ),
    silent: () =>
      spyOn(IDBFactory.prototype, 'open').and.returnValue(new EventTarget() as IDBOpenDBRequest),
    'of a newer version': async () => (await openDB(browser.name, 99)).close(),
    'without its stores': async () => {
      await deleteDB(browser.name);
      (await openDB(browser.name, 1)).close();
    },
    corrupt: async () => {
      const database = await openDB(browser.name);
      await database.put('contexts', {
        key: '/a',
        variant: '',
        loadedAt: Date.now(),
        json: '{"cont',
      });
      database.close();
    },
  };
  for (const [name, cause] of Object.entries(faults)) {
    it(`works on with storage that is ${name}`, async () => {
      const first = await visit(['/']);
      await browser.keys();
      first.close();
      await cause();
      const tab = await visit(['/a', '/x', '/a']);
      expect([tab.error(), tab.context().title]).toEqual([undefined, '/a']);
    });
  }

  it('stores again after the storage was cleared, and does not block that', async () => {
    const tab = await visit(['/a']);
    await browser.keys();
    await deleteDB(browser.name);
    await tab.traverser.traverse('/x');
    await eventually(browser.keys, ['/x']);
  });

  it('does nothing on a server', async () => {
    const open = spyOn(IDBFactory.prototype, 'open').and.callThrough();
    const tab = await visit(['/a'], { providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
    expect([tab.context().title, tab.injected(injectIsStale)()]).toEqual(['/a', false]);
    expect(open).not.toHaveBeenCalled();
  });

  it('refuses bad options', () => {
    expect(() => withPersistence({ maxBytes: -1 })).toThrowError(/TRV010/);
    expect(() => withPersistence({ when: true as never })).toThrowError(/TRV750/);
  });
});
