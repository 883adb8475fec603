import { Component, DestroyRef, inject, input, signal, Type } from '@angular/core';
import {
  GuardTarget,
  injectContext,
  Traverser,
  TraverserActions,
  TraverserOutlet,
  TraverserTile,
  withGuard,
  withTiles,
} from 'ngrx-traverser';
import { FolderView, PageView, startApp } from '../../specs/harness';
import { deferred, Frame, labelled, RootWithTile } from '../../specs/views';

const isOpen = signal(true);

@Component({ selector: 'spec-projecting', template: '{{ context().title }} [<ng-content />]' })
class Projecting {
  readonly context = input.required<{ title: string }>();
}

@Component({ selector: 'spec-folding', template: '[@if (isOpen()) {<ng-content />}]' })
class Folding {
  readonly isOpen = isOpen;
}

@Component({ selector: 'spec-redirecting', template: 'redirecting' })
class Redirecting {
  static alive = 0;
  constructor() {
    Redirecting.alive++;
    inject(DestroyRef).onDestroy(() => Redirecting.alive--);
    void inject(Traverser).traverse('/a', { replace: true });
  }
}

const wrappers: Record<string, Type<unknown>> = { 'an outlet': Frame, 'ng-content': Projecting };

for (const [slot, wrapper] of Object.entries(wrappers)) {
  describe(`a wrapper with ${slot}`, () => {
    it('stays between the views that share it, follows their context, and goes with the last', async () => {
      const page = labelled('page');
      const app = await startApp({
        url: '/x',
        views: [
          { for: 'Page', component: page, wrapper },
          { name: 'edit', for: '*', component: labelled('edit'), wrapper },
          { for: 'Folder', component: FolderView },
        ],
      });
      const find = () => app.element.querySelector('spec-frame, spec-projecting');
      const first = find();
      expect(app.text()).toBe('X [page]');
      await app.go('/a/b');
      expect([app.text(), page.created, page.alive]).toEqual(['B [page]', 2, 1]);
      await app.go('/a/@@edit');
      await app.dispatch(
        new TraverserActions.UpdateTraverserResource({ path: '.', changes: { title: 'New' } }),
      );
      expect(app.text()).toBe('New [edit]');
      expect(find()).toBe(first);

      await app.go('/a');
      expect([app.text(), find(), page.alive, app.errors]).toEqual(['Folder A', null, 0, []]);
    });

    it('comes and goes round one component', async () => {
      const app = await startApp({
        url: '/x',
        views: [
          { for: '*', component: PageView },
          { name: 'framed', for: '*', component: PageView, wrapper },
        ],
      });
      await app.go('@@framed');
      expect(app.text()).toBe('X [Page X]');
      await app.go('@@view');
      expect(app.text()).toBe('Page X');
    });

    it('leaves nothing behind when its view navigates as it is created', async () => {
      Redirecting.alive = 0;
      const folder = labelled('folder');
      const app = await startApp({
        url: '/x',
        views: [
          { for: 'Page', component: Redirecting, wrapper },
          { for: 'Folder', component: folder },
        ],
      });
      expect([app.text(), folder.created, Redirecting.alive, app.errors]).toEqual([
        'folder',
        1,
        0,
        [],
      ]);
    });

    it('lets the view inside it veto', async () => {
      const app = await startApp({
        views: [{ for: '*', component: PageView, wrapper, canLeave: () => false }],
      });
      expect(await app.go('/x')).toEqual({ status: 'cancelled' });
    });
  });
}

describe('a wrapper that hides its ng-content', () => {
  it('hides the view', async () => {
    isOpen.set(false);
    const app = await startApp({
      views: [{ for: '*', component: labelled('view'), wrapper: Folding }],
    });
    expect(app.text()).toBe('[]');
    isOpen.set(true);
    await app.settle();
    expect(app.text()).toBe('[view]');
  });
});

