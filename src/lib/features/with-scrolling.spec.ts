import { PlatformLocation } from '@angular/common';
import { Component, signal } from '@angular/core';
import {
  answer,
  injectContext,
  ScrollingOptions,
  TraverserActions,
  TraverserOutlet,
  TraverserTile,
  withScrolling,
  withTiles,
} from 'ngrx-traverser';
import { destroyApp, frames, onServer } from '../../specs/browser';
import { App, AppOptions, PageView, startApp } from '../../specs/harness';

/** Stands for data that a view loads by itself. */
const hasData = signal(true);
const hasOutlet = signal(true);

@Component({
  selector: 'spec-long',
  styles: ':host { display: block } div { height: 2000px } p { margin: 0; height: 20px }',
  template: `
    <p>{{ context().title }}</p>
    @if (hasData() && !context().isShort) {
      <div></div>
      <p id="part"></p>
      <p id="größe 5%"></p>
      <p id="spaced" style="scroll-margin-top: 30px"></p>
      <p><a name="old" style="display: block">Old</a></p>
      <details>
        <summary>More</summary>
        <p id="folded"></p>
      </details>
      <div></div>
      <div></div>
    }
  `,
})
class LongView {
  readonly context = injectContext();
  readonly hasData = hasData;
}

@Component({
  selector: 'spec-layout',
  imports: [TraverserOutlet, TraverserTile],
  template: `
    <main>
      @if (hasOutlet()) {
        <traverser-outlet />
      }
    </main>
    <traverser-tile name="side" noUpdateOnTraverse />
  `,
})
class Layout {
  readonly hasOutlet = hasOutlet;
}

function start(options: AppOptions = {}, scrolling?: ScrollingOptions) {
  return startApp({
    url: '/a',
    root: Layout,
    resources: { '/short': { isShort: true } },
    views: [{ for: '*', component: LongView }],
    features: [
      withScrolling(scrolling),
      withTiles([{ name: 'side', for: '*', component: PageView }]),
    ],
    ...options,
  });
}

async function scroll(top: number) {
  window.scrollTo(0, top);
  await frames();
}

async function move(app: App, distance: number) {
  app.location.historyGo(distance);
  await app.settle();
}

async function bringData(app: App) {
  hasData.set(true);
  await app.settle();
  await frames();
}

const topOf = (selector: string) =>
  Math.round(document.querySelector(selector)!.getBoundingClientRect().top) + 0;

