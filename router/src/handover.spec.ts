import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { CanActivateFn, Router, withRouterConfig } from '@angular/router';
import { provideStoreDevtools, StoreDevtools } from '@ngrx/store-devtools';
import {
  answer,
  TraverserActions,
  withAnnouncements,
  withGuard,
  withResolver,
} from 'ngrx-traverser';
import { traversalRoute } from 'ngrx-traverser/router';
import { firstValueFrom } from 'rxjs';
import { About, about, later, startRouterApp } from './specs/router-app';

const guarded = (guard: CanActivateFn) => [
  about,
  traversalRoute({ path: 'content', canActivate: [guard] }),
];
const redirecting = (from: string, to: string) =>
  guarded((_route, { url }) => url !== from || inject(Router).parseUrl(to));
const keepsHistory = [withRouterConfig({ canceledNavigationResolution: 'computed' })];
const moved = withResolver(async (path) =>
  path === '/old' ? answer({ title: 'X' }, { url: '/x' }) : { title: path },
);

describe('navigating beside the Router', () => {
  it('shows the page of the first URL, with one request and no new entry', async () => {
    const app = await startRouterApp({ url: '/content/a/b?x=1#top' });
    expect([app.text(), app.text('aside')]).toEqual(['Page B', 'Tile B']);
    expect(app.backend.requested).toEqual(['/a/b?x=1']);
    expect(app.location.urls).toEqual(['/content/a/b?x=1#top']);
    expect(app.errors).toEqual([]);
  });

  it('requests nothing while an ordinary route is on show', async () => {
    const app = await startRouterApp();
    expect(await app.traverser.traverseHere()).toEqual({ status: 'cancelled' });
    expect([app.text(), app.text('aside')]).toEqual(['About', '']);
    expect(app.backend.requested).toEqual([]);
  });

  it('makes one entry for each link of either kind, and crosses the border both ways', async () => {
    const app = await startRouterApp();
    await app.clickAddress('/a');
    await app.clickUrl('/content/x');
    await app.clickAddress('../a/b/@@edit');
    await app.clickUrl('/about');
    const urls = ['/about', '/content/a', '/content/x', '/content/a/b/@@edit', '/about'];
    expect(app.location.urls).toEqual(urls);
    expect(app.backend.requested).toEqual(['/a', '/x', '/a/b']);

    const seen: string[] = [];
    for (const distance of [-1, -1, -1, -1, 1]) {
      await app.move(distance);
      seen.push(`${app.storedUrl()} ${app.text()}`);
    }
    expect(seen).toEqual([
      '/content/a/b/@@edit Edit B',
      '/content/x Page X',
      '/content/a Page A',
      '/about About',
      '/content/a Page A',
    ]);
    expect(app.location.urls).toEqual(urls);
    expect(app.errors).toEqual([]);
  });

  it('loads once the Router has ended, and tells router-store', async () => {
    const app = await startRouterApp();
    app.actions.length = 0;
    expect(await app.traverse('/a')).toEqual({ status: 'done' });
    const { Types } = TraverserActions;
    expect(
      app.actions.map(({ type }) => type).filter((type) => !/cache|region/.test(type)),
    ).toEqual([
      Types.Traverse,
      Types.NavigationStart,
      '@ngrx/router-store/request',
      '@ngrx/router-store/navigation',
      '@ngrx/router-store/navigated',
      Types.ContextFound,
      Types.ViewChosen,
      Types.ResolveContext,
      Types.NavigationEnd,
    ]);
  });

  it('follows the query and the fragment, and keeps the view', async () => {
    const app = await startRouterApp({ url: '/content/a' });
    await app.traverse('?page=2');
    await app.navigate('/content/a?page=3');
    await app.traverse('#one');
    await app.navigate('/content/a?page=3#two');
    expect(app.traverser.target.value.fragment).toBe('two');
    await app.move(-1);
    expect(app.location.url).toBe('/content/a?page=3#one');
    expect(app.backend.requested).toEqual(['/a', '/a?page=2', '/a?page=3']);
    expect(app.views.created).toEqual(['A']);
  });

  it('gives the Resolver a query as written, though the Router respells it', async () => {
    const app = await startRouterApp();
    expect(await app.traverse('/a?draft&q=a+b&n=50%')).toEqual({ status: 'done' });
    expect(app.backend.requested).toEqual(['/a?draft&q=a+b&n=50%']);
    expect(app.location.urls).toEqual(['/about', '/content/a?draft=&q=a%20b&n=50%25']);
  });

  it('honours replace, and navigate: false', async () => {
    const app = await startRouterApp({ url: '/content/a' });
    await app.traverse('/x', { replace: true });
    await app.traverse('/a/b', false);
    expect([app.text(), ...app.location.urls]).toEqual(['Page B', '/content/x']);
  });

  it('loads the page on show again in its own entry, which the next page leaves alone', async () => {
    const app = await startRouterApp({ url: '/content/a' });
    app.backend.isManual = true;
    await app.clickAddress('/a');
    await app.clickAddress('/x');
    expect(app.backend.requested).toEqual(['/a', '/a', '/x']);
    expect(app.location.urls).toEqual(['/content/a', '/content/x']);
  });

  it('shows a failure under the URL that was asked for', async () => {
    const app = await startRouterApp();
    expect((await app.traverse('/gone')).error?.kind).toBe('not-found');
    expect(app.location.url).toBe('/content/gone');
    expect(app.text()).toContain('Not found');
  });

  it("follows the backend's redirect in one entry", async () => {
    const app = await startRouterApp({ features: [moved] });
    await app.clickUrl('/content/old');
    await app.clickUrl('/about');
    await app.clickAddress('/old');
    expect(app.location.urls).toEqual(['/about', '/content/x', '/about', '/content/x']);
    expect([app.text(), app.storedUrl()]).toEqual(['Page X', '/content/x']);
  });

  it('takes over the entry of a page that never came', async () => {
    const app = await startRouterApp();
    app.backend.isManual = true;
    await app.clickAddress('/a');
    await app.clickAddress('/x');
    expect(app.backend.calls.map(({ state }) => state)).toEqual(['aborted', 'open']);
    expect(app.location.urls).toEqual(['/about', '/content/x']);
  });

  it('announces the first page where it follows an ordinary route, and not otherwise', async () => {
    const features = [withAnnouncements()];
    await startRouterApp({ url: '/content/a', features });
    expect(document.activeElement!.localName).toBe('body');
    await (await startRouterApp({ features })).clickAddress('/a');
    expect(document.activeElement!.localName).toBe('spec-content');
  });

  it('follows a jump in Redux DevTools, and goes on after it', async () => {
    const app = await startRouterApp({ url: '/content/a', providers: [provideStoreDevtools()] });
    const devtools = TestBed.inject(StoreDevtools);
    const { currentStateIndex } = await firstValueFrom(devtools.liftedState);
    await app.clickAddress('/x');
    await app.clickUrl('/about');
    app.inZone(() => devtools.jumpToState(currentStateIndex));
    await app.settle();
    expect([app.text(), app.location.url]).toEqual(['Page A', '/content/a']);
    expect(app.backend.requested).toEqual(['/a', '/x']);
    await app.clickAddress('/a/b');
    expect([app.text(), app.location.url]).toEqual(['Page B', '/content/a/b']);
  });

  it('lets the newest win when both sides begin at once', async () => {
    const app = await startRouterApp({ url: '/content/a' });
    const first = app.traverser.traverse('/x');
    await app.navigate('/content/a/b');
    expect([(await first).status, app.text()]).toEqual(['cancelled', 'Page B']);

    const second = app.navigate('/about');
    await app.traverse('/a/c');
    expect([await second, app.text()]).toEqual([false, 'Page C']);
    expect(app.location.urls).toEqual(['/content/a', '/content/a/b', '/content/a/c']);
  });
});

