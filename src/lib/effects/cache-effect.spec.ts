import { inject, Injectable, NgZone } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Action, Store } from '@ngrx/store';
import {
  Resolver,
  StateFirst,
  StateResolver,
  TraverserActions,
  TraverserSelectors,
  TraverseTo,
  withCache,
  withResolver,
} from 'ngrx-traverser';
import { of, queueScheduler } from 'rxjs';
import { httpError } from '../../specs/fake-backend';
import { App, startApp } from '../../specs/harness';

const {
  AddOrUpdateTraverserResources: AddOrUpdate,
  CleanTraverserResources: Clean,
  LoadResource,
  Resolve,
  ResolveMany,
  Traverse,
  UpdateTraverserResource: Update,
} = TraverserActions;
const { getCacheEntries, getLoadedAt, getObjectByPath, getStatus } = TraverserSelectors;

const forever = () => [withCache({ maxAge: Infinity })];
const keys = (app: App) => app.select(getCacheEntries).map(({ key }) => key);
const page = (title: string) => ({ type: 'Page', title });

function titles(app: App, path: string) {
  const seen: string[] = [];
  const subscription = TraverseTo(app.store, path).subscribe(({ title }) => seen.push(title));
  return Object.assign(() => seen, { stop: () => subscription.unsubscribe() });
}

/** As one effect that emits several actions does: each is queued before the first is handled. */
async function dispatchTogether(app: App, ...actions: Action[]) {
  TestBed.inject(NgZone).run(() =>
    queueScheduler.schedule(() => actions.forEach((action) => app.store.dispatch(action))),
  );
  await app.settle();
}

describe('CleanTraverserResources', () => {
  it('drops keys without readers: a path with all its queries, or a prefix', async () => {
    const app = await startApp();
    await app.dispatch(
      ...['/a', '/a?p=2', '/a/b', '/a/c', '/x'].map((path) => new LoadResource(path)),
    );
    app.backend.calls.length = 0;
    await app.dispatch(new Clean(['a']));
    expect(keys(app)).toEqual(['/', '/a/b', '/a/c', '/x']);
    await app.dispatch(new Clean(['/a/*', 'http://app.test/x']));
    expect([keys(app), app.backend.calls]).toEqual([['/'], []]);
  });

  it('loads keys with readers again at once, and keeps them on show meanwhile', async () => {
    const app = await startApp({ url: '/x' });
    const seen = titles(app, '/a');
    app.backend.isManual = true;
    await app.dispatch(new Clean(['*']));
    expect([app.text(), app.select(getStatus('/x'))]).toEqual(['Page X', 'reloading']);
    expect(app.backend.open.map(({ reload }) => reload)).toEqual([true, true]);

    app.backend.open.forEach((call) => call.answer(page('New')));
    await app.settle();
    expect([app.text(), seen()]).toEqual(['Page New', ['A', 'New']]);
  });

  it('never lets an answer that was asked for before it count', async () => {
    const app = await startApp({ features: forever() });
    app.backend.isManual = true;
    const outcome = app.traverser.traverse('/x');
    const early = app.backend.call('/x');
    await app.dispatch(new Clean(['/x']));
    early.answer(page('Old'));
    app.backend.call('/x').answer(page('New'));
    await app.settle();
    expect([await outcome, app.text(), early.state]).toEqual([
      { status: 'done' },
      'Page New',
      'aborted',
    ]);
  });

  it('asks for a reload on the next visit to a dropped key, and only then', async () => {
    const app = await startApp();
    await app.dispatch(new Clean(['/a']));
    for (const path of ['/a', '/a/b', '/a']) await app.go(path);
    expect(app.backend.calls.map(({ reload }) => reload)).toEqual([false, true, false, false]);
  });

  it('goes before a navigation that is dispatched with it', async () => {
    const app = await startApp({ url: '/x', features: forever() });
    await app.go('/');
    app.backend.resources['/x'] = page('New');
    await dispatchTogether(app, new Clean(['/x']), new Traverse('/x'));
    expect(app.text()).toBe('Page New');
  });

  it('keeps the old context when the refresh fails, without a loop', async () => {
    const app = await startApp({ url: '/x', features: forever() });
    app.backend.resources['/x'] = httpError(500);
    await app.dispatch(new Clean(['/x']));
    expect([app.text(), app.select(getStatus('/x')), app.backend.calls.length]).toEqual([
      'Page X',
      'error',
      2,
    ]);

    app.backend.resources['/x'] = page('New');
    await app.go('/x');
    expect(app.text()).toBe('Page New');
  });

  for (const status of [401, 403, 404, 410]) {
    it(`gives the context up when the refresh ends in ${status}, until a later one mends it`, async () => {
      const app = await startApp({ url: '/x' });
      app.backend.resources['/x'] = httpError(status);
      await app.dispatch(new Clean(['/x']));
      expect(app.select(TraverserSelectors.getError)?.status).toBe(status);
      expect(app.text()).toContain('Retry');
      expect(JSON.stringify(app.select(TraverserSelectors.traversalSelector))).not.toContain('"X"');

      app.backend.resources['/x'] = page('Back');
      await app.dispatch(new Clean(['/x']));
      expect([app.text(), app.select(TraverserSelectors.getError)]).toEqual([
        'Page Back',
        undefined,
      ]);
    });
  }

  it('reports a bad address, and still cleans the others', async () => {
    const app = await startApp();
    await app.dispatch(
      new LoadResource('/x'),
      new Clean(['/caf%E9', 'https://other.test/*', '/x']),
    );
    expect(keys(app)).toEqual(['/']);
    expect(app.errors.map((error) => Object(error).code)).toEqual(['TRV006', 'TRV006']);
  });
});

