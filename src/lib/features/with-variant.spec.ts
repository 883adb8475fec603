import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  injectResource,
  redirect,
  TraverserActions,
  TraverserSelectors,
  withCache,
  withResolver,
  withTiles,
  withVariant,
  withWriter,
} from 'ngrx-traverser';
import { Subject } from 'rxjs';
import { FakeBackend, httpError } from '../../specs/fake-backend';
import { AppOptions, PageView, startApp } from '../../specs/harness';
import { RootWithTile } from '../../specs/views';

const { CleanTraverserResources, ResetTraverser, SaveResource, Traverse } = TraverserActions;
const page = (title: string) => ({ type: 'Page', title });

async function start({ features = [], ...options }: AppOptions = {}) {
  const language = signal('en');
  const backend = new FakeBackend({
    '/en/a': page('One'),
    '/de/a': page('Eins'),
    '/en/b': page('Two'),
    '/de/b': page('Zwei'),
    '/en/only': page('Only'),
  });
  const sent: { language: string; changes: unknown; answer: Subject<unknown> }[] = [];
  const send = (_path: string, changes: unknown) => {
    const answer = new Subject<unknown>();
    sent.push({ language: language(), changes, answer });
    return answer;
  };
  class FakeWriter {
    update = send;
  }
  const app = await startApp({
    url: '/a',
    providers: withResolver((path, view, query, resolveOptions) =>
      backend.resolve(`/${language()}${path}`, view, query, resolveOptions),
    ).ɵproviders,
    features: [withVariant(() => language()), withWriter(FakeWriter as never), ...features],
    ...options,
  });
  const speak = async (code: string) => {
    language.set(code);
    await app.settle();
  };
  return { ...app, backend, language, speak, sent };
}

describe('withVariant', () => {
  it("gives page, tile and reader the variant's context, from the cache the second time", async () => {
    const app = await start({
      root: RootWithTile,
      features: [withTiles([{ name: 'side', for: '*', component: PageView }])],
    });
    await app.traverser.loadTile('side', '/b');
    const reader = TestBed.runInInjectionContext(() => injectResource<{ title: string }>('/b'));
    const seen = () => [app.text('main'), app.text('aside'), reader.value()?.title];

    await app.speak('de');
    expect(seen()).toEqual(['Page Eins', 'Page Zwei', 'Zwei']);
    await app.speak('en');
    expect(seen()).toEqual(['Page One', 'Page Two', 'Two']);
    expect(app.backend.requested.sort()).toEqual(['/de/a', '/de/b', '/en/a', '/en/b']);
    expect([app.location.urls, app.errors]).toEqual([['/a'], []]);
  });

  it('keeps the view where the other variant is cached', async () => {
    const app = await start();
    await app.speak('de');
    const element = app.element.querySelector('spec-page');
    await app.speak('en');
    expect(app.element.querySelector('spec-page')).toBe(element);
  });

  it("never shows the last variant's context while the next one loads", async () => {
    const app = await start();
    app.backend.isManual = true;
    await app.speak('de');
    expect(app.text()).toBe('');
    expect(app.backend.call('/de/a').reload).toBe(true);
  });

  it('stores no answer under another variant than it was asked for in', async () => {
    const app = await start({ features: [withCache({ maxAge: Infinity })] });
    app.backend.isManual = true;
    const outcome = app.traverser.traverse('/b');
    const english = app.backend.call('/en/b');
    // Nothing has noticed the change when the answer comes.
    app.language.set('de');
    english.answer();
    app.backend.call('/de/b').answer();
    await outcome;
    await app.settle();
    expect(app.text()).toBe('Page Zwei');
  });

  it('notices a change that an action follows at once', async () => {
    const app = await start({ features: [withCache({ maxAge: Infinity })] });
    await app.go('/b');
    app.language.set('de');
    await app.dispatch(new Traverse('/a'));
    expect(app.text()).toBe('Page Eins');
    await app.speak('en');
    expect(app.text()).toBe('Page One');
  });

  it('shows and clears an error, and follows a redirect, that one variant alone has', async () => {
    const app = await start({ url: '/only' });
    await app.speak('de');
    expect(app.text()).toContain('Not found');
    await app.speak('en');
    expect(app.text()).toBe('Page Only');
    app.backend.resources['/de/only'] = redirect('/b');
    await app.speak('de');
    expect([app.text(), app.location.url]).toEqual(['Page Zwei', '/b']);
  });

  it('refreshes what has grown old while it was put aside', async () => {
    const app = await start({ features: [withCache({ maxAge: 1000 })] });
    await app.speak('de');
    app.backend.resources['/en/a'] = page('Newer');
    spyOn(Date, 'now').and.returnValue(Date.now() + 2000);
    await app.speak('en');
    expect(app.text()).toBe('Page Newer');
  });

  for (const action of [new CleanTraverserResources(['/a']), new ResetTraverser()]) {
    it(`lets "${action.type}" reach every variant`, async () => {
      const app = await start();
      await app.speak('de');
      await app.dispatch(action);
      app.backend.resources['/en/a'] = httpError(403);
      await app.speak('en');
      expect(app.text()).toContain('Not allowed');
    });
  }

  it('combines several, and keeps the last eight', async () => {
    const edition = signal(0);
    const app = await start({ features: [withVariant(() => edition())] });
    const requestsFor = async (...editions: number[]) => {
      const before = app.backend.calls.length;
      for (const each of editions) {
        edition.set(each);
        await app.settle();
      }
      return app.backend.calls.length - before;
    };
    expect(await requestsFor(1, 2, 3, 4, 5, 6, 7, 8)).toBe(8);
    expect([await requestsFor(1), await requestsFor(0)]).toEqual([0, 1]);
  });

  it('names a value that is none, once, and goes on', async () => {
    @Component({ template: 'Shown' })
    class View {}
    const app = await start({
      views: [{ for: '*', component: View }],
      features: [withVariant(() => signal('en') as never)],
    });
    expect([app.text(), app.errors]).toEqual([
      'Shown',
      [jasmine.objectContaining({ code: 'TRV111' })],
    ]);
  });
});

