import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  answer,
  PrefetchMode,
  PrefetchOptions,
  TraverserActions,
  TraverserButton,
  TraverserLink,
  TraverserOutlet,
  withCache,
  withPermissions,
  withPrefetch,
} from 'ngrx-traverser';
import {
  becomesStable,
  onServer,
  pass,
  trackBackground,
  useFakeClock,
} from '../../specs/background';
import { httpError } from '../../specs/fake-backend';
import { AppOptions, EditView, FolderView, PageView, startApp } from '../../specs/harness';

@Component({
  selector: 'spec-links',
  imports: [TraverserOutlet, TraverserLink, TraverserButton],
  template: `
    <main><traverser-outlet /></main>
    <nav style="position: fixed; left: 0" [style.top]="top()">
      @for (address of addresses(); track address) {
        <a [traverseTo]="address" [prefetch]="mode()" [title]="address"><b>link</b></a>
      }
      <button traverseTo="/a/c" title="button">button</button>
      <a traverseTo="/a/c" target="_blank" title="new tab">new tab</a>
    </nav>
  `,
})
class Links {
  readonly addresses = signal<string[]>([]);
  readonly mode = signal<PrefetchMode | undefined>(undefined);
  readonly top = signal('-1000px');
}

const SIX = ['/1', '/2', '/3', '/4', '/5', '/6'];

async function start(addresses: string[], options: AppOptions & PrefetchOptions = {}) {
  const features = [withPrefetch(options), ...(options.features ?? [])];
  const app = await startApp({ ...options, root: Links, features });
  const root = app.fixture.componentInstance as Links;
  root.addresses.set(addresses);
  await app.settle();
  app.backend.calls.length = 0;

  const link = (title: string) => app.element.querySelector<HTMLElement>(`[title="${title}"]`)!;
  const fire = async (type: string, title?: string) => {
    const target = title ? (link(title).firstElementChild ?? link(title)) : app.element;
    target.dispatchEvent(new PointerEvent(type, { bubbles: true }));
    await app.settle();
  };
  const click = async (title: string) => {
    link(title).click();
    await app.settle();
  };
  /** Moves the links, and waits until observers have been told. */
  const scrollTo = async (top: string) => {
    root.top.set(top);
    await app.settle();
    for (let frame = 0; frame < 2; frame++) {
      await new Promise<void>((resolve) => {
        const observer = new IntersectionObserver(() => resolve(observer.disconnect()));
        observer.observe(app.element);
      });
    }
    await app.settle();
  };
  return { ...app, root, fire, click, scrollTo, focus: (title: string) => fire('focusin', title) };
}