describe('UpdateTraverserResource', () => {
  it('reaches every reader of the key and no other, and leaves the age alone', async () => {
    const app = await startApp({ url: '/x' });
    const [same, other] = [titles(app, '/x'), titles(app, '/a')];
    const loadedAt = app.select(getLoadedAt('/x'));
    await app.dispatch(new Update({ path: '/x/', changes: { title: 'New' } }));
    expect([app.text(), same(), other()]).toEqual(['Page New', ['X', 'New'], ['A']]);
    expect(app.traverser.target.value.context).toEqual(page('New'));
    expect(app.select(getLoadedAt('/x'))).toBe(loadedAt);
  });

  it('stores nothing on a key that is not loaded, and warns', async () => {
    const warn = spyOn(console, 'warn');
    const app = await startApp();
    await app.dispatch(new Update({ path: '/x', changes: { title: 'New' } }));
    expect(keys(app)).toEqual(['/']);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/\/x is not loaded.*AddOrUpdate/));
  });

  it('is applied over an answer that was asked for before it, with no second request', async () => {
    const app = await startApp({ url: '/x' });
    const seen = titles(app, '/x');
    app.backend.isManual = true;
    const outcome = app.traverser.traverse('/x');
    await app.dispatch(new Update({ path: '/x', changes: { title: 'Saved' } }));
    app.backend.call('/x').answer({ ...page('Old'), more: true });
    expect(await outcome).toEqual({ status: 'done' });
    expect(app.traverser.target.value.context).toEqual({ ...page('Saved'), more: true });
    expect([seen(), app.backend.open]).toEqual([['X', 'Saved', 'Saved'], []]);
  });

  it('lets a refusal land, however often it comes', async () => {
    const app = await startApp({ url: '/x' });
    app.backend.isManual = true;
    await app.dispatch(new Clean(['/x']));
    for (const likes of [1, 2, 3])
      await app.dispatch(new Update({ path: '.', changes: { likes } }));
    app.backend.call('/x').fail(httpError(403));
    await app.settle();
    expect([app.select(TraverserSelectors.isForbidden), app.backend.calls.length]).toEqual([
      true,
      2,
    ]);
  });

  for (const action of [
    () => new AddOrUpdate([{ path: '/x', changes: { likes: 3 } }]),
    () => new Update({ path: '/x', changes: { likes: 3 } }),
  ]) {
    it(`waits for the first answer of a key that is loading: ${action().type}`, async () => {
      const app = await startApp();
      app.backend.isManual = true;
      void app.traverser.traverse('/x');
      await app.dispatch(action());
      expect([app.text(), app.select(getStatus('/x'))]).toEqual(['Folder Home', 'loading']);
      app.backend.call('/x').answer();
      await app.settle();
      expect(app.traverser.target.value.context).toEqual({ ...page('X'), likes: 3 });
    });
  }

  it('reports changes that are too deep or missing, and goes on working', async () => {
    const app = await startApp({ url: '/x' });
    const deep = Array.from({ length: 201 }).reduce((inner) => ({ inner }), 1);
    await app.dispatch(
      new Update({ path: '/x', changes: deep }),
      new Update({ path: '/x' } as never),
      new Update(undefined as never),
      new Update({ path: '/x', changes: { title: 'New' } }),
    );
    expect(app.errors.map((error) => Object(error).code)).toEqual(['TRV007', 'TRV012', 'TRV012']);
    expect(app.text()).toBe('Page New');
  });
});

