import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Action, ActionReducer, META_REDUCERS, UPDATE } from '@ngrx/store';
import {
  TraverserActions,
  TraverserOutlet,
  TraverserSelectors,
  TraverserTile,
  TraverseTo,
  withCache,
  withTiles,
} from 'ngrx-traverser';
import { startWritingApp } from '../../specs/fake-writer';
import { App, AppOptions, PageView } from '../../specs/harness';

const { getFailedWrites, getPendingWrites, getPrefixedPath, getStatus, isNavigating } =
  TraverserSelectors;
const hasOwnTile = signal(true);

@Component({
  selector: 'spec-shell',
  imports: [TraverserOutlet, TraverserTile],
  template: `<traverser-outlet /> | <traverser-tile name="follows" /> |
    @if (hasOwnTile()) {
      <traverser-tile name="own" noUpdateOnTraverse />
    }`,
})
class Shell {
  readonly hasOwnTile = hasOwnTile;
}

const replace = (state?: object) => ({ type: '[Spec] Replace', state });
const copyOf = (app: App) => JSON.parse(JSON.stringify(app.select((state) => state)));

function start(
  options: AppOptions = {},
  change: (state: unknown, action: Action) => unknown = (state) => state,
) {
  hasOwnTile.set(true);
  const metaReducer = (reducer: ActionReducer<unknown>) => (state: unknown, action: Action) =>
    reducer(
      action.type === '[Spec] Replace' ? Object(action).state : change(state, action),
      action,
    );
  return startWritingApp({
    root: Shell,
    features: [
      withCache({ maxAge: Infinity }),
      withTiles(['follows', 'own'].map((name) => ({ name, for: '*', component: PageView }))),
    ],
    providers: [{ provide: META_REDUCERS, multi: true, useValue: metaReducer }],
    ...options,
  });
}

describe('a logout meta-reducer', () => {
  it('acts as ResetTraverser: page, tiles and prefix stay, and are loaded again', async () => {
    const app = await start({ url: '/x' });
    app.traverser.setPrefix('/fr');
    await app.traverser.loadTile('own', '/a/b');
    app.backend.isManual = true;
    await app.dispatch(replace());
    expect([app.text(), app.select(getPrefixedPath)]).toEqual(['| |', '/fr/x']);
    expect(app.backend.open.map(({ address, reload }) => `${address} ${reload}`).sort()).toEqual([
      '/a/b true',
      '/x true',
    ]);
    app.backend.open.forEach((call) => call.answer());
    await app.settle();
    expect([app.text(), app.errors]).toEqual(['Page X | Page X | Page B', []]);
  });

  it("ignores the last user's answers, lets the navigation end, and sends no write that waits", async () => {
    const app = await start();
    app.backend.isManual = true;
    const outcomes = [
      app.traverser.traverse('/x'),
      app.traverser.save('/a', { title: '1' }),
      app.traverser.save('/a', { title: '2' }),
    ];
    const early = app.backend.call('/x');
    await app.dispatch(replace());
    expect(app.select(isNavigating)).toBeTrue();
    early.answer({ type: 'Page', title: 'secret' });
    app.writes[0].answer();
    app.backend.call('/x').answer();
    expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual([
      'done',
      'cancelled',
      'cancelled',
    ]);
    expect([JSON.stringify(copyOf(app)).includes('secret'), app.writes.length]).toEqual([false, 1]);
  });
});

describe('a state that was saved as JSON', () => {
  async function saved() {
    const app = await start({ url: '/a' });
    for (const path of ['/', '/a/c', '/a/b']) await app.go(path);
    await app.traverser.loadTile('own', '/a/c');
    void app.traverser.save('/a/c', { title: 'Unsent' });
    app.backend.isManual = true;
    TraverseTo(app.store, '/x').subscribe();
    return { app, copy: copyOf(app) };
  }

  it("goes on at the next start, from the browser's URL, with the pending write listed as failed", async () => {
    const { copy } = await saved();
    TestBed.resetTestingModule();
    const app = await start({ url: '/a' }, (state, { type }) => (type === UPDATE ? copy : state));
    expect([app.text(), app.backend.requested]).toEqual(['Folder A | Page A | Page C', ['/a/c']]);
    expect([app.select(getPendingWrites()), app.select(getStatus('/x'))]).toEqual([[], 'idle']);

    await app.go('/x');
    void app.traverser.save('/x', { title: 'New' });
    await app.settle();
    expect([app.text(), app.errors]).toEqual(['Page New | Page New | Page C', []]);
    const [failed] = app.select(getFailedWrites());
    expect([failed.changes, failed.error.message]).toEqual([
      { title: 'Unsent' },
      jasmine.stringMatching('interrupted'),
    ]);
    expect(app.select(getPendingWrites())[0].id).toBeGreaterThan(failed.id);
  });

  it('brings its page and URL to a running application, and cancels the navigation', async () => {
    const { app, copy } = await saved();
    app.backend.isManual = false;
    await app.go('/');
    app.backend.isManual = true;
    const outcome = app.traverser.traverse('/slow');
    await app.dispatch(replace(copy));
    app.backend.open.forEach((call) => call.answer());
    await app.settle();
    expect([await outcome, app.select(isNavigating)]).toEqual([{ status: 'cancelled' }, false]);
    expect([app.text(), app.location.url, app.select(getStatus('/x'))]).toEqual([
      'Page B | Page B | Page C',
      '/a/b',
      'resolved',
    ]);
  });

  it('is not read if it has another shape', async () => {
    const app = await start({ url: '/x' });
    await app.dispatch(replace({ traversal: { page: { key: '/a' }, tiles: [{ place: null }] } }));
    expect([app.text(), app.errors]).toEqual(['Page X | Page X |', []]);
  });
});

describe('a meta-reducer that copies the state on every action', () => {
  it('replaces nothing', async () => {
    const app = await start({}, (state) => structuredClone(state));
    await app.go('/x');
    expect([app.text(), app.backend.requested]).toEqual(['Page X | Page X |', ['/', '/x']]);
  });
});

describe('a tile whose element is destroyed', () => {
  it('is no reader, and shows its target again when it returns', async () => {
    const app = await start();
    await app.traverser.loadTile('own', '/x');
    hasOwnTile.set(false);
    await app.settle();
    await app.dispatch(
      new TraverserActions.CleanTraverserResources(['/x']),
      new TraverserActions.ResetTraverser(),
    );
    expect(app.backend.requested).toEqual(['/', '/x', '/']);
    expect(app.traverser.tilesContexts['own'].value.context).toEqual({});
    hasOwnTile.set(true);
    await app.settle();
    expect(app.text()).toBe('Folder Home | Page Home | Page X');
  });
});
