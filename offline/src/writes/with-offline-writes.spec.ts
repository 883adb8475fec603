import { PLATFORM_ID, signal } from '@angular/core';
import { deleteDB } from 'idb';
import { TraverserActions, withCopies, withVariant } from 'ngrx-traverser';
import { of, throwError } from 'rxjs';
import { withPersistence } from '../persistence/with-persistence';
import { eventually, useBrowser } from '../specs/browser';
import { Tab } from '../specs/tab';
import { createVersion1 } from '../specs/version-1';
import { injectOutbox } from './inject-outbox';
import { withOfflineWrites } from './with-offline-writes';

const { DismissFailedWrites, ResetTraverser, Resolve, Types } = TraverserActions;

describe('withOfflineWrites', () => {
  const browser = useBrowser(() => [withPersistence(), withOfflineWrites()]);
  const outbox = (tab: Tab) => tab.injected(injectOutbox);
  const carriedOut = () => browser.server.carriedOut.map(({ method, path }) => `${method} ${path}`);
  const failures = (tab: Tab) =>
    tab.failed().map(({ error, changes }) => [error.kind, changes?.title]);
  const settled = (tab: Tab) =>
    eventually(
      () =>
        outbox(tab)
          .whenStored()
          .then(() => tab.pending()),
      [],
    );

  async function openOffline(options?: Parameters<typeof browser.open>[0]) {
    const tab = await browser.open(options);
    for (const path of ['/x', '/a/b', '/a']) await tab.traverser.traverse(path);
    browser.server.isOnline = false;
    return tab;
  }

  /** Leaves the next write on its way, and gives it. */
  async function intercept(write: () => unknown) {
    const { server } = browser;
    server.isOnline = true;
    server.holds = ({ method }) => method !== 'GET';
    write();
    await eventually(() => server.open.length, 1);
    server.holds = () => false;
    return server.open[0];
  }

  it('sends a write at once while online, with its outcome and its action, and no read', async () => {
    const tab = await browser.open();
    await tab.traverser.traverse('/a');
    expect(await tab.traverser.save('.', { title: 'New' })).toEqual({
      status: 'done',
      path: '/a',
      etag: '"1"',
    });
    expect(browser.server.requests.map(({ method }) => method)).toEqual(['GET', 'PATCH']);
    expect(tab.actions.map(({ type }) => type)).toContain(Types.SaveResourceSuccess);
    expect(await browser.stored('writes')).toEqual([]);
  });

  it('keeps writes across a restart, shows them, and sends them in order', async () => {
    let tab = await openOffline();
    void tab.traverser.save('/a', { title: 'One' });
    void tab.traverser.create('/a', { title: 'Child' });
    void tab.traverser.move('/a', { name: 'z' });
    void tab.traverser.save('/a/b', { title: 'Two' });
    void tab.traverser.remove('/x');
    expect(await outbox(tab).whenStored()).toBeTrue();

    tab = await browser.restart(tab);
    await tab.traverser.traverse('/a');
    await eventually(outbox(tab).heldBy, 'network');
    expect([tab.context().title, tab.pending().length, await outbox(tab).hasUnsent()]).toEqual([
      'One',
      5,
      true,
    ]);
    browser.goOnline();
    await settled(tab);
    expect(carriedOut()).toEqual(['PATCH /a', 'POST /a', 'MOVE /a', 'PATCH /z/b', 'DELETE /x']);
    expect([tab.traverser.target.value.path, await outbox(tab).hasUnsent()]).toEqual(['/z', false]);
  });

  for (const etags of ['strong', 'weak', 'bare', 'none'] as const) {
    describe(`with ${etags} ETags`, () => {
      beforeEach(() => (browser.server.etags = etags));

      it('bases each save on the accepted one before it', async () => {
        const tab = await openOffline();
        const outcomes = ['One', '', 'Two', 'Three'].map((title) =>
          tab.traverser.save('.', { title }),
        );
        await outbox(tab).whenStored();
        browser.goOnline();
        expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual([
          'done',
          'failed',
          'done',
          'done',
        ]);
        const conditions =
          etags === 'strong' || etags === 'bare' ? ['"0"', '"1"', '"2"'] : Array(3).fill(undefined);
        expect(browser.server.carriedOut.map(({ etag }) => etag)).toEqual(conditions);
        expect(tab.failed().map(({ error }) => error.body)).toEqual([{ title: 'required' }]);
      });

      it('finds a change that only the second of two saves would overwrite', async () => {
        browser.server.edit('/a', { text: 'Old' });
        browser.server.headers = { 'cache-control': 'no-store' };
        let tab = await openOffline();
        void tab.traverser.save('.', { title: 'Mine' });
        void tab.traverser.save('.', { text: 'Mine' });
        await outbox(tab).whenStored();
        expect(JSON.stringify(await browser.stored('writes'))).not.toContain('Old');
        tab = await browser.restart(tab);
        browser.server.edit('/a', { text: 'Theirs' });
        browser.goOnline();
        await settled(tab);
        expect(browser.server.pages.get('/a')!['text']).toBe('Theirs');
        expect(tab.failed().at(-1)?.changes).toEqual({ text: 'Mine' });
      });

      it('overwrites nobody through a field that no context has', async () => {
        const tab = await openOffline();
        const outcome = tab.traverser.save('.', { source: 'Mine' });
        await eventually(outbox(tab).heldBy, 'network');
        browser.server.edit('/a', { rendered: 'Theirs' });
        browser.goOnline();
        expect((await outcome).error?.kind).toBe('conflict');
      });

      it('takes one save after another while online', async () => {
        const tab = await browser.open();
        await tab.traverser.traverse('/a');
        // The refresh after the first is still under way when the second is asked for.
        let reads = 0;
        browser.server.holds = ({ method }) => etags === 'bare' && method === 'GET' && !reads++;
        await tab.traverser.save('.', { title: 'One' });
        expect((await tab.traverser.save('.', { title: 'Two' })).status).toBe('done');
      });

      it('overwrites nobody, and lists the conflict until it is dismissed', async () => {
        let tab = await openOffline();
        void tab.traverser.save('.', { title: 'Mine' });
        await eventually(outbox(tab).heldBy, 'network');
        browser.server.edit('/a', { title: 'Theirs' });
        browser.goOnline();
        await eventually(
          () => [failures(tab), tab.context().title],
          [[['conflict', 'Mine']], 'Theirs'],
        );
        await tab.traverser.save('.', { title: 'Later' });

        tab = await browser.restart(tab);
        await eventually(() => failures(tab), [['conflict', 'Mine']]);
        tab.store.dispatch(new DismissFailedWrites({ path: '/a' }));
        await eventually(() => browser.stored('writes'), []);
        expect(browser.server.carriedOut.map(({ body }) => body)).toEqual([{ title: 'Later' }]);
      });
    });
  }

  describe('with saves of one resource from two tabs', () => {
    const title = () => browser.server.pages.get('/a')!['title'];

    async function openTwo() {
      const first = await browser.open();
      await first.traverser.traverse('/a');
      return [first, await openOffline()];
    }

    for (const etags of ['strong', 'weak', 'bare', 'none'] as const) {
      it(`lets no save overwrite one that its tab had not shown, with ${etags} ETags`, async () => {
        browser.server.etags = etags;
        const tabs = await openTwo();
        const outcomes = tabs.map((tab, index) => tab.traverser.save('.', { title: `${index}` }));
        await eventually(() => tabs.map((tab) => outbox(tab).heldBy()), ['network', 'network']);
        browser.goOnline();
        const ends = (await Promise.all(outcomes)).map(
          ({ status, error }) => error?.kind ?? status,
        );
        expect([...ends].sort()).toEqual(['conflict', 'done']);
        expect(title()).toBe(`${ends.indexOf('done')}`);
      });
    }

    it('gives a form its conflict while the other save is still on its way', async () => {
      const [one, two] = await openTwo();
      const request = await intercept(() => one.traverser.save('.', { title: 'First' }));
      await eventually(() => two.context().title, 'First');
      const outcome = two.traverser.save('.', { title: 'Second' }, { etag: '"0"' });
      await outbox(two).whenStored();
      request.arrive();
      request.deliver();
      expect([(await outcome).error?.kind, title()]).toEqual(['conflict', 'First']);
    });

    it('keeps that conflict for a save on top of it, after a restart', async () => {
      const [one, two] = await openTwo();
      void one.traverser.save('.', { title: 'First' });
      await eventually(() => two.context().title, 'First');
      void two.traverser.save('.', { title: 'Second' }, { etag: '"0"' });
      await outbox(two).whenStored();
      const tab = await browser.restart(two);
      await tab.traverser.traverse('/a');
      const outcome = tab.traverser.save('.', { title: 'Third' }, { etag: '"0"' });
      await outbox(tab).whenStored();
      browser.goOnline();
      expect([(await outcome).error?.kind, title()]).toEqual(['conflict', 'First']);
    });

    it('gives a form its conflict while its tab still loads what the other has saved', async () => {
      browser.server.etags = 'bare';
      const [one, two] = await openTwo();
      const request = await intercept(() => one.traverser.save('.', { title: 'First' }));
      await eventually(() => two.pending().length, 1);
      browser.server.holds = ({ method }) => method === 'GET';
      request.arrive();
      request.deliver();
      await eventually(() => [two.pending().length, browser.server.open.length], [0, 2]);
      browser.server.holds = () => false;
      const outcome = await two.traverser.save('.', { title: 'Second' }, { etag: '"0"' });
      expect([outcome.error?.kind, title()]).toEqual(['conflict', 'First']);
    });

    it('does not pass the unseen save on through a move', async () => {
      browser.server.etags = 'none';
      const [one, two] = await openTwo();
      await Promise.all([outbox(one).whenStored(), outbox(two).whenStored()]);
      spyOn(BroadcastChannel.prototype, 'postMessage');
      void one.traverser.save('/a', { title: 'First' });
      void one.traverser.move('/a', { name: 'z' });
      await outbox(one).whenStored();
      void two.traverser.save('/a', { title: 'Second' });
      await outbox(two).whenStored();
      browser.goOnline();
      await settled(two);
      expect(failures(two)).toEqual([['conflict', 'Second']]);
      expect(browser.server.pages.get('/z')!['title']).toBe('First');
    });

    for (const hasLeft of [false, true]) {
      it(`${hasLeft ? 'bases the next' : 'does not base a'} page on a save that storage gave after the first page showed`, async () => {
        const first = await openOffline();
        void first.traverser.save('.', { title: 'First' });
        await outbox(first).whenStored();
        await browser.keys();
        first.close();
        const open = spyOn(IDBFactory.prototype, 'open').and.throwError('Busy');
        browser.server.isOnline = true;
        const tab = await browser.open();
        for (const path of ['/x', '/a']) await tab.traverser.traverse(path);
        browser.server.isOnline = false;
        open.and.callThrough();
        await outbox(tab).whenStored();
        if (hasLeft) await tab.traverser.traverse('/x');
        const outcome = tab.traverser.save('/a', { title: 'Second' }, { etag: '"0"' });
        await outbox(tab).whenStored();
        browser.goOnline();
        expect([(await outcome).error?.kind, title()]).toEqual(
          hasLeft ? [undefined, 'Second'] : ['conflict', 'First'],
        );
      });
    }

    it('sees no conflict with its own save just after a reset', async () => {
      const tab = await openOffline();
      void tab.traverser.save('/a', { title: 'One' }, { etag: '"0"' });
      await outbox(tab).whenStored();
      tab.store.dispatch(new ResetTraverser());
      const outcome = tab.traverser.save('/a', { title: 'Two' }, { etag: '"0"' });
      await outbox(tab).whenStored();
      browser.goOnline();
      expect([(await outcome).status, title()]).toEqual(['done', 'Two']);
    });

    it('bases a save without an ETag of its own on the one that it shows', async () => {
      const [one, two] = await openTwo();
      void one.traverser.save('.', { title: 'First' });
      await eventually(() => two.context().title, 'First');
      const outcome = two.traverser.save('.', { title: 'Second' });
      await outbox(two).whenStored();
      browser.goOnline();
      expect([(await outcome).status, title()]).toEqual(['done', 'Second']);
    });

    it('bases a form on the saves of its own tab, and on those from before its start', async () => {
      const first = await openOffline();
      void first.traverser.save('.', { title: 'One' }, { etag: '"0"' });
      await outbox(first).whenStored();
      const tab = await browser.restart(first);
      await tab.traverser.traverse('/a');
      const outcomes = ['Two', 'Three'].map((title) =>
        tab.traverser.save('.', { title }, { etag: '"0"' }),
      );
      await outbox(tab).whenStored();
      browser.goOnline();
      expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual(['done', 'done']);
      expect(title()).toBe('Three');
    });
  });

  for (const answersSaves of [true, false]) {
    it(`sees no conflict in its own writes, which the backend reshapes ${answersSaves ? 'in' : 'without'} an answer`, async () => {
      const reshape = ({ title }: Record<string, unknown>) => ({ title: `<p>${title}</p>` });
      Object.assign(browser.server, { etags: 'none', answersSaves, reshape });
      const tab = await openOffline();
      const outcomes = [
        tab.traverser.save('/x', { title: 'One' }),
        tab.traverser.save('/x', { title: 'Two' }),
        tab.traverser.remove('/x'),
      ];
      await eventually(outbox(tab).heldBy, 'network');
      browser.goOnline();
      expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual([
        'done',
        'done',
        'done',
      ]);
    });
  }

  it('holds a write whose check fails, but not a create below a parent that cannot be read', async () => {
    browser.server.etags = 'none';
    const tab = await browser.open();
    const resolve = browser.server.resolve.bind(browser.server);
    let status = 0;
    spyOn(browser.server, 'resolve').and.callFake((path) =>
      path === '/x' ? throwError(() => ({ status })) : resolve(path),
    );
    expect((await tab.traverser.create('/x', { title: 'New' })).status).toBe('done');
    void tab.traverser.save('/x', { title: 'New' });
    await eventually(outbox(tab).heldBy, 'network');
    status = 500;
    const reads = () => (browser.server.resolve as jasmine.Spy).calls.count();
    const before = reads();
    outbox(tab).send();
    await eventually(() => reads() > before, true);
    await outbox(tab).giveUp();
    expect(carriedOut()).toEqual(['POST /x']);
  });

  it('sends a create once from two tabs that have no locks', async () => {
    spyOnProperty(Navigator.prototype, 'locks').and.returnValue(undefined as never);
    const tabs = [await openOffline(), await browser.open()];
    void tabs[0].traverser.create('/', { title: 'New' });
    await eventually(() => tabs.map((tab) => outbox(tab).heldBy()), ['network', 'network']);
    browser.goOnline();
    await settled(tabs[0]);
    expect(carriedOut()).toEqual(['POST /']);
  });

  it('stores no password, and sends that write as it would without an outbox', async () => {
    const tab = await openOffline();
    const outcome = await tab.traverser.save('.', { account: { new_password: 'secret' } });
    expect([outcome.error?.kind, await browser.stored('writes')]).toEqual(['network', []]);
  });

  it('waits for the user to be known, but not with a path that `when` refuses', async () => {
    const features = [withPersistence(), withOfflineWrites({ when: (path) => path !== '/x' })];
    const tab = await browser.open({ features, user: undefined });
    const outcome = tab.traverser.save('/a', { title: 'New' });
    await tab.traverser.save('/x', { title: 'New' });
    expect([await outbox(tab).whenStored(), outbox(tab).heldBy(), carriedOut()]).toEqual([
      false,
      'login',
      ['PATCH /x'],
    ]);
    tab.logIn('ann');
    expect((await outcome).status).toBe('done');
  });

  it('sends for each tab where each has its own login', async () => {
    const features = [withPersistence(), withOfflineWrites({ loginPerTab: true })];
    const ann = await browser.open({ features });
    await browser.open({ features, user: 'bob' });
    await browser.keys();
    expect((await ann.traverser.save('/a', { title: 'New' })).status).toBe('done');
  });

  describe('after a lost answer', () => {
    it('sends a save again under its condition if it never arrived', async () => {
      const tab = await openOffline();
      (await intercept(() => tab.traverser.save('.', { title: 'New' }))).lose();
      await eventually(outbox(tab).heldBy, 'network');
      outbox(tab).send();
      await settled(tab);
      expect([browser.server.writes.map(({ etag }) => etag), carriedOut()]).toEqual([
        ['"0"', '"0"'],
        ['PATCH /a'],
      ]);
    });

    for (const kind of ['save', 'remove'] as const) {
      it(`sees that a ${kind} was carried out before the tab was closed`, async () => {
        const first = await openOffline();
        (
          await intercept(() =>
            first.traverser[kind]('/x', kind === 'save' ? { title: 'New' } : undefined),
          )
        ).arrive();
        const tab = await browser.restart(first);
        await settled(tab);
        expect([browser.server.writes.length, failures(tab)]).toEqual([1, []]);
      });
    }

    it('lists a create as uncertain', async () => {
      const first = await openOffline();
      (await intercept(() => first.traverser.create('/a', { title: 'New' }))).arrive();
      const tab = await browser.restart(first);
      await eventually(() => failures(tab), [['uncertain', 'New']]);
      expect(browser.server.writes.length).toBe(1);
    });

    it('repeats a create with its key where the backend honours that', async () => {
      browser.server.readsIdempotencyKey = true;
      const first = await openOffline();
      (await intercept(() => first.traverser.create('/a', { title: 'New' }))).arrive();
      const tab = await browser.restart(first);
      await settled(tab);
      expect([browser.server.writes.length, carriedOut(), failures(tab)]).toEqual([
        2,
        ['POST /a'],
        [],
      ]);
    });
  });

  it('holds the queue over an expired login, and sends it as its owner alone', async () => {
    const tab = await openOffline();
    void tab.traverser.create('/a', { title: 'By Ann' });
    browser.server.cookie = null;
    await outbox(tab).whenStored();
    browser.goOnline();
    await eventually(outbox(tab).heldBy, 'login');

    tab.logIn('bob');
    await tab.traverser.create('/a', { title: 'By Bob' });
    expect([tab.pending(), await outbox(tab).hasUnsent()]).toEqual([[], false]);
    tab.logIn('ann');
    await eventually(
      () => browser.server.carriedOut.map(({ user, body }) => [user, body?.['title']]),
      [
        ['bob', 'By Bob'],
        ['ann', 'By Ann'],
      ],
    );
  });

  it('does not send from a tab that has missed a login in another', async () => {
    const ann = await openOffline();
    void ann.traverser.save('.', { title: 'By Ann' });
    await eventually(outbox(ann).heldBy, 'network');
    (await browser.open()).logIn('bob');
    await browser.keys();
    browser.goOnline();
    await eventually(outbox(ann).heldBy, 'login');
    expect(browser.server.writes).toEqual([]);
  });

  it('goes on sending when another tab merely opens logged out', async () => {
    const ann = await browser.open();
    await browser.open({ user: null });
    await browser.keys();
    expect((await ann.traverser.save('/a', { title: 'New' })).status).toBe('done');
  });

  it('keeps writes through a reset, a new version, and storage that is cleared', async () => {
    let tab = await openOffline();
    const outcome = tab.traverser.save('.', { title: 'New' });
    tab.store.dispatch(new ResetTraverser());
    expect(await outcome).toEqual({ status: 'cancelled' });
    await eventually(() => tab.pending().length, 1);
    tab = await browser.restart(tab, {
      features: [withPersistence({ version: 2, maxBytes: 0 }), withOfflineWrites()],
    });
    await eventually(outbox(tab).heldBy, 'network');
    await deleteDB(browser.name);
    browser.goOnline();
    await settled(tab);
    expect(carriedOut()).toEqual(['PATCH /a']);
  });

  it('shows the queue in every tab, and sends each write from one', async () => {
    const [one, two] = [await browser.open(), await openOffline()];
    const outcomes = ['One', 'Two', 'Three'].map((title, index) =>
      [one, two][index % 2].traverser.create('/', { title }),
    );
    await eventually(() => [one.pending().length, two.pending().length], [3, 3]);
    browser.goOnline();
    expect(new Set((await Promise.all(outcomes)).map(({ path }) => path)).size).toBe(3);
    await Promise.all([settled(one), settled(two)]);
    expect(browser.server.writes.length).toBe(3);
    expect(two.actions.filter(({ type }) => type === Types.CreateResourceSuccess).length).toBe(1);
  });

  it('releases its lock when the application ends', async () => {
    const tab = await openOffline();
    await intercept(() => tab.traverser.save('.', { title: 'New' }));
    const held = async () =>
      (await navigator.locks.query()).held?.some(({ name }) => name === browser.name);
    expect(await held()).toBeTrue();
    tab.close();
    await eventually(held, false);
  });

  it('says when storage is denied, and still sends', async () => {
    spyOn(IDBFactory.prototype, 'open').and.throwError(new DOMException('', 'SecurityError'));
    const tab = await openOffline();
    const outcomes = ['One', 'Two'].map((title) => tab.traverser.save('.', { title }));
    expect(await outbox(tab).whenStored()).toBeFalse();
    await eventually(outbox(tab).heldBy, 'network');
    browser.goOnline();
    expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual(['done', 'done']);
  });

  it('makes room for a write when storage is full', async () => {
    const tab = await openOffline();
    await browser.keys();
    const put = spyOn(IDBObjectStore.prototype, 'put').and.callFake(() => {
      put.and.callThrough();
      throw new DOMException('', 'QuotaExceededError');
    });
    void tab.traverser.save('.', { title: 'New' });
    expect(await outbox(tab).whenStored()).toBeTrue();
    expect(await browser.keys()).toEqual([]);
  });

  it('sends a write only in its variant', async () => {
    const language = signal('de');
    const tab = await openOffline({
      features: [withPersistence(), withOfflineWrites(), withVariant(language)],
    });
    const german = tab.traverser.save('.', { title: 'Deutsch' });
    language.set('en');
    browser.server.isOnline = true;
    await tab.traverser.save('/x', { title: 'English' });
    expect(carriedOut()).toEqual(['PATCH /x']);
    language.set('de');
    expect((await german).status).toBe('done');
  });

  it('lets a call wait for the save before it, and the next save for the call', async () => {
    const tab = await openOffline();
    Object.assign(browser.server, {
      call: () =>
        of(browser.server.edit('/a', { published: browser.server.pages.get('/a')!['title'] })),
    });
    const outcomes = [
      tab.traverser.save('.', { title: 'One' }),
      tab.traverser.call('./@publish'),
      tab.traverser.save('.', { title: 'Two' }),
    ];
    await eventually(outbox(tab).heldBy, 'network');
    browser.goOnline();
    expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual([
      'done',
      'done',
      'done',
    ]);
    expect(browser.server.pages.get('/a')).toEqual(
      jasmine.objectContaining({ published: 'One', title: 'Two' }),
    );
  });

  it('gives up waiting writes, and keeps their changes', async () => {
    const tab = await openOffline();
    const outcome = tab.traverser.save('.', { title: 'New' });
    await outbox(tab).giveUp();
    expect([(await outcome).status, failures(tab), tab.context().title]).toEqual([
      'failed',
      [['aborted', 'New']],
      '/a',
    ]);
  });

  it('opens a database of version 1, whole', async () => {
    await createVersion1(browser.name);
    browser.server.isOnline = false;
    const features = [
      withPersistence({ maxAge: Infinity }),
      withOfflineWrites(),
      withCopies({ addressOf: ({ id }) => id }),
    ];
    const tab = await browser.open({ features });
    await tab.traverser.traverse('/old');
    await eventually(() => tab.context(), { title: 'Stored', text: 'typed' });
    tab.store.dispatch(new Resolve({ path: '/list', object: [{ id: '/a', text: 'old' }] }));
    expect(tab.context('/list')[0].text).toBe('typed');
    browser.goOnline();
    await settled(tab);
    expect(carriedOut()).toEqual(['PATCH /a', 'MOVE /x', 'DELETE /a/b', 'PATCH /']);
    expect(failures(tab)).toEqual([
      ['conflict', 'Refused'],
      ['uncertain', 'Lost answer'],
    ]);
  });

  it('sends as usual on a server, and names what is missing', async () => {
    const tab = await browser.open({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
    expect((await tab.traverser.save('/a', { title: 'New' })).status).toBe('done');
    expect(await outbox(tab).whenStored()).toBeFalse();
    await expectAsync(browser.open({ features: [withOfflineWrites()] })).toBeRejectedWithError(
      /TRV751/,
    );
    const plain = await browser.open({ features: [] });
    expect(() => outbox(plain)).toThrowError(/TRV752/);
  });
});