describe('the actions that add', () => {
  it('store contexts exactly as given, as fresh', async () => {
    const app = await startApp({ features: forever() });
    await app.dispatch(
      new ResolveMany([
        { path: '/one', object: page('1') },
        { path: 'two', object: [2] },
      ]),
      new AddOrUpdate([
        { path: '/one', changes: { more: true } },
        { path: '/three', changes: page('3') },
      ]),
    );
    expect(['/one', '/two'].map((path) => app.select(getObjectByPath(path)))).toEqual([
      { ...page('1'), more: true },
      [2],
    ]);
    await app.go('/three');
    await dispatchTogether(
      app,
      new Resolve({ path: '/four', object: page('4') }),
      new Traverse('/four'),
    );
    expect([app.text(), app.backend.requested]).toEqual(['Page 4', ['/']]);
  });

  it('end a request under way, whose navigation shows what was given', async () => {
    const app = await startApp({ url: '/x', isManual: true });
    await app.dispatch(new Resolve({ path: '/x', object: page('Given') }));
    expect([app.text(), app.backend.calls[0].state]).toEqual(['Page Given', 'aborted']);
  });
});

describe('the cache', () => {
  it('makes one request a key, whoever asks and however it is spelt', async () => {
    const app = await startApp();
    app.backend.isManual = true;
    titles(app, '/x?a=1&b=2');
    await app.dispatch(new LoadResource('/x/?b=2&a=1'), new Traverse('/x/@@edit?b=2&a=1'));
    app.backend.open[0].answer();
    await app.settle();
    expect([app.text(), app.backend.requested]).toEqual(['Edit X', ['/', '/x?a=1&b=2']]);
  });

  it('is not written by a read', async () => {
    const app = await startApp({ features: forever() });
    const before = app.select(TraverserSelectors.traversalSelector);
    titles(app, '/').stop();
    expect(app.select(TraverserSelectors.traversalSelector)).toBe(before);
  });

  it('evicts the least recently used keys without readers', async () => {
    const app = await startApp({ features: [withCache({ maxAge: Infinity, maxEntries: 2 })] });
    const reader = titles(app, '/x');
    for (const path of ['/a', '/a/b', '/', '/a/c', '/?last']) await app.go(path);
    expect(keys(app)).toEqual(['/', '/?last', '/a/c', '/x']);
    reader.stop();
    expect(keys(app)).toEqual(['/?last', '/a/c', '/x']);
  });

  it('counts a change as a use, and lists a key once however often it changes', async () => {
    const app = await startApp({ features: [withCache({ maxEntries: 2 })] });
    const give = (path: string, object: number) => new ResolveMany([{ path, object }]);
    await app.dispatch(give('/p', 1), give('/q', 1), give('/p', 2), give('/p', 3));
    expect(keys(app)).toEqual(['/', '/p', '/q']);
    await app.dispatch(give('/r', 1));
    expect(keys(app)).toEqual(['/', '/p', '/r']);
  });

  it('works with no room at all', async () => {
    const app = await startApp({ features: [withCache({ maxEntries: 0 })] });
    await app.go('/x');
    await app.go('/missing');
    await app.go('/a');
    expect([app.text(), keys(app), app.backend.calls.length]).toEqual(['Folder A', ['/a'], 4]);
  });

  it('holds 5,000 keys without readers by default', async () => {
    const app = await startApp();
    await app.dispatch(
      new ResolveMany(Array.from({ length: 5010 }, (_, n) => ({ path: `/n/${n}`, object: n }))),
    );
    expect(keys(app).length).toBe(5001);
  });
});

describe('@StateResolver', () => {
  let now: number;
  beforeEach(() => {
    now = 1_000_000;
    spyOn(Date, 'now').and.callFake(() => now);
  });

  /** How many requests there have been after a visit at each of these ages. */
  async function requestsAt(
    ages: number[],
    options: Parameters<typeof StateResolver>[0],
    ...features
  ) {
    let requests = 0;
    @Injectable()
    class Counting extends Resolver implements StateFirst {
      store = inject(Store);

      @StateResolver(options)
      resolve() {
        requests++;
        return of(page('P'));
      }
    }
    const app = await startApp({ features: [withResolver(Counting), ...features] });
    const counts: number[] = [];
    for (const age of ages) {
      now = 1_000_000 + age;
      await app.go('/');
      counts.push(requests);
    }
    return counts;
  }

  it('without maxAge is always fresh', async () => {
    expect(await requestsAt([1e12], undefined)).toEqual([1]);
  });

  it('with 0 is never fresh', async () => {
    expect(await requestsAt([0, 0], 0)).toEqual([2, 3]);
  });

  it('is fresh until maxAge, which a hit does not renew', async () => {
    expect(await requestsAt([600, 999, 1000, 1999], { maxAge: 1000 })).toEqual([1, 1, 2, 2]);
  });

  it('wins over withCache', async () => {
    expect(await requestsAt([500, 1500], 1000, withCache({ maxAge: 100_000 }))).toEqual([1, 2]);
  });

  it('refuses a maxAge that is no amount', () => {
    expect(() => StateResolver(-1)).toThrowError(/TRV010.*maxAge/);
  });
});
