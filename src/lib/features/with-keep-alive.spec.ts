import { Component, DestroyRef, effect, inject, input, signal, untracked } from '@angular/core';
import { Store } from '@ngrx/store';
import { httpError } from '../../specs/fake-backend';
import { startWritingApp } from '../../specs/fake-writer';
import { AppOptions, FolderView, PageView } from '../../specs/harness';
import { Frame, injected } from '../../specs/views';
import {
  CleanTraverserResources,
  ResetTraverser,
  UpdateTraverserResource,
} from '../actions/cache-actions';
import { TraverserTile } from '../directives/tile';
import { injectResource } from '../signals/inject-resource';
import { injectContext } from '../signals/inject-target';
import { TraverserContext, TraverseTo } from '../signals/traverse-to';
import { injectViewShown } from '../signals/view-shown';
import { ViewOptions } from '../views/view';
import { withCache } from './with-cache';
import { withKeepAlive } from './with-keep-alive';
import { withUser } from './with-user';
import { withVariant } from './with-variant';
import { withTiles } from './with-views';

let instances: Listing[];
const every = signal(0);

@Component({
  selector: 'spec-listing',
  imports: [TraverserTile],
  template: `
    <h1>{{ check() }}{{ context().title }}</h1>
    <input />
    <div style="height: 20px; overflow: auto"><p style="height: 500px"></p></div>
    <traverser-tile name="inner" />
  `,
})
class Listing {
  readonly context = input.required<{ title: string }>();
  readonly own = injectContext();
  readonly polled = injectResource('/a/c', { refreshEvery: every });
  readonly shown: boolean[] = [];
  readonly seen = new Set<string>();
  checks = 0;
  isDestroyed = false;

  constructor() {
    instances.push(this);
    injectViewShown().subscribe((isShown) => this.shown.push(isShown));
    for (const source of [TraverserContext(inject(Store)), TraverseTo(inject(Store), '.')]) {
      const subscription = source.subscribe(({ title }) => this.seen.add(title));
      inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
    }
    inject(DestroyRef).onDestroy(() => (this.isDestroyed = true));
  }

  check() {
    this.checks++;
    return '';
  }
}

async function start(options: AppOptions = {}, view: ViewOptions = {}, max?: number) {
  instances = [];
  every.set(0);
  const app = await startWritingApp({
    url: '/a',
    ...options,
    views: [
      { for: 'Folder', component: Listing, keepAlive: true, ...view },
      { for: 'Page', component: PageView },
    ],
    features: [
      withKeepAlive({ max }),
      withTiles([{ name: 'inner', for: '*', component: FolderView }]),
      ...(options.features ?? []),
    ],
  });
  const move = async (distance: number) => {
    app.location.historyGo(distance);
    await app.settle();
  };
  return { ...app, move, field: () => app.element.querySelector('input')! };
}

const alive = () => instances.map(({ isDestroyed }) => !isDestroyed);

