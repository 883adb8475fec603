import { HttpBackend, HttpRequest, HttpResponse, provideHttpClient } from '@angular/common/http';
import {
  answer,
  Resolver,
  BasicHttpResolver,
  TraverserActions,
  TraverserEvent,
  withCache,
  withGuard,
  withHttpBackend,
  withTiles,
} from 'ngrx-traverser';
import { NEVER, of, Subject } from 'rxjs';
import { App, PageView, startApp } from '../../specs/harness';
import { deferred, RootWithTile } from '../../specs/views';

const moved = { type: 'Page', title: 'Moved' };
const to = (url: string) => answer(undefined, { url });

describe("a Resolver's redirect", () => {
  it('that brings the context ends at the final address, with one request and one entry', async () => {
    const app = await startApp({ resources: { '/old': answer(moved, { url: '/new' }) } });
    expect(await app.go('/old/@@edit?q=1#top')).toEqual({ status: 'done' });
    expect([app.text(), app.location.urls]).toEqual(['Edit Moved', ['/', '/new/@@edit?q=1#top']]);
    expect(app.backend.requested).toEqual(['/', '/old?q=1']);
  });

  it('that brings none has each address resolved in turn', async () => {
    const app = await startApp({ resources: { '/old': to('/a/older'), '/a/older': to('../b') } });
    await app.go('/old/@@edit?q=1#top');
    expect([app.text(), app.location.urls]).toEqual(['Edit B', ['/', '/a/b/@@edit?q=1#top']]);
    expect(app.backend.requested).toEqual(['/', '/old?q=1', '/a/older?q=1', '/a/b?q=1']);
  });

  it('may name a view and a query of its own', async () => {
    const app = await startApp({
      url: '/old?q=1',
      resources: { '/old': to('/x/@@edit?from=old') },
    });
    expect([app.text(), app.location.urls]).toEqual(['Edit X', ['/x/@@edit?from=old']]);
  });

  it('may name a fragment of its own, and drops the query with a bare mark', async () => {
    const app = await startApp({ url: '/old?id=1#top', resources: { '/old': to('/x?#own') } });
    expect([app.text(), app.location.urls]).toEqual(['Page X', ['/x#own']]);
  });

  it('is none where only the spelling differs', async () => {
    const app = await startApp({
      resources: { '/caf%C3%A9': answer(moved, { url: '/café/?a=1&b=2' }) },
    });
    await app.go('/caf%c3%a9?b=2&a=1');
    expect([app.text(), app.location.url]).toEqual(['Page Moved', '/caf%C3%A9?b=2&a=1']);
    expect(app.backend.calls.length).toBe(2);
  });

  it('shows the error of a missing end under that address', async () => {
    const app = await startApp({ resources: { '/old': to('/gone') } });
    expect((await app.go('/old')).error?.kind).toBe('not-found');
    expect(app.location.urls).toEqual(['/', '/gone']);
  });

  it('ends a loop, alone or with a guard, in too-many-redirects', async () => {
    const app = await startApp({
      resources: { '/ping': to('/pong'), '/pong': to('/ping'), '/in': to('/out') },
      features: [withGuard(({ path }) => path !== '/out' || '/in')],
    });
    for (const path of ['/ping', '/in']) {
      expect((await app.go(path)).error?.kind).toBe('too-many-redirects');
    }
    expect(await app.go('/x')).toEqual({ status: 'done' });
    expect(app.location.urls).toEqual(['/', '/ping', '/in', '/x']);
  });

  it('does not get past a guard', async () => {
    const features = [withGuard(({ path }) => path !== '/x')];
    const app = await startApp({ resources: { '/old': answer(moved, { url: '/x' }) }, features });
    expect(await app.go('/old')).toEqual({ status: 'cancelled' });
    expect([app.text(), app.location.url]).toEqual(['Folder Home', '/']);
  });

  it('gives way to a newer navigation halfway', async () => {
    const app = await startApp({ resources: { '/old': to('/x') } });
    app.backend.isManual = true;
    void app.traverser.traverse('/old');
    app.backend.call('/old').answer();
    const second = app.backend.call('/x');
    app.backend.isManual = false;
    await app.go('/a');
    expect([second.state, app.text(), app.location.urls]).toEqual([
      'aborted',
      'Folder A',
      ['/', '/a'],
    ]);
  });

  it('is followed by a tile, which leaves the URL alone', async () => {
    const features = [withTiles([{ name: 'side', for: '*', component: PageView }])];
    const app = await startApp({ root: RootWithTile, resources: { '/old': to('/x') }, features });
    await app.traverser.loadTile('side', '/old');
    await app.settle();
    expect([app.text('aside'), app.location.urls]).toEqual(['Page X', ['/']]);
  });
});

