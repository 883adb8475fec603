import {
  APP_BASE_HREF,
  HashLocationStrategy,
  LocationStrategy,
  NoTrailingSlashPathLocationStrategy,
  PlatformLocation,
  TrailingSlashPathLocationStrategy,
} from '@angular/common';
import { Component, NgZone } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideStoreDevtools, StoreDevtools } from '@ngrx/store-devtools';
import {
  NAVIGATION_PREFIX,
  TraverserOutlet,
  TraverserSelectors,
  TraverserTile,
  withScrolling,
  withTiles,
} from 'ngrx-traverser';
import { BehaviorSubject, firstValueFrom } from 'rxjs';
import { becomesStable, pass, useFakeClock } from '../../specs/background';
import { destroyApp } from '../../specs/browser';
import { FakeLocation } from '../../specs/fake-location';
import { App, EditView, startApp } from '../../specs/harness';

const prefixed = (prefix: string) => ({
  provide: NAVIGATION_PREFIX,
  useValue: new BehaviorSubject(prefix),
});

async function move(app: App, distance: number) {
  app.location.historyGo(distance);
  await app.settle();
  await app.settle();
}

describe('the history', () => {
  for (const [name, providers, lead] of [
    ['paths', [], ''],
    ['hashes', [{ provide: LocationStrategy, useClass: HashLocationStrategy }], '/#'],
  ] as const) {
    describe(`with ${name}`, () => {
      const start = (url: string) => startApp({ url: lead + url, providers: [...providers] });
      const urls = (...list: string[]) => list.map((url) => lead + url);

      it('opens a deep link, and goes Back and Forward with one request each', async () => {
        const app = await start('/a/b/@@edit?q=1');
        expect(app.text()).toBe('Edit B');
        await app.go('/x#part');
        await move(app, -1);
        expect(app.text()).toBe('Edit B');
        await move(app, 1);
        expect([app.text(), app.traverser.target.value.fragment]).toEqual(['Page X', 'part']);
        expect(app.location.urls).toEqual(urls('/a/b/@@edit?q=1', '/x#part'));
        expect(app.backend.requested).toEqual(['/a/b?q=1', '/x', '/a/b?q=1', '/x']);
      });

      for (const when of ['at once', 'late']) {
        it(`is left as it was by a guard that refuses a move ${when}`, async () => {
          const app = await start('/');
          for (const path of ['/a', '/a/b', '/x']) await app.go(path);
          await move(app, -1);
          let asked = 0;
          const guard = app.traverser.beforeTraverse.subscribe(([answer]) => {
            asked++;
            if (when === 'late') setTimeout(() => answer.next(false));
            else answer.next(false);
          });
          await move(app, -2);
          await move(app, 1);
          expect([asked, app.location.index, app.text()]).toEqual([2, 2, 'Page B']);
          expect(app.location.urls).toEqual(urls('/', '/a', '/a/b', '/x'));

          guard.unsubscribe();
          await move(app, -1);
          expect(app.text()).toBe('Folder A');
        });
      }
    });
  }

  it('replaces on request, for the same URL, and to spell the first URL canonically', async () => {
    const app = await startApp({ url: '//a/' });
    await app.go('/x');
    await app.go('/a/b?q=a b', { replace: true });
    await app.go('/a/b?q=a b');
    expect(app.location.urls).toEqual(['/a', '/a/b?q=a%20b']);
  });

  for (const useClass of [
    HashLocationStrategy,
    NoTrailingSlashPathLocationStrategy,
    TrailingSlashPathLocationStrategy,
  ]) {
    it(`adds no entry for the address on show under ${useClass.name}`, async () => {
      const app = await startApp({ providers: [{ provide: LocationStrategy, useClass }] });
      const addresses = ['/', '/a', '/a?q=é/', '/a?q=é', '/a/@@edit#x', '/?q=1'];
      for (const address of addresses) for (const each of [address, address]) await app.go(each);
      expect(app.location.urls.length).toBe(addresses.length);
    });
  }

  it('is written once a navigation, under withScrolling too', async () => {
    const app = await startApp({ features: [withScrolling()] });
    for (const path of ['/a', '/x']) await app.go(path);
    await move(app, -1);
    expect(app.location.writes).toBe(4);
  });

  it('stays as it is for traverse(path, false), until traverseHere', async () => {
    const app = await startApp({ url: '/a?q=1' });
    await app.go('/x', false);
    expect([app.text(), app.location.urls]).toEqual(['Page X', ['/a?q=1']]);
    await app.traverser.traverseHere(false);
    await app.traverser.traverseHere();
    expect([app.backend.requested, app.location.urls]).toEqual([
      ['/a?q=1', '/x', '/a', '/a?q=1'],
      ['/a?q=1'],
    ]);
  });

  it('needs no request between fragments, typed or revisited', async () => {
    const app = await startApp({ url: '/x' });
    app.location.typeHash('#one');
    await app.settle();
    expect(app.traverser.target.value.fragment).toBe('one');
    await move(app, -1);
    expect([app.traverser.target.value.fragment, app.backend.requested]).toEqual(['', ['/x']]);
    expect(app.location.urls).toEqual(['/x', '/x#one']);
  });

  it('keeps an entry that Back had reached when a click supersedes its load', async () => {
    const app = await startApp();
    await app.go('/a');
    app.backend.isManual = true;
    await move(app, -1);
    app.backend.isManual = false;
    await app.go('/x');
    expect(app.location.urls).toEqual(['/', '/x']);
  });

  it('keeps the entry of the page on show when a click supersedes its reload', async () => {
    const app = await startApp({ url: '/a' });
    app.backend.isManual = true;
    void app.traverser.traverse('/a');
    void app.traverser.traverse('/x');
    expect(app.location.urls).toEqual(['/a', '/x']);
  });

  it('gives up the first entry where its page was never shown', async () => {
    const app = await startApp({ url: '/a', isManual: true });
    void app.traverser.traverse('/x');
    expect(app.location.urls).toEqual(['/x']);
  });

  it('lets Back abort a navigation that is loading', async () => {
    const app = await startApp();
    app.backend.isManual = true;
    const outcome = app.traverser.traverse('/x');
    await move(app, -1);
    expect([await outcome, app.backend.open, app.text()]).toEqual([
      { status: 'cancelled' },
      [],
      'Folder Home',
    ]);
  });

  it('returns to the page on show when a guard refuses what superseded a load', async () => {
    const app = await startApp();
    app.backend.isManual = true;
    void app.traverser.traverse('/a');
    app.traverser.beforeTraverse.subscribe(([answer]) => answer.next(false));
    await app.go('/x');
    expect([app.location.url, app.text()]).toEqual(['/', 'Folder Home']);
  });

  it('lets a guard refuse Back and navigate elsewhere in one breath', async () => {
    const app = await startApp();
    await app.go('/a');
    app.traverser.beforeTraverse.subscribe(([answer, path]) => {
      answer.next(path !== '/');
      if (path === '/') void app.traverser.traverse('/x');
    });
    await move(app, -1);
    expect([app.text(), app.location.url]).toEqual(['Page X', '/x']);
    expect(app.location.urls).toEqual(['/', '/a', '/x']);
  });

  it("keeps an application's own history.state, and a final index.html", async () => {
    const app = await startApp({
      url: '/a/index.html',
      resources: { '/a/index.html': { type: 'Page', title: 'I' } },
    });
    app.location.replaceState(
      { ...Object(app.location.getState()), mine: 1 },
      '',
      app.location.url,
    );
    await app.traverser.traverseHere();
    expect([app.text(), Object(app.location.getState()).mine]).toEqual(['Page I', 1]);
  });

  it('cuts base href and prefix from the location, by whole segments, and from nothing else', async () => {
    const app = await startApp({
      url: '/app/fr/a',
      providers: [{ provide: APP_BASE_HREF, useValue: '/app/' }, prefixed('/fr')],
    });
    for (const path of ['/fr/x', '/app', '/french', '/']) await app.go(path);
    await move(app, -3);
    expect(app.backend.requested).toEqual(['/a', '/fr/x', '/app', '/french', '/', '/fr/x']);
    expect(app.location.urls).toEqual([
      '/app/fr/a',
      '/app/fr/fr/x',
      '/app/fr/app',
      '/app/fr/french',
      '/app/fr',
    ]);
  });

  it('follows a prefix that changes, and still understands the older entries', async () => {
    const app = await startApp({ url: '/en/a', providers: [prefixed('/en')] });
    app.traverser.setPrefix('français/');
    expect(app.traverser.getPrefix()).toBe('français/');
    expect(app.select(TraverserSelectors.getPrefixedPath)).toBe('/fran%C3%A7ais/a');
    expect(app.traverser.target.value.prefixedContextPath).toBe('/fran%C3%A7ais/a');
    await app.go('/x');
    await move(app, -1);
    expect([app.text(), app.location.urls]).toEqual([
      'Folder A',
      ['/fran%C3%A7ais/a', '/fran%C3%A7ais/x'],
    ]);
  });
});