describe('a write under withVariant', () => {
  const { getFailedWrites, getPendingWrites } = TraverserSelectors;

  it('shows in its own variant alone, and its answer is stored in no other', async () => {
    const app = await start();
    const outcome = app.traverser.save('.', { title: 'Edited' });
    await app.speak('de');
    expect([app.text(), app.select(getPendingWrites())]).toEqual(['Page Eins', []]);
    await app.speak('en');
    expect([app.text(), app.select(getPendingWrites()).length]).toEqual(['Page Edited', 1]);

    await app.speak('de');
    app.backend.isManual = true;
    app.sent[0].answer.next((app.backend.resources['/en/a'] = page('Edited')));
    expect((await outcome).status).toBe('done');
    await app.settle();
    expect(app.text()).toBe('Page Eins');
    app.backend.isManual = false;
    await app.speak('en');
    expect(app.text()).toBe('Page Edited');
  });

  it('has the other variants of its resource loaded again', async () => {
    const app = await start();
    await app.speak('de');
    const outcome = app.traverser.save('.', { title: 'Neu' });
    app.sent[0].answer.next(page('Neu'));
    await outcome;
    app.backend.resources['/en/a'] = page('Shared');
    await app.speak('en');
    expect(app.text()).toBe('Page Shared');
  });

  it('that still waits is not sent as another variant, and keeps its changes', async () => {
    const app = await start();
    void app.traverser.save('.', { title: 'First' });
    const second = app.traverser.save('.', { title: 'Second' });
    app.language.set('de');
    app.sent[0].answer.next(page('First'));
    expect(await second).toEqual(
      jasmine.objectContaining({ status: 'failed', changes: { title: 'Second' } }),
    );
    expect([app.sent.length, app.select(getFailedWrites())]).toEqual([1, []]);

    // A save of the same field in another variant is no retry of it.
    void app.traverser.save('.', { title: 'Zweitens' });
    await app.speak('en');
    expect(app.select(getFailedWrites()).map(({ changes }) => changes)).toEqual([
      { title: 'Second' },
    ]);
  });

  it('belongs to the variant that was set just before it', async () => {
    const app = await start();
    app.language.set('de');
    await app.dispatch(new SaveResource({ path: '/a', changes: { title: 'Neu' } }));
    expect([app.sent[0].language, app.text()]).toEqual(['de', 'Page Neu']);
  });
});
