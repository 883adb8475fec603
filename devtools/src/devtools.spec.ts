import { Component, PLATFORM_ID, signal, ViewEncapsulation } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  redirect,
  TraverserActions,
  TraverserOutlet,
  withCache,
  withTiles,
  withVariant,
} from 'ngrx-traverser';
import { withBlocks } from 'ngrx-traverser/content';
import { provideDevtoolsInProduction, TraverserDevtools } from 'ngrx-traverser/devtools';
import { parseAddress, TraverserCache } from 'ngrx-traverser/extend';
import { httpError } from '../../src/specs/fake-backend';
import { startWritingApp } from '../../src/specs/fake-writer';
import { AppOptions, PageView } from '../../src/specs/harness';

@Component({
  selector: 'spec-devtools-root',
  imports: [TraverserDevtools, TraverserOutlet],
  encapsulation: ViewEncapsulation.None,
  styles: 'spec-devtools-root, button { letter-spacing: 7px; }',
  template: '<traverser-outlet /><traverser-devtools />',
})
class Root {}

const words = (node: Element) => (node as HTMLElement).innerText.replace(/\s+/g, ' ').trim();

async function start(options: AppOptions = {}) {
  const app = await startWritingApp({ url: '/a', root: Root, ...options });
  const root = app.element.querySelector('traverser-devtools')!.shadowRoot!;
  const all = (selector: string) => Array.from(root.querySelectorAll<HTMLElement>(selector));
  const button = (name: string) =>
    all('button').find((each) => (each.ariaLabel ?? words(each)).startsWith(name))!;
  const press = async (name: string) => {
    button(name).focus();
    button(name).click();
    await app.settle();
  };
  return {
    ...app,
    root,
    all,
    button,
    press,
    texts: (selector: string) => all(selector).map(words),
    open: async (tab = 'Keys') => {
      await press('Traverser devtools');
      await import('ngrx-traverser/devtools/panel');
      await app.settle();
      if (all('.panel').length) await press(tab);
    },
    type: async (text: string) => {
      const input = all('input')[0] as HTMLInputElement;
      input.value = text;
      input.dispatchEvent(new Event('input'));
      input.form?.requestSubmit();
      await app.settle();
    },
    key: async (key: string) => {
      const init = { key, bubbles: true, composed: true };
      root.activeElement!.dispatchEvent(new KeyboardEvent('keydown', init));
      await app.settle();
    },
  };
}

const stored = (...paths: string[]) =>
  new TraverserActions.ResolveMany(paths.map((path) => ({ path, object: {} })));