for (const refusal of ['throws', 'ignores'] as const) {
  describe(`while the browser ${refusal} writes to the history`, () => {
    let app: App;
    let warn: jasmine.Spy;
    const allow = () => {
      app.location.refusal = undefined;
      return pass(app, 500);
    };

    useFakeClock();
    beforeEach(async () => {
      warn = spyOn(console, 'warn');
      app = await startApp({ features: [withScrolling()] });
      app.location.schedule = queueMicrotask.bind(window);
      await app.go('/a');
      app.location.refusal = refusal;
    });

    it('pages show, and the URL catches up in one new entry', async () => {
      await app.go('/x');
      await app.go('/a/b');
      await app.go('?q=1', { replace: true });
      await app.traverser.traverseHere();
      await pass(app, 10_000);
      expect([app.text(), app.location.url, app.errors]).toEqual(['Page B', '/a', []]);
      expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/refused to write the URL .x,/));

      await allow();
      expect(app.location.urls).toEqual(['/', '/a', '/a/b?q=1']);
      app.traverser.beforeTraverse.subscribe(([answer]) => answer.next(false));
      await move(app, -2);
      expect([app.location.index, app.location.urls.length]).toEqual([2, 3]);
    });

    it('Back drops the write that was still to be made', async () => {
      await app.go('/x');
      await move(app, -1);
      await allow();
      expect([app.text(), app.location.urls]).toEqual(['Folder Home', ['/', '/a']]);
    });

    it('a refused Back ends at the URL of the page on show', async () => {
      await app.go('/x');
      app.traverser.beforeTraverse.subscribe(([answer]) => answer.next(false));
      await move(app, -1);
      await allow();
      expect([app.text(), app.location.url]).toEqual(['Page X', '/x']);
    });

    it('the application becomes stable, and writes nothing once it is destroyed', async () => {
      await app.go('/x');
      expect(await becomesStable()).toBeTrue();
      destroyApp();
      app.location.refusal = undefined;
      jasmine.clock().tick(1000);
      expect(app.location.url).toBe('/a');
    });

    it('the first page shows, and the attempts end after a minute', async () => {
      destroyApp();
      const location = Object.assign(new FakeLocation('/x'), { refusal });
      app = await startApp({
        features: [withScrolling()],
        providers: [{ provide: PlatformLocation, useValue: location }],
      });
      await pass(app, 60_000);
      location.writes = 0;
      await pass(app, 60_000);
      expect([app.text(), app.errors, location.writes]).toEqual(['Page X', [], 0]);
    });
  });
}

