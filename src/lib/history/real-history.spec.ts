import { Location } from '@angular/common';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { withScrolling } from 'ngrx-traverser';
import { Subject } from 'rxjs';
import { destroyApp, frames } from '../../specs/browser';
import { App, startApp } from '../../specs/harness';
import {
  addFrameEntry,
  move,
  realHistory,
  until,
  url,
  useRealHistory,
} from '../../specs/real-history';

@Component({ selector: 'spec-tall', template: '<div style="height: 4000px">Page</div>' })
class Tall {}

@Component({ selector: 'spec-form', template: 'Form' })
class Form {}

const FORM = '/x/@@edit';

describe("on the browser's own history", () => {
  let dialogs: Subject<boolean>[];
  let app: App;

  async function start() {
    dialogs = [];
    const canLeave = () => dialogs[dialogs.push(new Subject()) - 1];
    app = await startApp({
      providers: realHistory,
      features: [withScrolling()],
      views: [
        { for: '*', component: Tall },
        { name: 'edit', for: '*', component: Form, canLeave },
      ],
    });
  }

  async function answer(mayLeave: boolean) {
    dialogs.at(-1)!.next(mayLeave);
    await app.settle();
  }

  async function refuse(distance: number, home = FORM) {
    await move(distance);
    await answer(false);
    await until(() => url() === home);
    await app.settle();
  }

  async function leave(distance: number) {
    await move(distance);
    await answer(true);
  }

  const wipe = (path: string) => TestBed.inject(Location).replaceState(path);

  useRealHistory('/a');
  beforeEach(async () => {
    sessionStorage.clear();
    scrollTo(0, 0);
    await start();
  });

  describe('with the entry of an iframe on the way', () => {
    beforeEach(addFrameEntry);

    it('keeps URL and page together after a refusal, and later', async () => {
      await app.go(FORM);
      await refuse(-2);
      expect([app.text(), dialogs.length]).toEqual(['Form', 1]);

      void app.traverser.traverse('/a/b');
      await answer(true);
      expect([app.text(), url()]).toEqual(['Page', '/a/b']);
      await move(-1);
      await app.settle();
      expect([app.text(), url()]).toEqual(['Form', FORM]);
    });

    it('asks no second time where the undo falls short, and keeps the entries', async () => {
      for (const address of ['/a/b', FORM]) await app.go(address);
      await refuse(-3);
      expect([app.text(), dialogs.length]).toEqual(['Form', 1]);
      await leave(-1);
      expect(url()).toBe('/a/b');
    });

    it('writes the URL of a navigation that began during the undo', async () => {
      await app.go(FORM);
      await move(-2);
      await answer(false);
      await app.go('?step=2');
      await until(() => url() === `${FORM}?step=2`);
      expect(app.text()).toBe('Form');
    });
  });

  describe('where a script has wiped the state', () => {
    for (const path of ['/a', '/a?tab=2', '/a#seen']) {
      it(`of an entry that became ${path}, keeps the form, and then the scroll position`, async () => {
        await app.go(FORM);
        await leave(-1);
        scrollTo(0, 700);
        await frames();
        wipe(path);
        await move(1);
        await app.settle();

        await refuse(-1);
        expect([app.text(), dialogs.length]).toEqual(['Form', 2]);
        await leave(-1);
        expect([url(), scrollY]).toEqual([path, 700]);
      });
    }

    it('of an entry with a fragment, does not take it for a typed one after an iframe', async () => {
      await app.go(FORM);
      await leave(-1);
      wipe('/a#seen');
      await move(1);
      await app.settle();
      await addFrameEntry();
      const go = spyOn(history, 'go').and.callThrough();
      await refuse(-2);
      expect([app.text(), go.calls.allArgs()]).toEqual(['Form', [[-2]]]);
    });

    it('keeps the scroll position of an entry that a link then leaves', async () => {
      scrollTo(0, 700);
      wipe('/a?tab=2');
      await app.go('/x');
      await move(-1);
      await app.settle();
      expect([url(), scrollY]).toEqual(['/a?tab=2', 700]);
    });

    it("of the form's own entry, returns to it, with the script's URL", async () => {
      await app.go(FORM);
      wipe(`${FORM}?step=2`);
      await refuse(-1, `${FORM}?step=2`);
      expect([app.text(), dialogs.length]).toEqual(['Form', 1]);
      await leave(-1);
      expect(url()).toBe('/a');
    });

    it('before a reload, does not take that entry for the first', async () => {
      for (const address of ['/a/b', '/a/c', FORM]) await app.go(address);
      wipe(FORM);
      destroyApp();
      await start();
      await refuse(-1);
      await leave(-1);
      expect(url()).toBe('/a/c');
    });
  });

  it('undoes a typed fragment that a guard refuses, and leaves no entry behind the page', async () => {
    await app.go('/x');
    const guard = app.traverser.beforeTraverse.subscribe(([verdict]) => verdict.next(false));
    // At the limit of entries, the length of the history no longer grows.
    spyOnProperty(history, 'length').and.returnValue(history.length + 1);
    location.hash = 'typed';
    await until(() => url() === '/x');
    await app.settle();
    guard.unsubscribe();
    await move(-1);
    expect(url()).toBe('/a');
  });

  describe('when Back is pressed twice while a dialog is open', () => {
    beforeEach(async () => {
      for (const address of ['/a/b', FORM]) await app.go(address);
      for (const distance of [-1, -1]) await move(distance).then(app.settle);
    });

    it('asks once, and a yes goes back two entries', async () => {
      await answer(true);
      expect([dialogs.length, url(), app.traverser.target.value.path]).toEqual([1, '/a', '/a']);
    });

    it('asks once, and a no returns to the form, which is asked anew the next time', async () => {
      await answer(false);
      await until(() => url() === FORM);
      expect([dialogs.length, app.text()]).toEqual([1, 'Form']);
      await leave(-1);
      expect([dialogs.length, url()]).toEqual([2, '/a/b']);
    });

    it('lets Forward return to the form, and opens no second dialog for the next Back', async () => {
      await move(2);
      await app.settle();
      expect(app.actions.at(-1)!.type).toMatch(/Navigation end/i);
      await leave(-1);
      expect([dialogs.length, app.text(), url()]).toEqual([1, 'Page', '/a/b']);
    });
  });

  it('asks once for a double click, and withdraws the question for another address', async () => {
    await app.go(FORM);
    for (const address of ['/a/b', '/a/b', '/a/c']) void app.traverser.traverse(address);
    expect(dialogs.map(({ observed }) => observed)).toEqual([false, true]);
    await answer(true);
    expect(url()).toBe('/a/c');
  });

  it('asks anew for the same link after a dialog that closed without an answer', async () => {
    await app.go(FORM);
    void app.traverser.traverse('/a/b');
    spyOn(Date, 'now').and.returnValue(Date.now() + 1000);
    void app.traverser.traverse('/a/b');
    await answer(true);
    expect([dialogs.length, url()]).toEqual([2, '/a/b']);
  });

  it('understands the entries and the scroll positions that the first release wrote', async () => {
    destroyApp();
    const state = (position: number, traverserScroll: string) => ({
      traverser: { position, prefix: '' },
      traverserScroll,
    });
    // Each entry keeps this setting. Without it the browser would scroll too.
    history.scrollRestoration = 'manual';
    history.replaceState(state(0, 'one'), '', '/a');
    history.pushState(state(1, 'two'), '', FORM);
    history.pushState(state(2, 'three'), '', '/x');
    sessionStorage.setItem('ngrx-traverser:scroll', '[["one/a",[0,640,4000]]]');
    await move(-1);
    await start();

    await refuse(-1);
    await leave(1);
    expect(url()).toBe('/x');
    await move(-2);
    await app.settle();
    expect([url(), scrollY]).toEqual(['/a', 640]);
  });
});