describe('leaving a traversal route', () => {
  it('leaves no page to read, and empties the tiles that follow it', async () => {
    const app = await startRouterApp({ url: '/content/a' });
    await app.clickUrl('/about');
    expect([app.text('aside'), app.traverser.target.value.path]).toEqual(['', '']);
    app.inZone(() => app.store.dispatch(new TraverserActions.CleanTraverserResources(['/a'])));
    await app.settle();
    expect(app.backend.requested).toEqual(['/a']);
  });

  it('keeps a tile that has a target of its own', async () => {
    const app = await startRouterApp({ url: '/content/a' });
    await app.traverser.loadTile('details', '/x');
    await app.clickUrl('/about');
    expect(app.text('aside')).toBe('Tile X');
  });

  it('aborts a load under way', async () => {
    const app = await startRouterApp();
    app.backend.isManual = true;
    const outcome = app.traverser.traverse('/a');
    await app.settle();
    await app.move(-1);
    expect([(await outcome).status, app.backend.calls[0].state]).toEqual(['cancelled', 'aborted']);
    expect(app.location.urls).toEqual(['/about', '/content/a']);
  });

  for (const [way, urls] of [
    ['by an ordinary route', ['/about', '/content/x']],
    ['to another traversal route', ['/other/x']],
  ] as const) {
    it(`never shows the old page again, going ${way}`, async () => {
      const routes = [
        about,
        traversalRoute({ path: 'content' }),
        traversalRoute({ path: 'other' }),
      ];
      const app = await startRouterApp({ url: '/content/a', routes });
      app.backend.isManual = true;
      for (const url of urls) await app.navigate(url);
      expect(app.text()).toBe('');
      app.backend.call('/x').answer();
      await app.settle();
      expect(app.views.created).toEqual(['A', 'X']);
    });
  }

  it('asks the view once when traverseTo leads to an ordinary route', async () => {
    const app = await startRouterApp({
      url: '/a',
      routes: [about, traversalRoute({ path: '**' })],
    });
    expect(await app.traverse('/about')).toEqual({ status: 'cancelled' });
    expect([app.text(), ...app.location.urls]).toEqual(['About', '/a', '/about']);
    expect([app.views.asked, app.backend.requested]).toEqual([['A'], ['/a']]);
  });
});