describe('withKeepAlive', () => {
  for (const [name, view] of [
    ['alone', {}],
    ['in a wrapper', { wrapper: Frame }],
  ] as const) {
    it(`brings a view back ${name} with its text, scroll position and focus`, async () => {
      const app = await start({}, view);
      const field = app.field();
      field.value = 'typed';
      field.focus();
      app.element.querySelector('div')!.scrollTop = 200;
      await app.go('/x');
      expect(app.text()).toBe('Page X');

      await app.move(-1);
      expect(app.field()).toBe(field);
      expect(field.value).toBe('typed');
      expect(document.activeElement).toBe(field);
      expect(app.element.querySelector('div')!.scrollTop).toBe(200);
      expect(instances.map(({ shown }) => shown)).toEqual([[true, false, true]]);
      expect(app.errors).toEqual([]);
    });
  }

  it('shows it at once, with what has changed, and then refreshes it', async () => {
    const app = await start();
    await app.go('/x');
    await app.dispatch(new UpdateTraverserResource({ path: '/a', changes: { title: 'Changed' } }));
    app.backend.isManual = true;
    await app.move(-1);
    expect(app.text('h1')).toBe('Changed');
    app.backend.call('/a').answer({ type: 'Folder', title: 'Refreshed' });
    await app.settle();
    expect([app.text('h1'), app.text('traverser-tile'), instances[0].own().title]).toEqual([
      'Refreshed',
      'Folder Refreshed',
      'Refreshed',
    ]);
  });

  it('asks for nothing while the context is fresh', async () => {
    const app = await start({ features: [withCache({ maxAge: 60_000, maxEntries: 0 })] });
    await app.go('/x');
    await app.move(-1);
    expect(app.backend.requested.filter((key) => key === '/a').length).toBe(1);
  });

  it('makes a new view for a link, and keeps one for each entry', async () => {
    const app = await start();
    app.field().value = 'first';
    await app.go('/x');
    await app.go('/a');
    expect(app.field().value).toBe('');
    app.field().value = 'second';
    await app.move(-2);
    expect(app.field().value).toBe('first');
    await app.move(2);
    expect(app.field().value).toBe('second');
  });

  it('keeps one view for the entries of its queries', async () => {
    const app = await start();
    await app.go('/a?page=2');
    await app.go('/x');
    await app.move(-2);
    expect(alive()).toEqual([true]);
    expect(app.text('h1')).toBe('A');
  });

  it('neither checks a hidden view, nor shows it or its tiles another page', async () => {
    const app = await start();
    const tile = app.element.querySelector('spec-folder')!;
    await app.go('/x');
    const { checks } = instances[0];
    await app.go('/a/b');
    expect(instances[0].checks).toBe(checks);
    expect([instances[0].own().title, ...instances[0].seen]).toEqual(['A', 'A']);
    await app.move(-2);
    expect(app.element.querySelector('spec-folder')).toBe(tile);
  });

  it('polls only while the view shows', async () => {
    const app = await start();
    const polls = () => app.backend.requested.filter((key) => key === '/a/c').length;
    const pause = () => new Promise((resolve) => setTimeout(resolve, 40));
    every.set(2);
    await app.settle();
    await app.go('/x');
    const before = polls();
    await pause();
    expect(polls()).toBe(before);
    await app.move(-1);
    await pause();
    expect(polls()).toBeGreaterThan(before);
  });

  it('destroys the oldest beyond max, but not the one that comes back', async () => {
    const app = await start({}, {}, 1);
    await app.go('/');
    await app.move(-1);
    expect(alive()).toEqual([true, true]);
    await app.go('/x');
    expect(alive()).toEqual([true, false]);
  });

  it('destroys a view that is replaced, and one without keepAlive', async () => {
    const app = await start({}, { keepAlive: false });
    await app.go('/x');
    expect(alive()).toEqual([false]);
    app.traverser.addView('kept', 'Folder', Listing, { keepAlive: true });
    await app.go('/a/@@kept');
    await app.go('/x', { replace: true });
    expect(alive()).toEqual([false, false]);
  });

  const source = signal('one');
  const endings = {
    'a reset': [[], (app) => app.dispatch(new ResetTraverser())],
    'a change of user': [[withUser(source)], () => source.update((value) => `${value}!`)],
    'a change of variant': [[withVariant(source)], () => source.update((value) => `${value}!`)],
    'a refusal': [
      [],
      (app) => {
        app.backend.resources['/a'] = httpError(403);
        return app.dispatch(new CleanTraverserResources(['/a']));
      },
    ],
    'a delete': [
      [],
      (app) => {
        void app.traverser.remove('/a');
        delete app.backend.resources['/a'];
        app.writes[0].answer();
      },
    ],
  } as const;
  for (const [name, [features, end]] of Object.entries(endings)) {
    it(`destroys a hidden view after ${name}`, async () => {
      const app = await start({ features: [...features] });
      await app.go('/x');
      expect(alive()).toEqual([true]);
      await end(app);
      await app.settle();
      expect(alive()).toEqual([false]);
    });
  }

  it("keeps no view that is left in the same change detection as its user's logout", async () => {
    const user = signal('ann');
    const app = await start({ features: [withUser(user)] });
    app.traverser.addView('login', '*', PageView, { contextless: true });
    injected(() =>
      effect(() => user() === 'ann' || untracked(() => app.traverser.traverse('/x/@@login'))),
    );
    await app.settle();
    user.set('bob');
    await app.settle();
    expect([app.location.url, alive()]).toEqual(['/x/@@login', [false]]);
  });

  it('keeps a hidden view through a failure of the network', async () => {
    const app = await start();
    app.field().value = 'typed';
    await app.go('/x');
    const folder = app.backend.resources['/a'];
    app.backend.resources['/a'] = httpError(0);
    await app.dispatch(new CleanTraverserResources(['/a']));
    await app.move(-1);
    app.backend.resources['/a'] = folder;
    await app.traverser.traverseHere();
    await app.settle();
    expect(app.field().value).toBe('typed');
  });
});