describe('withScrolling', () => {
  beforeEach(() => {
    hasData.set(true);
    hasOutlet.set(true);
    sessionStorage.clear();
    window.scrollTo(0, 0);
  });

  for (const address of ['/x', '?page=2', '#top', '/a']) {
    it(`starts ${address} at the top`, async () => {
      const app = await start();
      await scroll(500);
      await app.go(address);
      expect(scrollY).toBe(0);
    });
  }

  it('leaves the old page where it is until the new one shows', async () => {
    const app = await start();
    await scroll(500);
    app.backend.isManual = true;
    await app.dispatch(new TraverserActions.Traverse('/x'));
    expect(scrollY).toBe(500);
  });

  for (const [fragment, selector, top] of [
    ['part', '#part', 0],
    ['größe 5%', '[id^=grö]', 0],
    ['gr%C3%B6%C3%9Fe%205%25', '[id^=grö]', 0],
    ['spaced', '#spaced', 30],
    ['old', '[name=old]', 0],
    ['folded', '[open] #folded', 0],
  ] as const) {
    it(`goes to #${fragment}`, async () => {
      const app = await start();
      await app.go(`/x#${fragment}`);
      expect(topOf(selector)).toBeCloseTo(top, -0.5);
    });
  }

  it("goes to the first page's fragment", async () => {
    await start({ url: '/a#part' });
    expect(topOf('#part')).toBe(0);
  });

  it('adds the offset to scroll-margin, and leaves the element as it was', async () => {
    const app = await start({}, { offset: () => 50 });
    await app.go('#spaced');
    expect(topOf('#spaced')).toBe(80);
    expect(document.getElementById('spaced')!.style.scrollMarginTop).toBe('30px');
    await app.go('#part');
    expect(topOf('#part')).toBe(50);
    expect(document.getElementById('part')!.hasAttribute('style')).toBeFalse();
  });

  it('goes to a fragment again on a second click', async () => {
    const app = await start({ url: '/a#part' });
    await scroll(100);
    await app.go('#part');
    expect(topOf('#part')).toBe(0);
  });

  it('stays for a fragment that names nothing, or cannot be decoded', async () => {
    const app = await start();
    await scroll(500);
    await app.go('#%E9');
    expect([scrollY, app.errors]).toEqual([500, []]);
  });

  it("waits for a fragment's element", async () => {
    const app = await start();
    hasData.set(false);
    await app.go('/x#part');
    await frames();
    await bringData(app);
    expect(topOf('#part')).toBe(0);
  });

  it('restores each entry on Back and Forward, also where two have one address', async () => {
    const app = await start();
    await scroll(300);
    await app.go('/short');
    await app.go('/a');
    expect(scrollY).toBe(0);
    await scroll(700);

    await move(app, -2);
    expect(scrollY).toBe(300);
    await move(app, 2);
    expect(scrollY).toBe(700);
  });

  it('keeps the last bit of scrolling before a click', async () => {
    const app = await start();
    window.scrollTo(0, 420);
    await app.go('/short');
    await move(app, -1);
    expect(scrollY).toBe(420);
  });

  it('prefers where the person was to the fragment', async () => {
    const app = await start({ url: '/a#part' });
    await scroll(100);
    await app.go('#spaced');
    await move(app, -1);
    expect(scrollY).toBe(100);
  });

  it('starts at the top in an entry that takes the place of a forward one', async () => {
    const app = await start();
    await app.go('/x');
    await scroll(600);
    await move(app, -1);
    await app.go('/x');
    expect(scrollY).toBe(0);
  });

  it('credits scrolling during a slow Back to the page on show', async () => {
    const app = await start();
    await scroll(300);
    await app.go('/x');
    app.backend.isManual = true;
    await move(app, -1);
    await scroll(900);
    app.backend.isManual = false;
    app.backend.call('/a').answer();
    await app.settle();
    expect(scrollY).toBe(300);
    await move(app, 1);
    expect(scrollY).toBe(900);
  });

  describe('back on a page whose data is late', () => {
    let app: App;
    beforeEach(async () => {
      app = await start();
      await scroll(3000);
      await app.go('/x');
      hasData.set(false);
      await move(app, -1);
      await frames();
    });

    it('restores once the page is tall enough', async () => {
      expect(scrollY).toBeLessThan(3000);
      await bringData(app);
      expect(scrollY).toBe(3000);
    });

    for (const event of [
      new WheelEvent('wheel', { deltaY: 10 }),
      new KeyboardEvent('keydown', { key: 'PageDown' }),
      new Event('touchmove'),
    ]) {
      it(`gives up at ${event.type}`, async () => {
        const top = scrollY;
        document.body.dispatchEvent(event);
        await bringData(app);
        expect(scrollY).toBe(top);
      });
    }

    it('gives up when anything else scrolls', async () => {
      app.element.style.cssText = 'display: block; min-height: 2000px';
      await frames();
      await scroll(40);
      await bringData(app);
      expect(scrollY).toBe(40);
    });

    it('gives up at the next navigation, but keeps the position for later', async () => {
      await move(app, 1);
      await bringData(app);
      expect(scrollY).toBe(0);
      await move(app, -1);
      expect(scrollY).toBe(3000);
    });

    it('gives up when the application is destroyed', async () => {
      destroyApp();
      const scrollTo = spyOn(document.documentElement, 'scrollTo');
      await frames();
      expect(scrollTo).not.toHaveBeenCalled();
    });
  });

  it('holds the position while a picture above it is still to load', async () => {
    const app = await start();
    const picture = document.createElement('div');
    app.element.prepend(picture);
    picture.style.height = '200px';
    await scroll(2100);
    await app.go('/x');
    picture.style.height = '0';
    await move(app, -1);
    await frames();
    picture.style.height = '200px';
    await frames();
    expect(scrollY).toBe(2100);
  });

  it('restores after a reload', async () => {
    const { location } = await start();
    await scroll(800);
    window.dispatchEvent(new Event('pagehide'));
    destroyApp();
    window.scrollTo(0, 0);

    hasData.set(false);
    const app = await start({ providers: [{ provide: PlatformLocation, useValue: location }] });
    await bringData(app);
    expect(scrollY).toBe(800);
  });

  it('restores when the browser shows the cached document at its top', async () => {
    await start();
    await scroll(800);
    window.dispatchEvent(new Event('pagehide'));
    window.scrollTo(0, 0);
    document.dispatchEvent(new Event('visibilitychange'));
    window.dispatchEvent(new Event('pageshow'));
    expect(scrollY).toBe(800);
  });

  for (const [gesture, end] of [
    [undefined, 800],
    ['touchmove', 2020],
  ] as const) {
    it(`ends at ${end} when a reloaded document jumps to its fragment after ${gesture ?? 'no gesture'}`, async () => {
      const { location } = await start({ url: '/a#part' });
      await scroll(800);
      window.dispatchEvent(new Event('pagehide'));
      destroyApp();

      spyOnProperty(document, 'readyState').and.returnValue('interactive');
      await start({ providers: [{ provide: PlatformLocation, useValue: location }] });
      if (gesture) document.body.dispatchEvent(new Event(gesture));
      await scroll(2020);
      window.dispatchEvent(new Event('pageshow'));
      expect(scrollY).toBe(end);
    });
  }

  it('restores in an outlet that comes back, as after a page of another router', async () => {
    const app = await start();
    await scroll(800);
    hasOutlet.set(false);
    await app.settle();
    await frames();
    await app.traverser.traverseHere();
    hasOutlet.set(true);
    await app.settle();
    expect(scrollY).toBe(800);
  });

  const stills: Record<string, (app: App) => unknown> = {
    'a refresh': (app) => app.traverser.traverseHere(),
    'a reset': (app) => app.dispatch(new TraverserActions.CleanTraverserResources(['/a'])),
    'an update': (app) =>
      app.dispatch(
        new TraverserActions.UpdateTraverserResource({ path: '/a', changes: { title: 'New' } }),
      ),
    'the address on show, with replace': (app) => app.go('/a', { replace: true }),
    'a tile': (app) => app.traverser.loadTile('side', '/x#part'),
    'a query that replaces': (app) => app.go('?q=1', { replace: true }),
    'a refresh that finds the page moved': (app) => {
      app.backend.resources['/a'] = answer({ title: 'Moved' }, { url: '/x' });
      return app.dispatch(new TraverserActions.CleanTraverserResources(['/a']));
    },
  };
  for (const [name, act] of Object.entries(stills)) {
    it(`does not scroll for ${name}`, async () => {
      const app = await start({ url: '/a#part' });
      await scroll(500);
      await act(app);
      await app.settle();
      await frames();
      expect([scrollY, app.errors]).toEqual([500, []]);
    });
  }

  it('scrolls a container in place of the document', async () => {
    const app = await start({}, { container: 'main' });
    const main = app.element.querySelector('main')!;
    main.style.cssText = 'height: 100px; overflow: auto';
    main.scrollTop = 640;
    await app.go('/x');
    expect(main.scrollTop).toBe(0);
    await move(app, -1);
    expect(main.scrollTop).toBe(640);
  });

  it('works with a storage that is spoilt or full', async () => {
    sessionStorage.setItem('ngrx-traverser:scroll', '[1, null]');
    const setItem = spyOn(Storage.prototype, 'setItem').and.throwError('full');
    const app = await start();
    window.dispatchEvent(new Event('pagehide'));
    await app.go('#part');
    expect(setItem).toHaveBeenCalled();
    expect([topOf('#part'), app.errors]).toEqual([0, []]);
  });

  it('hands scrolling back to the browser when the application is destroyed', async () => {
    await start();
    expect(history.scrollRestoration).toBe('manual');
    destroyApp();
    window.dispatchEvent(new Event('pagehide'));
    expect([history.scrollRestoration, sessionStorage.length]).toEqual(['auto', 0]);
  });

  it('does nothing on a server', async () => {
    await start({ url: '/a#part', providers: [onServer] });
    expect([scrollY, history.scrollRestoration]).toEqual([0, 'auto']);
  });

  it('refuses an offset that is no amount', () => {
    expect(() => withScrolling({ offset: NaN })).toThrowError(/TRV010: offset is NaN/);
  });
});

describe('withScrolling in a DOM that cannot scroll', () => {
  it('does nothing, and reports no error', async () => {
    const root = document.documentElement;
    Object.defineProperty(root, 'scrollTo', { value: undefined, configurable: true });
    try {
      const app = await startApp({ features: [withScrolling()] });
      await app.go('/x');
      expect([app.text(), app.errors]).toEqual(['Page X', []]);
    } finally {
      Reflect.deleteProperty(root, 'scrollTo');
    }
  });
});