describe('canLeave', () => {
  let ask: jasmine.Spy;

  @Component({ selector: 'spec-form', template: 'form' })
  class Form {
    canLeave(next: GuardTarget) {
      return ask(next.path, injectContext()().title);
    }
  }

  @Component({
    imports: [TraverserOutlet, TraverserTile],
    template: '<traverser-outlet /><traverser-tile name="side" />',
  })
  class RootWithFollower {}

  const views = [
    { for: 'Page', component: Form },
    { for: 'Folder', component: FolderView },
  ];
  const formTile = withTiles([{ name: 'side', for: '*', component: Form }]);

  beforeEach(() => (ask = jasmine.createSpy().and.returnValue(false)));

  it("is asked in the view's injection context, before any guard or request", async () => {
    const guard = jasmine.createSpy().and.returnValue(true);
    const app = await startApp({ url: '/x', views, features: [withGuard(guard)] });
    expect(await app.go('../a?q=1')).toEqual({ status: 'cancelled' });
    expect(ask).toHaveBeenCalledOnceWith('/a?q=1', 'X');
    expect(guard).toHaveBeenCalledTimes(1);
    expect([app.location.urls, app.backend.requested]).toEqual([['/x'], ['/x']]);
  });

  it('may answer later, and a newer navigation outdates the answer', async () => {
    const [first, second] = [deferred<boolean>(), deferred<boolean>()];
    ask.and.returnValues(first.promise, second.promise);
    const app = await startApp({ url: '/x', views });
    const outcomes = Promise.all([app.traverser.traverse('/'), app.traverser.traverse('/a')]);
    first.resolve(true);
    await app.settle();
    expect([app.text(), app.location.url]).toEqual(['form', '/x']);
    second.resolve(true);
    expect(await outcomes).toEqual([{ status: 'cancelled' }, { status: 'done' }]);
  });

  it('undoes Back', async () => {
    const app = await startApp({ views });
    await app.go('/x');
    app.location.back();
    await app.settle();
    await app.settle();
    expect(ask).toHaveBeenCalledTimes(1);
    expect([app.text(), app.location.url, app.location.urls]).toEqual(['form', '/x', ['/', '/x']]);
  });

  it('is asked once in a chain of redirects', async () => {
    ask.and.returnValue(true);
    const features = [withGuard(({ path }) => path !== '/old' || '/a')];
    const app = await startApp({ url: '/x', views, features });
    await app.go('/old');
    expect(app.text()).toBe('Folder A');
    expect(ask).toHaveBeenCalledTimes(1);
  });

  it('is asked about another query only if that chooses another view', async () => {
    const app = await startApp({ url: '/x', views });
    app.traverser.addView('view', 'Page', PageView, { when: ({ query }) => 'preview' in query });
    expect([await app.go('?page=2'), await app.go('#end')]).toEqual([
      { status: 'done' },
      { status: 'done' },
    ]);
    expect(await app.go('?preview')).toEqual({ status: 'cancelled' });
  });

  it('keeps the view when it throws or gives nothing', async () => {
    const app = await startApp({ url: '/x', views });
    ask.and.returnValue(undefined);
    expect((await app.go('/a')).status).toBe('cancelled');
    ask.and.throwError('broken');
    expect((await app.go('/a')).status).toBe('failed');
    expect([app.text(), app.location.url, app.errors.length]).toEqual(['form', '/x', 1]);
  });

  it("of a tile that follows the page vetoes a new path, but not another of the page's views", async () => {
    const app = await startApp({ url: '/x', root: RootWithFollower, features: [formTile] });
    expect(await app.go('@@edit')).toEqual({ status: 'done' });
    expect(await app.go('/a')).toEqual({ status: 'cancelled' });
  });

  it('of another tile vetoes emptying it, but not a navigation', async () => {
    const app = await startApp({ root: RootWithTile, features: [formTile] });
    await app.traverser.loadTile('side', '/x');
    await app.settle();
    expect(await app.go('/a')).toEqual({ status: 'done' });
    expect(await app.traverser.emptyTile('side')).toEqual({ status: 'cancelled' });
    expect(ask).toHaveBeenCalledOnceWith('', 'X');
  });
});
