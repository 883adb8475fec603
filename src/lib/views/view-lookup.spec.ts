import { Component, inject, InjectionToken, Input, input, signal, Type } from '@angular/core';
import {
  injectTarget,
  Target,
  TraverserActions,
  TraverserSelectors,
  ViewOptions,
  withErrorViews,
  withPermissions,
  withTiles,
  withViews,
} from 'ngrx-traverser';
import { App, AppOptions, FolderView, startApp } from '../../specs/harness';
import {
  ErrorKindView,
  Frame,
  injected,
  labelled,
  moduleOf,
  RootWithTile,
} from '../../specs/views';

type Registration = [marker: string, component: Type<unknown>, options?: ViewOptions];

interface Form {
  isTile?: boolean;
  feature?(...registration: Registration): ReturnType<typeof withViews>;
  add?(app: App, ...registration: Registration): void;
}

let loads = 0;
const lazy = (loaded: Type<unknown>) => async () => (loads++, loaded);

const FORMS: Record<string, Form> = {
  withViews: {
    feature: (marker, component, options) => withViews([{ ...options, for: marker, component }]),
  },
  'withViews, lazily': {
    feature: (marker, component, options) =>
      withViews([{ ...options, for: marker, loadComponent: lazy(component) }]),
  },
  addView: { add: (app, ...registration) => app.traverser.addView('view', ...registration) },
  addLazyView: {
    add: (app, marker, component, options) =>
      app.traverser.addLazyView('view', marker, lazy(component), options),
  },
  'a lazy NgModule': {
    add: (app, marker, component, options) =>
      app.traverser.addLazyView(
        'view',
        marker,
        lazy(moduleOf([{ name: 'view', components: { [marker]: component } }])),
        options,
      ),
  },
  withTiles: {
    isTile: true,
    feature: (marker, component, options) =>
      withTiles([{ ...options, name: 'side', for: marker, component }]),
  },
  addTile: {
    isTile: true,
    add: (app, ...registration) => app.traverser.addTile('side', ...registration),
  },
  addLazyTile: {
    isTile: true,
    add: (app, marker, component, options) =>
      app.traverser.addLazyTile('side', marker, lazy(component), options),
  },
  'a lazy NgModule of tiles': {
    isTile: true,
    add: (app, marker, component, options) =>
      app.traverser.addLazyTile(
        'side',
        marker,
        lazy(moduleOf([], [{ name: 'side', components: { [marker]: component } }])),
        options,
      ),
  },
};

const update = (path: string, changes: object) =>
  new TraverserActions.UpdateTraverserResource({ path, changes });

@Component({ selector: 'spec-signal-input', template: '{{ context().title }}' })
class SignalInput {
  readonly context = input.required<{ title: string }>();
}

@Component({ selector: 'spec-decorated-input', template: '{{ context.title }}' })
class DecoratedInput {
  @Input() context!: { title: string };
}

@Component({
  selector: 'spec-subpath',
  template: '{{ target().view }}: {{ target().subpath.join() }}',
})
class SubpathView {
  readonly target = injectTarget();
}