describe('an HTTP redirect', () => {
  /** The browser follows the redirect itself, and tells only the URL where it ended. */
  async function goWhenBackendEndsAt(url: string, address: string) {
    const requested: string[] = [];
    const handle = (request: HttpRequest<unknown>) => {
      const isFirst = requested.push(request.urlWithParams) === 1;
      return of(new HttpResponse({ body: { ...moved }, url: isFirst ? request.url : url }));
    };
    const app = await startApp({
      features: [withHttpBackend({ baseUrl: 'http://app.test/api' })],
      providers: [
        provideHttpClient(),
        { provide: HttpBackend, useValue: { handle } },
        { provide: Resolver, useClass: BasicHttpResolver },
      ],
    });
    expect(await app.go(address)).toEqual({ status: 'done' });
    expect(requested.length).toBe(2);
    return app.location.urls;
  }

  it('within the base URL ends at the final address, with view, query and fragment', async () => {
    const urls = await goWhenBackendEndsAt('http://app.test/api/new', '/old/@@edit?q=1#top');
    expect(urls).toEqual(['/', '/new/@@edit?q=1#top']);
  });

  for (const url of [
    'http://app.test/api/old/',
    'http://app.test/api/%6Fld',
    'http://app.test/api-2/new',
    'http://cdn.test/api/new',
  ]) {
    it(`to ${url} keeps the address`, async () => {
      expect(await goWhenBackendEndsAt(url, '/old')).toEqual(['/', '/old']);
    });
  }
});

describe('a move that a refresh finds during a navigation', () => {
  it('is followed once that navigation is refused', async () => {
    const verdict = new Subject<boolean>();
    const app = await startApp({
      url: '/a',
      features: [withGuard(({ path }) => path !== '/x' || verdict)],
    });
    void app.traverser.traverse('/x');
    app.backend.resources['/a'] = to('/a/b');
    await app.dispatch(new TraverserActions.CleanTraverserResources(['/a']));
    verdict.next(false);
    await app.settle();
    expect([app.text(), app.location.urls]).toEqual(['Page B', ['/a/b']]);
  });

  it('is followed once that navigation has shown the stale page', async () => {
    const chunk = deferred();
    const app = await startApp({
      url: '/a',
      features: [withCache({ maxAge: 0, staleWhileRevalidate: true })],
    });
    app.traverser.addLazyView('slow', '*', () => chunk.promise);
    await app.go('/x');
    app.backend.resources['/a'] = to('/a/b');
    void app.traverser.traverse('/a/@@slow');
    chunk.resolve(PageView);
    await app.settle();
    expect([app.text(), app.location.urls]).toEqual(['Page B', ['/a', '/x', '/a/b/@@slow']]);
  });
});

describe('a navigation whose guards have not answered', () => {
  it('fetches nothing, whatever else happens', async () => {
    const app = await startApp({ features: [withGuard(({ path }) => path !== '/x' || NEVER)] });
    await app.dispatch(new TraverserActions.LoadResource('/x'));
    void app.traverser.traverse('/x');
    await app.dispatch(
      new TraverserActions.CleanTraverserResources(['*']),
      new TraverserActions.ResetTraverser(),
    );
    expect(app.backend.requested).toEqual(['/', '/x', '/', '/']);
  });
});

describe('events', () => {
  function record(app: App) {
    const events: TraverserEvent[] = [];
    app.traverser.events.subscribe((event) => events.push(event));
    return events;
  }
  const brief = (events: TraverserEvent[]) =>
    events.map(({ type, payload }) => [type.replace('[Traversal] ', ''), payload] as unknown);

  it('tell each step under one id, with the final address after a redirect, and are actions', async () => {
    const app = await startApp({ resources: { '/old': to('/x') } });
    const events = record(app);
    await app.go('old/@@edit');
    const step = { id: 2, address: '/x/@@edit' };
    expect(brief(events)).toEqual([
      ['Navigation start', { id: 2, address: '/old/@@edit', trigger: 'application' }],
      ['Context found', { ...step, key: '/x' }],
      ['View chosen', { ...step, view: 'edit', marker: '*' }],
      ['Navigation end', step],
    ]);
    expect(events.filter((event) => !app.actions.includes(event))).toEqual([]);
  });

  it('give the reason for a cancel', async () => {
    const app = await startApp({ features: [withGuard(({ path }) => path !== '/x')] });
    const events = record(app);
    app.backend.isManual = true;
    void app.traverser.traverse('/a');
    await app.go('/x');
    expect(brief(events)).toEqual([
      ['Navigation start', { id: 2, address: '/a', trigger: 'application' }],
      ['Navigation cancel', { id: 2, address: '/a', reason: 'superseded' }],
      ['Navigation start', { id: 3, address: '/x', trigger: 'application' }],
      ['Navigation cancel', { id: 3, address: '/x', reason: 'guard' }],
    ]);
  });

  it('end in an error where there is no context, or no view for it', async () => {
    const app = await startApp();
    const events = record(app);
    await app.go('/nope');
    await app.go('/x/@@nope');
    const failure = (id: number, kind: string) =>
      jasmine.objectContaining({ id, error: jasmine.objectContaining({ kind }) });
    expect(brief(events)).toEqual([
      ['Navigation start', jasmine.objectContaining({ id: 2 })],
      ['Navigation error', failure(2, 'not-found')],
      ['Navigation start', jasmine.objectContaining({ id: 3 })],
      ['Context found', jasmine.objectContaining({ id: 3 })],
      ['Navigation error', failure(3, 'no-view')],
    ]);
  });

  it("are the page's alone", async () => {
    const app = await startApp();
    const events = record(app);
    await app.traverser.loadTile('side', '/x');
    expect(events).toEqual([]);
  });
});