describe('a jump in Redux DevTools', () => {
  @Component({
    selector: 'spec-shell',
    imports: [TraverserOutlet, TraverserTile],
    template: '<traverser-outlet />, <traverser-tile name="side" noUpdateOnTraverse />',
  })
  class Shell {}

  async function travel() {
    const app = await startApp({
      root: Shell,
      providers: [provideStoreDevtools()],
      features: [withTiles([{ name: 'side', for: '*', component: EditView }])],
    });
    const devtools = TestBed.inject(StoreDevtools);
    const now = async () => (await firstValueFrom(devtools.liftedState)).currentStateIndex;
    const jump = async (index: number) => {
      TestBed.inject(NgZone).run(() => devtools.jumpToState(index));
      await app.settle();
    };
    await app.go('/a');
    await app.traverser.loadTile('side', '/a/b');
    const past = await now();
    await app.go('/x');
    await app.traverser.loadTile('side', '/a/c');
    return { app, jump, past, present: await now() };
  }

  it('restores page, tiles and URL, both ways, with no request', async () => {
    const { app, jump, past, present } = await travel();
    const requests = app.backend.calls.length;
    await jump(past);
    expect([app.text(), app.location.url]).toEqual(['Folder A, Edit B', '/a']);
    await jump(present);
    expect([app.text(), app.location.url]).toEqual(['Page X, Edit C', '/x']);
    expect([app.backend.calls.length, app.errors]).toEqual([requests, []]);
  });

  it('leaves navigation working, from the page that it shows', async () => {
    const { app, jump, past } = await travel();
    await jump(past);
    expect(await app.go('b')).toEqual({ status: 'done' });
    expect([app.text('traverser-outlet'), app.location.url]).toEqual(['Page B', '/a/b']);
    await move(app, -1);
    expect([app.text('traverser-outlet'), app.errors]).toEqual(['Folder A', []]);
  });
});