describe("the Router's guards", () => {
  it('refuse before anything is requested, within the route too', async () => {
    const routes = guarded((_route, { url }) => url !== '/content/x');
    const app = await startRouterApp({ routes });
    expect(await app.traverse('/x')).toEqual({ status: 'cancelled' });
    expect(app.text()).toBe('About');
    await app.traverse('/a');
    expect(await app.traverse('/x')).toEqual({ status: 'cancelled' });
    expect(await app.navigate('/content/x')).toBeFalse();
    expect([app.text(), ...app.location.urls]).toEqual(['Page A', '/about', '/content/a']);
    expect(app.backend.requested).toEqual(['/a']);
  });

  it('redirect to an ordinary route', async () => {
    const routes = redirecting('/content/x', '/about');
    const app = await startRouterApp({ url: '/content/a', routes });
    expect(await app.traverse('/x')).toEqual({ status: 'cancelled' });
    expect([app.text(), ...app.location.urls]).toEqual(['About', '/content/a', '/about']);
  });

  it('redirect to another page, in one entry and with one question to the view', async () => {
    const routes = redirecting('/content/x', '/content/a/b');
    const app = await startRouterApp({ url: '/content/a', routes });
    expect(await app.traverse('/x')).toEqual({ status: 'done' });
    expect([app.text(), ...app.location.urls]).toEqual(['Page B', '/content/a', '/content/a/b']);
    expect([app.views.asked, app.backend.requested]).toEqual([['A'], ['/a', '/a/b']]);
  });

  it('redirect to the page on show', async () => {
    const routes = redirecting('/content/x', '/content/a');
    const app = await startRouterApp({ url: '/content/a', routes });
    expect(await app.traverse('/x')).toEqual({ status: 'cancelled' });
    expect([app.text(), ...app.location.urls]).toEqual(['Page A', '/content/a']);
  });

  it("refuse the backend's redirect, and the URL goes back to what is on show", async () => {
    const routes = guarded((_route, { url }) => url !== '/content/x');
    const app = await startRouterApp({ url: '/content/a', routes, features: [moved] });
    expect(await app.traverse('/old')).toEqual({ status: 'cancelled' });
    expect([app.text(), app.location.url]).toEqual(['Page /a', '/content/a']);
  });

  it('fail the navigation by throwing', async () => {
    const thrown = new Error('No session');
    const routes = guarded((_route, { url }) => url !== '/content/x' || Promise.reject(thrown));
    const app = await startRouterApp({ url: '/content/a', routes });
    expect((await app.traverse('/x')).status).toBe('failed');
    expect([app.text(), app.location.url, app.errors]).toEqual(['Page A', '/content/a', [thrown]]);
  });

  it('of the ordinary route on show keep it there', async () => {
    const routes = [
      { ...about, canDeactivate: [() => false] },
      traversalRoute({ path: 'content' }),
    ];
    const app = await startRouterApp({ routes });
    await app.clickAddress('/a');
    expect([app.text(), app.backend.requested]).toEqual(['About', []]);
  });

  it('let a load go on when they refuse to leave', async () => {
    const closed = { path: 'closed', component: About, canActivate: [() => false] };
    const app = await startRouterApp({
      routes: [about, closed, traversalRoute({ path: 'content' })],
    });
    app.backend.isManual = true;
    await app.clickAddress('/a');
    await app.clickUrl('/closed');
    app.backend.call('/a').answer();
    await app.settle();
    expect([app.text(), app.location.url]).toEqual(['Page A', '/content/a']);
  });
});

