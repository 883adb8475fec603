import { Component, signal } from '@angular/core';
import {
  injectContext,
  injectResource,
  TraversalModule,
  TraverserActions,
  TraverserSelectors,
  withTiles,
} from 'ngrx-traverser';
import { AppOptions, startApp } from '../../specs/harness';

const { EmptyTile, LoadTile, UpdateTile, UpdateTraverserResource, Types } = TraverserActions;

@Component({ selector: 'spec-card', template: '{{ context().title }}' })
class Card {
  readonly context = injectContext();
}

@Component({
  selector: 'spec-shell',
  imports: [TraversalModule],
  template: `
    <traverser-outlet />
    <traverser-tile id="follows" name="follows" />
    <traverser-tile id="own" name="own" noUpdateOnTraverse />
    @if (late()) {
      <traverser-tile id="late" name="late" [noUpdateOnTraverse]="false" />
    }
  `,
})
class Shell {
  readonly late = signal(false);
}

async function start(options: AppOptions = {}) {
  const tiles = ['follows', 'own', 'late'].map((name) => ({
    name,
    for: ['Folder', 'Page'],
    component: Card,
  }));
  const app = await startApp({ root: Shell, features: [withTiles(tiles)], ...options });
  return { ...app, tiles: () => [app.text('#follows'), app.text('#own')] };
}

describe('a tile', () => {
  it('follows the page from the first on, at no request, unless told not to', async () => {
    const app = await start();
    expect(app.tiles()).toEqual(['Home', '']);
    await app.go('/x');
    await app.dispatch(new UpdateTraverserResource({ path: '/x', changes: { title: 'New' } }));
    expect([app.tiles(), app.backend.requested]).toEqual([
      ['New', ''],
      ['/', '/x'],
    ]);
    expect(app.select(TraverserSelectors.getTileContext('follows')).title).toBe('New');
  });

  it('follows when it appears late, and stops when it goes', async () => {
    const app = await start();
    const { late } = app.fixture.componentInstance as Shell;
    late.set(true);
    await app.settle();
    expect(app.text('#late')).toBe('Home');
    late.set(false);
    await app.settle();
    expect(app.select(TraverserSelectors.getTileContext('late'))).toEqual({});
  });

  it('is overridden by LoadTile and EmptyTile, until the next navigation if it follows', async () => {
    const app = await start({ url: '/a' });
    await app.dispatch(
      new LoadTile({ tile: 'follows', path: 'b' }),
      new LoadTile({ tile: 'own', path: 'c' }),
    );
    expect([app.tiles(), app.location.urls]).toEqual([['B', 'C'], ['/a']]);
    await app.go('/x');
    expect(app.tiles()).toEqual(['X', 'C']);
    await app.dispatch(new EmptyTile({ tile: 'follows' }), new EmptyTile({ tile: 'own' }));
    expect(app.tiles()).toEqual(['', '']);
    await app.go('/');
    expect(app.tiles()).toEqual(['Home', '']);
  });

  it('is won by its newest load, and by being emptied', async () => {
    const app = await start();
    app.backend.isManual = true;
    const outcomes = [app.traverser.loadTile('own', '/a'), app.traverser.loadTile('own', '/x')];
    app.backend.call('/x').answer();
    await app.settle();
    expect(app.text('#own')).toBe('X');

    outcomes.push(app.traverser.loadTile('own', '/a/b'), app.traverser.emptyTile('own'));
    await app.settle();
    expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual([
      'cancelled',
      'done',
      'cancelled',
      'done',
    ]);
    expect([app.text('#own'), app.backend.open]).toEqual(['', []]);
  });

  it('gives way to a navigation that began after its load, but not to one that began before', async () => {
    const app = await start();
    app.backend.isManual = true;
    const early = app.traverser.loadTile('follows', '/a/b');
    void app.traverser.traverse('/x');
    app.backend.call('/x').answer();
    await app.settle();
    expect([await early, app.text('#follows')]).toEqual([{ status: 'cancelled' }, 'X']);

    void app.traverser.traverse('/a');
    void app.traverser.loadTile('follows', '/a/c');
    app.backend.call('/a/c').answer();
    app.backend.call('/a').answer();
    await app.settle();
    expect([app.text('traverser-outlet'), app.text('#follows')]).toEqual(['Folder A', 'C']);
  });

  it('fails alone, and is mended by its retry button', async () => {
    const app = await start();
    expect((await app.traverser.loadTile('own', '/new')).error?.kind).toBe('not-found');
    await app.settle();
    expect(app.text('#own')).toContain('Not found');
    expect([app.text('traverser-outlet'), app.select(TraverserSelectors.getError)]).toEqual([
      'Folder Home',
      undefined,
    ]);

    app.backend.resources['/new'] = { type: 'Page', title: 'New' };
    app.element.querySelector<HTMLElement>('#own button')!.click();
    await app.settle();
    expect(app.tiles()).toEqual(['Home', 'New']);
  });

  it("is empty, while it follows, for the page's error and for a type that it has no view for", async () => {
    const app = await start({ resources: { '/odd': { type: 'Odd' } } });
    for (const path of ['/missing', '/odd']) {
      await app.go(path);
      expect(app.tiles()).toEqual(['', '']);
    }
  });

  it('is the base of a relative injectResource inside it', async () => {
    @Component({ selector: 'spec-parent', template: '{{ parent.value()?.title }}' })
    class Parent {
      readonly parent = injectResource('..');
    }
    const app = await start({
      features: [withTiles([{ name: 'own', for: '*', component: Parent }])],
    });
    await app.dispatch(new LoadTile({ tile: 'own', path: '/a/b' }));
    expect(app.text('#own')).toBe('A');
  });

  it('tells of its target through tilesContexts, tileUpdates and UpdateTile', async () => {
    const app = await start();
    const updates: string[] = [];
    app.traverser.tileUpdates.subscribe(({ tile, target }) =>
      updates.push(`${tile} ${target.path}`),
    );
    expect(app.traverser.tilesContexts['own'].value.context).toEqual({});
    await app.traverser.loadTile('own', '/x');

    expect(app.traverser.tilesContexts['own'].value).toEqual(
      jasmine.objectContaining({ component: Card, contextPath: '/x' }),
    );
    expect(updates).toEqual(['own /x']);
    expect(
      app.actions
        .filter(({ type }) => type === Types.UpdateTile)
        .map((action) => Object(action).payload.target.context.title),
    ).toEqual(['X']);
  });

  it("shows the target of an application's own UpdateTile, with no request", async () => {
    const app = await start();
    await app.dispatch(
      new UpdateTile({
        tile: 'own',
        target: { path: '/made', context: { type: 'Page', title: 'Made' } },
      }),
    );
    expect([app.text('#own'), app.backend.requested]).toEqual(['Made', ['/']]);
  });
});
