import { inject, Injectable, NgZone, signal, TransferState } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Store } from '@ngrx/store';
import {
  Traverser,
  TraverserActions,
  TraverserFeature,
  TraverserSelectors,
  TraverseTo,
  withCache,
  withUser,
} from 'ngrx-traverser';
import { CurrentUser } from 'ngrx-traverser/extend';
import { firstValueFrom } from 'rxjs';
import { startWritingApp } from '../../specs/fake-writer';
import { startApp } from '../../specs/harness';
import { SNAPSHOT } from './hydration/snapshot';
import { withHydration } from './with-hydration';

type User = string | number | null | undefined;

const page = (title: string) => ({ type: 'Page', title });

async function start(first: User, ...features: TraverserFeature[]) {
  const user = signal(first);
  const app = await startWritingApp({
    url: '/x',
    features: [withUser(user), withCache({ maxAge: Infinity }), ...features],
  });
  /** Changes the user as an application would, with no change detection after it. */
  const become = (next: User) => {
    app.backend.resources['/x'] = page(`X of ${next}`);
    app.backend.resources['/a/b'] = page(`B of ${next}`);
    user.set(next);
  };
  return { ...app, become };
}

describe('withUser', () => {
  for (const [users, resets] of [
    [['ann', 'bob'], 1],
    [['ann', null], 1],
    [[null, 'ann'], 1],
    [[0, null], 1],
    [['', null], 1],
    [['ann', 'bob', 'ann'], 2],
    [['ann', 'ann'], 0],
    [[undefined, 'ann'], 0],
    [[undefined, null], 0],
    [['ann', undefined], 0],
    [['ann', undefined, 'ann'], 0],
    [['ann', undefined, 'bob'], 1],
  ] as [User[], number][]) {
    it(`erases ${resets} times for ${users.map(String).join(' → ')}`, async () => {
      const app = await start(users[0]);
      for (const user of users.slice(1)) {
        app.become(user);
        await app.settle();
        expect(TestBed.inject(CurrentUser).id()).toBe(user);
      }
      expect(app.backend.calls.map(({ reload }) => reload)).toEqual([
        false,
        ...Array(resets).fill(true),
      ]);
      expect(app.text()).toBe(resets ? `Page X of ${users.at(-1)}` : 'Page X');
    });
  }

  it('shows nothing of the last user in the very next change detection', async () => {
    const app = await start('ann');
    app.backend.isManual = true;
    app.become('bob');
    TestBed.tick();
    expect([app.text(), app.select(TraverserSelectors.getContext)]).toEqual(['', {}]);
  });

  it('never stores an answer that was asked for by the last user', async () => {
    const app = await start('ann');
    app.backend.isManual = true;
    const titles: string[] = [];
    TraverseTo<{ title: string }>(app.store, '/a/b').subscribe(({ title }) => titles.push(title));
    const asked = app.backend.call('/a/b');
    app.become('bob');
    asked.answer(page('B of ann'));
    app.backend.call('/a/b').answer();
    expect(titles).toEqual(['B of bob']);
  });

  type App = Awaited<ReturnType<typeof start>>;
  for (const [name, read] of Object.entries<(app: App) => Promise<unknown>>({
    resolve: ({ traverser }) => firstValueFrom(traverser.resolve('/a/b')),
    TraverseTo: ({ store }) => firstValueFrom(TraverseTo(store, '/a/b')),
    traverse: ({ traverser }) =>
      traverser.traverse('/a/b').then(() => traverser.target.value.context),
  })) {
    it(`gives ${name}, called at once, no fresh context of the last user`, async () => {
      const app = await start('ann');
      await firstValueFrom(app.traverser.resolve('/a/b'));
      app.become('bob');
      expect(await read(app)).toEqual(page('B of bob'));
    });
  }

  it('never sends a write that waits, even if its turn comes before change detection', async () => {
    const app = await start('ann');
    const outcomes = ['1', '2'].map((title) => app.traverser.save('.', { title }));
    app.become('bob');
    app.writes[0].answer(page('1'));
    await app.settle();
    expect(app.writes.length).toBe(1);
    expect(await Promise.all(outcomes)).toEqual(Array(2).fill({ status: 'cancelled' }));
    expect(app.text()).toBe('Page X of bob');
  });

  for (const [name, save] of Object.entries<(app: App) => unknown>({
    facade: ({ traverser }) => traverser.save('.', { title: 'Mine' }),
    action: ({ dispatch }) =>
      dispatch(new TraverserActions.SaveResource({ path: '.', changes: { title: 'Mine' } })),
  })) {
    it(`keeps the new user's first write, made at once by the ${name}`, async () => {
      const app = await start('ann');
      app.backend.isManual = true;
      app.become('bob');
      save(app);
      await app.settle();
      expect(app.writes.map(({ changes, current }) => [changes, current])).toEqual([
        [{ title: 'Mine' }, undefined],
      ]);
      expect(app.select(TraverserSelectors.getPendingWrites()).length).toBe(1);
    });
  }

  it('notices at the next action where the function reads no signal', async () => {
    let user = 'ann';
    const app = await start(
      'ann',
      withUser(() => user),
    );
    user = 'bob';
    await app.dispatch({ type: 'Logged in' });
    expect(app.backend.requested).toEqual(['/x', '/x']);
  });

  it('erases for any of several, also while another is not known', async () => {
    const other = signal<User>(undefined);
    const app = await start('ann', withUser(other));
    app.become('bob');
    await app.settle();
    expect([app.text(), TestBed.inject(CurrentUser).id()]).toEqual(['Page X of bob', undefined]);
    other.set(7);
    await app.settle();
    expect([app.backend.calls.length, TestBed.inject(CurrentUser).id()]).toEqual([2, '["bob",7]']);
  });

  it('takes the user from a service that injects the Traverser and dispatches', async () => {
    @Injectable({ providedIn: 'root' })
    class Session {
      readonly traverser = inject(Traverser);
      readonly user = signal('ann');
      constructor() {
        const store = inject(Store);
        inject(NgZone).run(() => store.dispatch({ type: 'Session begun' }));
      }
    }
    const app = await startApp({ features: [withUser(() => inject(Session).user())] });
    TestBed.inject(Session).user.set('bob');
    await app.settle();
    expect([app.backend.requested, app.errors]).toEqual([['/', '/'], []]);
  });

  it('asks nothing once the application is being destroyed', async () => {
    const logged = spyOn(console, 'error');
    const app = await start('ann');
    const user = TestBed.inject(CurrentUser);
    TestBed.resetTestingModule();
    user.check();
    expect([app.errors, logged.calls.allArgs(), user.id()]).toEqual([[], [], 'ann']);
  });

  for (const [given, message] of [
    [() => ({ id: 'ann' }), /TRV110.*type object/],
    [() => signal('ann'), /TRV110.*type function/],
    [() => NaN, /TRV110.*NaN/],
    [() => JSON.parse('null').id, /null/],
  ] as [() => unknown, RegExp][]) {
    it(`takes a fault for a logout, and reports it once: ${message.source}`, async () => {
      const source = signal<() => unknown>(() => 'ann');
      const app = await startApp({ features: [withUser(() => source()() as User)] });
      source.set(given);
      await app.go('/x');
      expect(app.backend.requested).toEqual(['/', '/', '/x']);
      expect(app.errors.map(String)).toEqual([jasmine.stringMatching(message)]);
    });
  }

  describe('with a page from the server', () => {
    async function hydrate(server: User, browser: User) {
      spyOn(console, 'warn');
      const state = new TransferState();
      state.set(SNAPSHOT, {
        takenAt: Date.now(),
        origin: '',
        entries: [{ key: '/x', context: page('Rendered'), age: 0 }],
        views: [],
        users: [server === undefined ? [] : [server]],
      });
      const user = signal(browser);
      const app = await startApp({
        url: '/x',
        features: [withUser(user), withHydration(), withCache({ maxAge: Infinity })],
        providers: [{ provide: TransferState, useValue: state }],
      });
      return { ...app, user };
    }

    for (const [server, browser, text] of [
      ['ann', 'ann', 'Page Rendered'],
      [null, null, 'Page Rendered'],
      [undefined, 'ann', 'Page Rendered'],
      ['ann', undefined, 'Page Rendered'],
      [null, 'ann', 'Page X'],
      ['ann', null, 'Page X'],
      ['ann', 'bob', 'Page X'],
    ] as [User, User, string][]) {
      it(`shows "${text}" to ${browser} if it was rendered for ${server}`, async () => {
        expect((await hydrate(server, browser)).text()).toBe(text);
      });
    }

    it('erases it once the user turns out to be another', async () => {
      const app = await hydrate(null, undefined);
      app.user.set('ann');
      await app.settle();
      expect(app.text()).toBe('Page X');
    });
  });
});
