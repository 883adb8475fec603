import { TestBed } from '@angular/core/testing';
import {
  RevalidationOptions,
  TraverserActions,
  TraverseTo,
  withCache,
  withGuard,
  withRevalidation,
} from 'ngrx-traverser';
import { NEVER } from 'rxjs';
import {
  becomesStable,
  fakeTab,
  onServer,
  pass,
  trackBackground,
  useFakeClock,
} from '../../specs/background';
import { httpError } from '../../specs/fake-backend';
import { startApp } from '../../specs/harness';

/** `/a` is on show, and `/` is cached without a reader. */
async function start(options?: RevalidationOptions, maxAge?: number) {
  const tab = fakeTab();
  const guard = withGuard(({ path }) => path !== '/guarded' || NEVER);
  const app = await startApp({
    features: [withRevalidation(options), withCache({ maxAge }), guard],
  });
  await app.go('/a');
  app.backend.calls.length = 0;
  return { ...app, tab };
}

describe('withRevalidation', () => {
  describe('on the clock', () => {
    useFakeClock();

    for (const event of ['focus', 'online']) {
      it(`reloads the stale keys with readers, in place, on ${event}`, async () => {
        const app = await start({}, 1000);
        const view = app.element.querySelector('spec-folder');
        await pass(app, 1000);
        TraverseTo(app.store, '/x').subscribe();
        app.backend.resources['/a'] = { type: 'Folder', title: 'New' };
        app.tab.fire(event);
        await app.settle();

        expect(app.backend.requested).toEqual(['/x', '/a']);
        expect(app.backend.calls[1].reload).toBeTrue();
        expect(app.text()).toBe('Folder New');
        expect(app.element.querySelector('spec-folder')).toBe(view);
      });
    }

    it('asks once for each return to the tab, and not on leaving it', async () => {
      const { tab, backend } = await start();
      tab.hide();
      expect(backend.requested).toEqual([]);
      tab.show();
      expect(backend.requested).toEqual(['/a']);
      tab.hide();
      tab.show();
      expect(backend.requested).toEqual(['/a', '/a']);
    });

    it('takes the focus of a field for none of the tab', async () => {
      const app = await start();
      app.element.dispatchEvent(new FocusEvent('focus'));
      expect(app.backend.requested).toEqual([]);
    });

    it('takes a click out of an iframe for no return to the tab, but still sees a real one', async () => {
      window.focus();
      const app = await start();
      const frame = app.element.appendChild(document.createElement('iframe'));
      // A browser without a screen may have no focus to give, and then fires no events.
      spyOn(document, 'hasFocus').and.returnValue(true);
      const enterFrame = async () => {
        frame.focus();
        app.tab.fire('blur');
        await pass(app, 2000);
      };
      await enterFrame();
      window.focus();
      app.tab.fire('focus');
      expect(app.backend.requested).toEqual([]);

      await enterFrame();
      app.tab.hide();
      app.tab.show();
      expect(app.backend.requested).toEqual(['/a']);
    });

    for (const [place, isInTab, requested] of [
      ['another window', false, ['/a']],
      ['the page around its frame', true, []],
    ] as const) {
      it(`makes ${requested.length} requests when the focus returns from ${place}`, async () => {
        const app = await start();
        spyOn(document, 'hasFocus').and.returnValue(false);
        if (window !== top) spyOn(top!.document, 'hasFocus').and.returnValue(isInTab);
        else if (isInTab) pending('Karma has not put the specs into a frame.');
        app.tab.fire('blur');
        await pass(app, 0);
        app.tab.fire('focus');
        expect(app.backend.requested).toEqual([...requested]);
      });
    }

    it('leaves a request in flight alone', async () => {
      const { tab, backend } = await start();
      backend.isManual = true;
      tab.fire('focus');
      tab.fire('online');
      expect(backend.calls.map(({ state }) => state)).toEqual(['open']);
    });

    it('asks for nothing that a guard has yet to agree to', async () => {
      const app = await start();
      await app.dispatch(new TraverserActions.Traverse('/guarded'));
      app.tab.fire('focus');
      expect(app.backend.requested).toEqual(['/a']);
    });

    it('turns a network error into its page when the network returns', async () => {
      const app = await start({}, Infinity);
      app.backend.resources['/x'] = httpError(0);
      expect((await app.go('/x')).status).toBe('failed');
      app.backend.resources['/x'] = { type: 'Page', title: 'X' };
      app.tab.fire('online');
      await app.settle();
      expect(app.text()).toBe('Page X');
    });

    it('reloads fresh keys too where it is told always', async () => {
      const { tab, backend } = await start({ onFocus: 'always' }, Infinity);
      tab.fire('online');
      expect(backend.requested).toEqual([]);
      tab.fire('focus');
      expect(backend.requested).toEqual(['/a']);
    });

    it('ignores an occasion that is switched off', async () => {
      const { tab, backend } = await start({ onFocus: false, onReconnect: false });
      tab.fire('focus');
      tab.fire('online');
      expect(backend.requested).toEqual([]);
    });
  });

  it('lets the application become stable, and ends its listeners with it', async () => {
    const background = trackBackground();
    await start();
    expect(await becomesStable()).toBeTrue();
    expect(background()).toEqual(['blur', 'focus', 'online', 'visibilitychange']);
    TestBed.resetTestingModule();
    expect(background()).toEqual([]);
  });

  it('listens to nothing on a server', async () => {
    const background = trackBackground();
    await startApp({ features: [withRevalidation()], providers: [onServer] });
    expect(background()).toEqual([]);
  });

  it('refuses a value that it does not know', () => {
    expect(() => withRevalidation({ onFocus: 'never' as never })).toThrowError(
      'TRV101: onFocus is "never". Give one of true, false, "always".',
    );
  });
});