for (const [name, form] of Object.entries(FORMS)) {
  describe(`views registered by ${name}`, () => {
    async function start(registrations: Registration[], options: AppOptions = {}) {
      loads = 0;
      const app = await startApp({
        ...options,
        url: '/start',
        root: RootWithTile,
        views: [{ for: 'Start', component: FolderView }],
        resources: { '/start': { type: 'Start' }, '/news': { type: ['News', 'Page'] } },
        features: [
          withErrorViews([{ for: '*', component: ErrorKindView }]),
          ...registrations.flatMap((each) => form.feature?.(...each) ?? []),
          ...(options.features ?? []),
        ],
      });
      registrations.forEach((each) => form.add?.(app, ...each));
      const shown = () => app.text(form.isTile ? 'aside' : 'main');
      const show = async (address: string) => {
        await (form.isTile
          ? app.traverser.loadTile('side', address)
          : app.traverser.traverse(address));
        await app.settle();
        return shown();
      };
      return { ...app, shown, show };
    }

    it('are tried by marker, the most specific first and * last', async () => {
      const app = await start([
        ['*', labelled('any'), { when: () => true }],
        ['Page', labelled('page')],
        ['News', labelled('news')],
      ]);
      expect([await app.show('/news'), await app.show('/x'), await app.show('/a')]).toEqual([
        'news',
        'page',
        'any',
      ]);
    });

    it('are tried with a predicate first, in order, and a mismatch falls through', async () => {
      const has = (name: string): ViewOptions => ({ when: ({ query }) => name in query });
      const app = await start([
        ['Page', labelled('plain')],
        ['Page', labelled('first'), has('a')],
        ['Page', labelled('second'), has('b')],
        ['News', labelled('news'), has('c')],
      ]);
      expect(await app.show('/news?a&b&c')).toBe('news');
      expect(await app.show('/news?a&b')).toBe('first');
      expect(await app.show('/news?b')).toBe('second');
      expect(await app.show('/news')).toBe('plain');
    });

    it('change when a context or a signal changes the answer of a predicate', async () => {
      const IS_ON = new InjectionToken('IS_ON', { factory: () => signal(true) });
      const draft = labelled('draft');
      const app = await start([
        ['Page', labelled('plain')],
        ['Page', draft, { when: ({ context }) => context.isDraft && inject(IS_ON)() }],
      ]);
      expect(await app.show('/x')).toBe('plain');
      await app.dispatch(update('/x', { isDraft: true }));
      expect(app.shown()).toBe('draft');

      injected(() => inject(IS_ON)).set(false);
      await app.settle();
      expect([app.shown(), draft.alive]).toEqual(['plain', 0]);
      expect(app.backend.requested).toEqual(['/start', '/x']);
    });

    it('replace a plain forerunner, with a warning', async () => {
      const warn = spyOn(console, 'warn');
      const app = await start([
        ['Page', labelled('old')],
        ['Page', labelled('new')],
      ]);
      expect(await app.show('/x')).toBe('new');
      expect(warn).toHaveBeenCalledOnceWith(
        jasmine.stringMatching(/second .* for "Page" replaces/),
      );
    });

    it('get their context input, now and after a change', async () => {
      const app = await start([
        ['Page', SignalInput],
        ['Folder', DecoratedInput],
      ]);
      for (const [path, title] of [
        ['/x', 'X'],
        ['/a', 'A'],
      ]) {
        expect(await app.show(path)).toBe(title);
        await app.dispatch(update(path, { title: 'Changed' }));
        expect(app.shown()).toBe('Changed');
      }
    });

    it('keep their instance for a new context, query or fragment, but not for a new path', async () => {
      const view = labelled('page');
      const app = await start([['Page', view]]);
      await app.show('/x');
      await app.dispatch(update('/x', { title: 'Changed' }));
      await app.show('/x?page=2');
      await app.show('/x?page=2#end');
      expect(view.created).toBe(1);
      await app.show('/a/b');
      expect([view.created, view.alive]).toEqual([2, 1]);
    });

    it('are refused without their permission, with no chunk and no fallback, until it is granted', async () => {
      const isEditor = signal(false);
      const view = labelled('secret');
      const app = await start(
        [
          ['Page', view, { permission: 'edit' }],
          ['*', labelled('any')],
        ],
        {
          features: [withPermissions((permission) => permission === 'edit' && isEditor())],
        },
      );
      expect(await app.show('/x')).toBe('Error forbidden');
      expect([loads, view.created, app.location.url]).toEqual([
        0,
        0,
        form.isTile ? '/start' : '/x',
      ]);

      isEditor.set(true);
      await app.settle();
      expect(app.shown()).toBe('secret');
      isEditor.set(false);
      await app.settle();
      expect([app.shown(), view.alive]).toEqual(['Error forbidden', 0]);
    });

    it('share a wrapper', async () => {
      const app = await start([
        ['Page', labelled('page'), { wrapper: Frame }],
        ['Folder', labelled('folder'), { wrapper: Frame }],
      ]);
      expect(await app.show('/x')).toBe('X [page]');
      const frame = app.element.querySelector('spec-frame');
      expect(await app.show('/a')).toBe('A [folder]');
      expect(app.element.querySelector('spec-frame')).toBe(frame);
    });

    it('may veto leaving', async () => {
      const canLeave = jasmine.createSpy().and.returnValues(false, true);
      const view = labelled('form');
      const app = await start([
        ['Page', view, { canLeave }],
        ['Folder', labelled('folder')],
      ]);
      await app.show('/x');
      expect([await app.show('/a'), await app.show('/a')]).toEqual(['form', 'folder']);
      expect(canLeave).toHaveBeenCalledWith(
        jasmine.any(view),
        jasmine.objectContaining({ path: '/a' }),
      );
    });

    it('show without a context only if contextless', async () => {
      const app = await start([
        ['*', labelled('any')],
        ['*', labelled('login'), { contextless: true, when: ({ query }) => 'login' in query }],
      ]);
      expect([await app.show('/nope'), await app.show('/nope?login')]).toEqual([
        'Error not-found',
        'login',
      ]);
    });

    it('give an error view when a predicate throws, and the next address works', async () => {
      const app = await start([
        ['Page', labelled('page'), { when: ({ context }) => context.no.such }],
        ['Folder', labelled('folder')],
      ]);
      expect([await app.show('/x'), await app.show('/a')]).toEqual(['Error unknown', 'folder']);
      expect(app.errors).toEqual([jasmine.any(TypeError)]);
    });
  });
}