describe('<traverser-devtools>', () => {
  it('downloads the panel at the first press, and tries again after a failure', async () => {
    const failure = new Error('offline');
    let loads = 0;
    const load = () =>
      ++loads === 1 ? Promise.reject(failure) : import('ngrx-traverser/devtools/panel');
    const app = await start({ providers: [provideDevtoolsInProduction(load)] });
    expect(loads).toBe(0);

    await app.open();
    expect(app.errors).toEqual([failure]);
    expect(app.button('Traverser devtools').ariaExpanded).toBe('false');
    await app.open();
    await app.press('Close');
    await app.open();
    expect([loads, app.all('[role=dialog]').length]).toEqual([2, 1]);
  });

  it('stays empty on a server', async () => {
    const { root } = await start({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
    expect(root).toBeNull();
  });

  it('moves between tabs by arrow, and returns the focus on Escape', async () => {
    const app = await start();
    await app.open();
    for (const [key, tab] of [
      ['ArrowLeft', 'Lookup'],
      ['ArrowRight', 'Keys'],
      ['End', 'Lookup'],
      ['Home', 'Keys'],
    ]) {
      await app.key(key);
      expect(app.texts('[aria-selected=true]')).toEqual([tab]);
      expect(app.root.activeElement).toBe(app.button(tab));
    }
    await app.key('Escape');
    expect(app.all('[role=dialog]')).toEqual([]);
    expect(app.root.activeElement).toBe(app.button('Traverser devtools'));
  });

  it("takes none of the application's component styles", async () => {
    const app = await start();
    await app.open();
    expect(getComputedStyle(app.button('Keys')).letterSpacing).toBe('normal');
  });

  describe('keys', () => {
    it('shows status, age, freshness and readers, and is no reader itself', async () => {
      const app = await start({
        features: [
          withCache({ maxAge: 60_000 }),
          withTiles([{ name: 'side', for: '*', component: PageView }]),
        ],
        resources: { '/old': redirect('/a') },
      });
      await app.traverser.loadTile('side', '/a');
      await app.dispatch(new TraverserActions.LoadResource('/old'));
      TestBed.inject(TraverserCache).read(parseAddress('/gone')).subscribe();
      const now = Date.now();
      spyOn(Date, 'now').and.returnValue(now + 300_000);
      const requests = app.backend.calls.length;
      await app.open();

      expect(app.texts('tbody tr')).toEqual([
        jasmine.stringMatching(/^\/a resolved 5 min expired 2 page, side/),
        jasmine.stringMatching(/^\/gone not-found: .* error 1 /),
        jasmine.stringMatching(/^\/old to \/a redirect 5 min expired 0 /),
      ]);
      expect(app.backend.calls.length).toBe(requests);
    });

    it('lists a key once for each variant, and reloads only the current one', async () => {
      const language = signal('en');
      const app = await start({ features: [withVariant(language)] });
      language.set('de');
      await app.settle();
      await app.open();

      expect(app.texts('[data-label=Variant]')).toEqual(['de', 'en']);
      expect(app.texts('.actions')).toEqual([jasmine.stringMatching(/^Reload ?Clean$/), 'Clean']);
    });

    it('reloads a key past every cache', async () => {
      const app = await start({ url: '/a?b=1', features: [withCache({ maxAge: Infinity })] });
      await app.open();
      app.backend.isManual = true;
      await app.press('Reload /a?b=1');
      expect(app.texts('.status')).toEqual(['reloading']);
      expect(app.backend.call('/a?b=1').reload).toBeTrue();

      app.backend.call('/a?b=1').answer({ type: 'Folder', title: 'New' });
      await app.settle();
      expect([app.text(), ...app.texts('.status')]).toEqual(['Folder New', 'resolved']);
    });

    it('cleans one key, even one that ends in *, and keeps the focus in the panel', async () => {
      const app = await start();
      await app.dispatch(stored('/x*', '/x/y'));
      await app.open();
      await app.press(app.all('[aria-label^=Clean]')[1].ariaLabel!);

      expect(app.texts('tbody code')).toEqual(['/a', '/x/y']);
      expect(app.root.activeElement).toBe(app.button('Clean /x/y'));
    });

    it('shows 5,000 keys fifty at a time, and filters all of them', async () => {
      const app = await start();
      await app.dispatch(stored(...Array.from({ length: 4999 }, (_, n) => `/k/${1000 + n}`)));
      await app.open();
      expect(app.all('tbody tr').length).toBe(50);
      await app.press('Next');
      expect(app.texts('tbody code')[0]).toBe('/k/1049');
      expect(app.texts('.total, [role=status]')).toEqual(['5000 of 5000 keys', 'Page 2 of 100']);

      await app.type('K/59 resolved');
      expect(app.texts('.total, [role=status]')).toEqual(['99 of 5000 keys', 'Page 1 of 2']);
      await app.type('');
      app.all('[type=checkbox]')[0].click();
      await app.settle();
      expect(app.texts('tbody code')).toEqual(['/a']);
    });
  });

  it('shows pending and failed writes', async () => {
    const app = await start();
    await app.open('Writes');
    void app.traverser.save('/a', { title: 'Mine' });
    await app.settle();
    expect(app.texts('tbody td')).toEqual(['save', 'pending']);
    expect(app.all('pre')[0].textContent).toContain('"title": "Mine"');

    app.writes[0].fail(httpError(403));
    await app.settle();
    expect(app.texts('tbody td')).toEqual(['save', 'failed']);
    expect(app.texts('.problem')[0]).toMatch(/^forbidden: /);
    expect(words(app.button('Writes'))).toMatch(/^Writes 1 ?failed$/);
  });

  describe('navigations', () => {
    it('has those from before it was opened, with their outcome and timing', async () => {
      const app = await start({ resources: { '/old': redirect('/x') } });
      await app.go('/old');
      await app.go('/gone');
      app.backend.isManual = true;
      void app.traverser.traverse('/a/c');
      await app.settle();
      const now = spyOn(performance, 'now').and.returnValue(1000);
      void app.traverser.traverse('/a/b');
      await app.settle();
      await app.open('Navigations');
      expect(app.texts('.status')[0]).toBe('pending');
      now.and.returnValue(1250);
      app.backend.call('/a/b').answer();
      await app.settle();

      expect(app.texts('tbody tr')).toEqual([
        '/a/b view for Page done application 250 ms 0.0 ms 250 ms',
        jasmine.stringMatching(/^\/a\/c superseded cancelled/),
        jasmine.stringMatching(/^\/gone not-found: .* failed/),
        jasmine.stringMatching(/^\/old → \/x view for Page done/),
        jasmine.stringMatching(/^\/a view for Folder done location .* ms$/),
      ]);
    });

    it('keeps the last fifty', async () => {
      const app = await start();
      for (let page = 1; page <= 120; page++) await app.traverser.traverse(`/a?page=${page}`);
      await app.open('Navigations');
      const addresses = app.texts('tbody code');
      expect([addresses.length, addresses[0]]).toEqual([50, '/a?page=120']);
    });
  });

  describe('the lookup', () => {
    it('follows the page, and explains its blocks', async () => {
      const app = await start({
        resources: { '/p': { type: 'Page', body: [{ type: 'text' }, { type: 'map' }] } },
        features: [withBlocks([{ for: 'text', component: PageView }])],
      });
      await app.open('Lookup');
      expect(app.texts('li')[0]).toMatch(/^chosen view for Folder · FolderView/);

      await app.go('/p');
      expect(app.texts('dd')).toEqual(['/p', '/p', 'Page, *']);
      expect(app.texts('summary')).toEqual([
        jasmine.stringMatching(/^body\.0 text, \* chosen$/),
        jasmine.stringMatching(/^body\.1 map, \* missing$/),
      ]);
    });

    it('explains the address that was typed last, and stays on the page', async () => {
      const app = await start();
      await app.open('Lookup');
      app.backend.isManual = true;
      await app.type('/x');
      await app.type('./@@edit');
      app.backend.call('/x').answer();
      await app.settle();

      expect(app.texts('dd')[0]).toBe('/a/@@edit');
      expect(app.text()).toBe('Folder A');
    });

    it('explains a tile', async () => {
      const app = await start({
        features: [withTiles([{ name: 'side', for: 'Page', component: PageView }])],
      });
      await app.open('Lookup');
      const select = app.all('select')[0] as HTMLSelectElement;
      select.value = 'side';
      select.dispatchEvent(new Event('change'));
      await app.settle();
      expect(app.texts('.empty')).toEqual(['This region shows nothing. Type an address.']);

      await app.traverser.loadTile('side', '/x');
      await app.settle();
      expect(app.texts('li')[0]).toMatch(/^chosen side for Page/);
    });
  });
});