describe('withPrefetch', () => {
  describe('on intent', () => {
    useFakeClock();

    it('loads once the pointer has rested on a link, and does not navigate', async () => {
      const app = await start(['/x']);
      await app.fire('pointerover', '/x');
      await pass(app, 49);
      expect(app.backend.requested).toEqual([]);
      await pass(app, 1);
      expect(app.backend.requested).toEqual(['/x']);
      expect([app.text('main'), app.location.url]).toEqual(['Folder Home', '/']);
    });

    for (const exit of ['pointerover', 'pointerout']) {
      it(`loads nothing for a pointer that passes by, as ${exit} tells`, async () => {
        const app = await start(['/x']);
        await app.fire('pointerover', '/x');
        await app.fire(exit);
        await pass(app, 1000);
        expect(app.backend.requested).toEqual([]);
      });
    }

    it('loads at once on focus and on touch, for anchors and buttons', async () => {
      const app = await start(['/x']);
      await app.focus('/x');
      await app.fire('pointerdown', 'button');
      expect(app.backend.requested).toEqual(['/x', '/a/c']);
    });

    it('passes over the page on show, bad and external addresses, and a new tab', async () => {
      const addresses = ['/', '#top', '/caf%E9', 'mailto:a@app.test'];
      const app = await start(addresses);
      for (const title of [...addresses, 'new tab']) await app.focus(title);
      expect([app.backend.requested, app.errors]).toEqual([[], []]);
    });

    it('lets a link opt out, and in', async () => {
      const app = await start(['/x', '/a'], { mode: 'none' });
      await app.focus('/x');
      app.root.mode.set('intent');
      await app.settle();
      await app.focus('/a');
      app.root.mode.set('none');
      await app.settle();
      await app.focus('/x');
      expect(app.backend.requested).toEqual(['/a']);
    });

    it('loads nothing under Save-Data', async () => {
      // Only Chromium has the property, so it cannot be spied on.
      const value = { saveData: true };
      Object.defineProperty(navigator, 'connection', { value, configurable: true });
      try {
        const app = await start(['/x']);
        await app.focus('/x');
        expect(app.backend.requested).toEqual([]);
      } finally {
        Reflect.deleteProperty(navigator, 'connection');
      }
    });

    it('waits for a navigation that is under way', async () => {
      const app = await start(['/x']);
      app.backend.isManual = true;
      await app.dispatch(new TraverserActions.Traverse('/a'));
      await app.focus('/x');
      expect(app.backend.requested).toEqual(['/a']);
      app.backend.call('/a').answer();
      expect(app.backend.requested).toEqual(['/a', '/x']);
    });

    it('keeps a failure quiet, and leaves the click its own try', async () => {
      const app = await start(['/x'], { resources: { '/x': httpError(500) } });
      await app.fire('pointerdown', '/x');
      await app.focus('/x');
      expect([app.text('main'), app.errors]).toEqual(['Folder Home', []]);
      app.backend.resources['/x'] = { type: 'Page', title: 'X' };
      await app.click('/x');
      expect([app.text('main'), app.backend.requested]).toEqual(['Page X', ['/x', '/x']]);
    });
  });

  describe('and the click', () => {
    useFakeClock();

    it('takes over the request in flight', async () => {
      const app = await start(['/x']);
      app.backend.isManual = true;
      await app.focus('/x');
      await app.click('/x');
      app.backend.call('/x').answer();
      await app.settle();
      expect([app.text('main'), app.backend.requested]).toEqual(['Page X', ['/x']]);
    });

    for (const maxAge of [undefined, 0]) {
      it(`uses the answer once, with a maxAge of ${maxAge}`, async () => {
        const app = await start(['/x'], { features: [withCache({ maxAge })] });
        await app.focus('/x');
        await pass(app, 9999);
        await app.click('/x');
        expect([app.text('main'), app.backend.requested]).toEqual(['Page X', ['/x']]);
        await app.click('/x');
        expect(app.backend.requested).toEqual(['/x', '/x']);
      });
    }

    it('asks again when it comes late', async () => {
      const app = await start(['/x']);
      await app.focus('/x');
      await pass(app, 10_000);
      await app.click('/x');
      expect(app.backend.requested).toEqual(['/x', '/x']);
    });

    for (const action of [
      new TraverserActions.CleanTraverserResources(['/x']),
      new TraverserActions.ResetTraverser(),
    ]) {
      it(`asks again after ${action.type}`, async () => {
        const app = await start(['/x']);
        await app.focus('/x');
        await app.dispatch(action);
        app.backend.resources['/x'] = { type: 'Page', title: 'New' };
        await app.click('/x');
        expect(app.text('main')).toBe('Page New');
      });
    }

    it('gains no time from a prefetch that the cache answered', async () => {
      const app = await start(['/x'], { features: [withCache({ maxAge: 1000 })] });
      await app.dispatch(new TraverserActions.LoadResource('/x'));
      await app.focus('/x');
      expect(app.backend.requested).toEqual(['/x']);
      await pass(app, 1000);
      await app.click('/x');
      expect(app.backend.requested).toEqual(['/x', '/x']);
    });

    it('finds a stale key refreshed', async () => {
      const app = await start(['/x'], { features: [withCache({ staleWhileRevalidate: true })] });
      await app.dispatch(new TraverserActions.LoadResource('/x'));
      app.backend.isManual = true;
      await app.focus('/x');
      app.backend.call('/x').answer({ type: 'Page', title: 'New' });
      await app.click('/x');
      expect([app.text('main'), app.backend.open]).toEqual(['Page New', []]);
    });

    for (const [context, requests] of [
      [undefined, ['/old', '/x']],
      [{ type: 'Page', title: 'X' }, ['/old']],
    ] as const) {
      it(`follows a redirect ${context ? 'with' : 'without'} a context for nothing`, async () => {
        const app = await start(['/old'], {
          resources: { '/old': answer(context, { url: '/x' }) },
        });
        await app.focus('/old');
        await app.click('/old');
        expect([app.text('main'), app.location.url]).toEqual(['Page X', '/x']);
        expect(app.backend.requested).toEqual(requests);
      });
    }
  });

  describe('and lazy views', () => {
    async function startLazy(address: string, isAllowed = true) {
      const loadComponent = jasmine.createSpy().and.resolveTo(EditView);
      const app = await start([address], {
        views: [
          { for: 'Folder', component: FolderView },
          { for: 'Page', component: PageView },
          { name: 'edit', for: '*', loadComponent, permission: 'edit' },
        ],
        features: [withPermissions(() => isAllowed)],
      });
      return { ...app, loadComponent };
    }

    for (const [address, requests] of [
      ['/x/@@edit', ['/x']],
      ['@@edit', []],
    ] as const) {
      it(`loads the chunk for ${address}`, async () => {
        const app = await startLazy(address);
        await app.focus(address);
        expect(app.loadComponent).toHaveBeenCalledTimes(1);
        await app.click(address);
        expect(app.text('main')).toContain('Edit');
        expect(app.loadComponent).toHaveBeenCalledTimes(1);
        expect(app.backend.requested).toEqual(requests);
      });
    }

    it('loads no chunk for a view that permissions refuse', async () => {
      const app = await startLazy('/x/@@edit', false);
      await app.focus('/x/@@edit');
      expect(app.backend.requested).toEqual(['/x']);
      expect(app.loadComponent).not.toHaveBeenCalled();
    });

    it('leaves a chunk that fails to the click', async () => {
      const app = await startLazy('/x/@@edit');
      app.loadComponent.and.rejectWith(new Error('offline'));
      await app.focus('/x/@@edit');
      app.loadComponent.and.resolveTo(EditView);
      await app.click('/x/@@edit');
      expect([app.text('main'), app.errors]).toEqual(['Edit X', []]);
    });
  });

  describe('on coming into view', () => {
    async function showSix() {
      const app = await start(SIX);
      app.backend.isManual = true;
      app.root.mode.set('visible');
      await app.scrollTo('-1000px');
      expect(app.backend.requested).toEqual([]);
      await app.scrollTo('0');
      const answerAll = async () => {
        while (app.backend.open.length) {
          app.backend.open[0].answer({ type: 'Page' });
          await app.settle();
        }
      };
      return { ...app, answerAll };
    }

    it('loads four at a time, and each link once', async () => {
      const app = await showSix();
      expect(app.backend.requested).toEqual(SIX.slice(0, 4));
      app.backend.call('/2').fail(httpError(500));
      await app.settle();
      expect(app.backend.requested).toEqual(SIX.slice(0, 5));
      await app.answerAll();
      await app.scrollTo('-1000px');
      await app.scrollTo('0');
      expect(app.backend.requested).toEqual(SIX);
    });

    it('puts a link that is meant first, and a click before all', async () => {
      const app = await showSix();
      await app.focus('/6');
      await app.click('button');
      await app.answerAll();
      expect(app.backend.requested.slice(4)).toEqual(['/a/c', '/6', '/5']);
    });

    it('forgets a waiting link that leaves the viewport, until it returns', async () => {
      const app = await showSix();
      await app.scrollTo('-1000px');
      await app.answerAll();
      expect(app.backend.calls.length).toBe(4);
      await app.scrollTo('0');
      expect(app.backend.requested).toEqual(SIX);
    });

    it('forgets a waiting link that is destroyed', async () => {
      const app = await showSix();
      app.root.addresses.set([]);
      await app.settle();
      await app.answerAll();
      expect(app.backend.calls.length).toBe(4);
    });
  });

  it('lets the application become stable, and ends all that it does with it', async () => {
    const background = trackBackground();
    const disconnect = spyOn(IntersectionObserver.prototype, 'disconnect').and.callThrough();
    const app = await start(SIX, { mode: 'visible', delay: 600_000 });
    await app.fire('pointerover', '/1');
    expect(await becomesStable()).toBeTrue();
    expect(background()).toEqual(['focusin', 'pointerdown', 'pointerout', 'pointerover', 'timer']);
    TestBed.resetTestingModule();
    expect(background()).toEqual([]);
    expect(disconnect).toHaveBeenCalledTimes(1);
  });

  it('watches nothing on a server', async () => {
    const background = trackBackground();
    const observe = spyOn(IntersectionObserver.prototype, 'observe');
    await start(SIX, { mode: 'visible', providers: [onServer] });
    expect(background()).toEqual([]);
    expect(observe).not.toHaveBeenCalled();
  });

  it('leaves the input idle without the feature', async () => {
    const background = trackBackground();
    const app = await startApp({ root: Links });
    const root = app.fixture.componentInstance as Links;
    root.mode.set('intent');
    root.addresses.set(['/x']);
    await app.settle();
    app.element.querySelector('a')!.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    expect([app.backend.requested, background()]).toEqual([['/'], []]);
  });

  it('refuses options that it does not know', () => {
    expect(() => withPrefetch({ mode: 'hover' as never })).toThrowError(/TRV101: mode is "hover"/);
    expect(() => withPrefetch({ keepFor: -1 })).toThrowError(/TRV010: keepFor/);
  });
});