describe("the traverser's guards", () => {
  it('refuse a navigation of the Router', async () => {
    const app = await startRouterApp({ features: [withGuard(({ path }) => path !== '/x')] });
    expect(await app.navigate('/content/x')).toBeFalse();
    expect([app.text(), app.storedUrl(), ...app.location.urls]).toEqual([
      'About',
      '/about',
      '/about',
    ]);
    expect(app.backend.requested).toEqual([]);
  });

  it('redirect a navigation of the Router, in one entry', async () => {
    const asked: string[] = [];
    const guard = withGuard(({ path }) => (asked.push(path), path !== '/x' || '/a'));
    const app = await startRouterApp({ features: [guard] });
    expect(await app.navigate('/content/x')).toBeTrue();
    expect([app.text(), ...app.location.urls]).toEqual(['Page A', '/about', '/content/a']);
    expect(asked).toEqual(['/x', '/a']);
  });

  it('redirect the first URL in its own entry', async () => {
    const features = [withGuard(({ path }) => path !== '/x' || '/a')];
    const app = await startRouterApp({ url: '/content/x', features });
    expect([app.text(), ...app.location.urls]).toEqual(['Page A', '/content/a']);
  });

  it("end a loop of redirects with the Router's", async () => {
    const features = [withGuard(({ path }) => path !== '/a' || '/x')];
    const app = await startRouterApp({ routes: redirecting('/content/x', '/content/a'), features });
    expect((await app.traverse('/a')).error?.kind).toBe('too-many-redirects');
    expect(app.location.urls).toEqual(['/about', '/content/a']);
  });

  it('show an error view where one throws on the way in', async () => {
    const features = [withGuard(() => Promise.reject(new Error('No session')))];
    const app = await startRouterApp({ url: '/content/a', features });
    expect(app.text()).not.toBe('');
    expect([app.location.url, app.errors.length]).toEqual(['/content/a', 1]);
  });

  it('that answer after the Router has gone elsewhere change nothing', async () => {
    const late = later<boolean>();
    const routes = [about, { path: 'help', component: About }, traversalRoute({ path: 'content' })];
    const app = await startRouterApp({ routes, features: [withGuard(() => late.promise)] });
    await app.clickUrl('/content/a');
    await app.clickAddress('/x');
    await app.clickUrl('/help');
    late.resolve(true);
    await app.settle();
    expect([app.location.urls, app.backend.requested]).toEqual([['/about', '/help'], []]);
  });

  for (const from of ['/about', '/content/x']) {
    it(`let canLeave refuse a link and Back to ${from}, and keep the history`, async () => {
      const app = await startRouterApp({ url: from, routerFeatures: keepsHistory });
      await app.clickAddress('/a');
      app.views.asked.length = 0;
      app.views.mayLeave = Promise.resolve(false);
      await app.clickUrl(from);
      await app.move(-1);
      await app.settle();
      expect([app.text(), app.location.url]).toEqual(['Page A', '/content/a']);
      expect([app.location.urls, app.views.asked]).toEqual([
        [from, '/content/a'],
        ['A', 'A'],
      ]);

      app.views.mayLeave = true;
      await app.move(-1);
      expect(app.router.url).toBe(from);
    });
  }
});