describe('the lookup', () => {
  it('prefers the longer name, and gives the rest as a subpath', async () => {
    const app = await startApp({
      views: [
        { name: 'admin', for: 'Page', component: SubpathView },
        { name: 'admin/users', for: '*', component: SubpathView },
      ],
    });
    await app.go('/x/@@admin/users/7');
    expect(app.text()).toBe('admin/users: 7');
    await app.go('/x/@@admin/my%20groups/a%2Fb');
    expect(app.text()).toBe('admin: my groups,a/b');
  });

  it('gives a predicate the context, the path, the query and the subpath', async () => {
    const when = jasmine.createSpy().and.returnValue(true);
    await startApp({
      url: '/x/@@v/s?q=1&q=2',
      views: [{ name: 'v', for: '*', component: FolderView, when }],
    });
    expect(when).toHaveBeenCalledWith({
      context: { type: 'Page', title: 'X' },
      path: '/x',
      query: { q: ['1', '2'] },
      subpath: ['s'],
    });
  });

  it('serves several markers with one definition, and tries * last wherever a Marker lists it', async () => {
    const app = await startApp({
      resources: { '/odd': { type: ['*', 'Page'] }, '/bare': 7 },
      views: [
        { for: ['Folder', 'Page'], component: labelled('both') },
        { for: '*', component: labelled('any') },
      ],
    });
    for (const [path, text] of [
      ['/a', 'both'],
      ['/odd', 'both'],
      ['/bare', 'any'],
    ]) {
      await app.go(path);
      expect(app.text()).toBe(text);
    }
  });

  it('names the markers tried and the views that exist, and shows a view that is added later', async () => {
    const app = await startApp({
      url: '/x',
      views: [{ for: 'Page', component: FolderView, when: () => false }],
    });
    expect(app.text()).toContain(
      'Markers tried: Page, *. Registered: "view" for Page with a predicate.',
    );
    app.traverser.addView('view', 'Page', labelled('late'));
    await app.settle();
    expect(app.text()).toBe('late');
  });

  it('refuses a definition that can never show', async () => {
    const { traverser } = await startApp();
    expect(() => traverser.addView('v', undefined as never, FolderView)).toThrowError(/TRV008/);
    expect(() => traverser.addView('v', [] as never, FolderView)).toThrowError(/TRV008/);
    expect(() => traverser.addView('v', '*', undefined as never)).toThrowError(/TRV008/);
    for (const name of ['', '@@edit', '/edit', 'edit/', 'a//b']) {
      expect(() => traverser.addView(name, '*', FolderView)).toThrowError(/TRV402/);
    }
  });
});

describe('a permission', () => {
  const views = [{ name: 'edit', for: '*', component: labelled('form'), permission: 'edit' }];

  it('is decided in an injection context, on the target with its context', async () => {
    const USER = new InjectionToken('USER', { factory: () => 'ann' });
    const policy = (_: string, { context, view }: Target) =>
      view === 'edit' && context.owner === inject(USER);
    const app = await startApp({ url: '/x/@@edit', views, features: [withPermissions(policy)] });
    expect(app.text()).toContain('needs the permission "edit".');
    expect(app.select(TraverserSelectors.isForbidden)).toBeTrue();

    await app.dispatch(update('/x', { owner: 'ann' }));
    expect(app.text()).toBe('form');
    expect(app.select(TraverserSelectors.isForbidden)).toBeFalse();
  });

  it('is refused where there is no policy, with the reason', async () => {
    const app = await startApp({ views });
    const { status, error } = await app.go('/x/@@edit');
    expect([status, error?.kind]).toEqual(['failed', 'forbidden']);
    expect(app.text()).toContain('there is no policy to grant it. Add withPermissions()');
  });

  it('is not granted by a promise', async () => {
    const app = await startApp({ views, features: [withPermissions((async () => true) as never)] });
    expect((await app.go('/x/@@edit')).error?.kind).toBe('forbidden');
  });

  it('is not granted by a policy that throws', async () => {
    const app = await startApp({
      views,
      features: [withPermissions((_, { context }) => context.no.such)],
    });
    expect((await app.go('/x/@@edit')).error?.kind).toBe('unknown');
    expect(app.errors).toEqual([jasmine.any(TypeError)]);
  });
});
