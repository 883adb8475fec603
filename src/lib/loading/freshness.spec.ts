import { Injectable } from '@angular/core';
import {
  StateResolver,
  TraverserActions,
  TraverserSelectors,
  TraverseTo,
  withCache,
  withResolver,
} from 'ngrx-traverser';
import { of } from 'rxjs';
import { pass, useFakeClock } from '../../specs/background';
import { startApp } from '../../specs/harness';

describe('An answer for a cached key', () => {
  useFakeClock();
  const folder = () => ({
    type: 'Folder',
    title: 'A',
    owner: { name: 'n' },
    items: [{ id: 1 }, { id: 2 }],
  });

  async function answerAgain(next: unknown) {
    const app = await startApp({
      url: '/a',
      resources: { '/a': folder() },
      features: [withCache({ maxAge: 1000 })],
    });
    const seen: ReturnType<typeof folder>[] = [];
    TraverseTo(app.store, '/a').subscribe((context) => seen.push(context));
    const targets: unknown[] = [];
    app.traverser.target.subscribe((target) => targets.push(target));
    app.store.select(TraverserSelectors.getTarget).subscribe((target) => targets.push(target));
    targets.length = 0;
    await pass(app, 1000);
    app.backend.resources['/a'] = next;
    await app.dispatch(new TraverserActions.LoadResource('/a'));
    return { app, seen, targets };
  }

  it('renews the age and emits nothing where it is equal', async () => {
    const { app, seen, targets } = await answerAgain(folder());
    expect([seen.length, targets.length]).toEqual([1, 0]);
    await pass(app, 999);
    await app.dispatch(new TraverserActions.LoadResource('/a'));
    expect(app.backend.requested).toEqual(['/a', '/a']);
  });

  it('keeps the identity of the parts that have not changed', async () => {
    const next = { ...folder(), items: [{ id: 1 }, { id: 3 }] };
    const [before, after] = (await answerAgain(next)).seen;
    expect(after).toEqual(next);
    expect(after.owner).toBe(before.owner);
    expect(after.items[0]).toBe(before.items[0]);
  });

  for (const [change, parts] of Object.entries({
    'a shorter list': { items: [{ id: 1 }] },
    'a list that became a dictionary': { items: { 0: { id: 1 }, 1: { id: 2 } } },
    'a name that is gone': { owner: {} },
    'another name for the same value': { owner: { title: 'n' } },
    null: { owner: null },
    'a name like __proto__': { owner: JSON.parse('{ "name": "n", "__proto__": {} }') },
  })) {
    it(`is a change with ${change}`, async () => {
      const next = { ...folder(), ...parts };
      const { seen } = await answerAgain(next);
      expect(JSON.stringify(seen)).toBe(JSON.stringify([folder(), next]));
    });
  }
});

describe('@StateResolver beside withCache', () => {
  useFakeClock();

  for (const [own, general, requests] of [
    [undefined, 0, 1],
    [2000, 0, 1],
    [1000, Infinity, 2],
    [0, Infinity, 2],
  ] as const) {
    it(`wins with ${own} over ${general}`, async () => {
      let count = 0;
      @Injectable()
      class Declaring {
        @StateResolver({ maxAge: own })
        resolve() {
          return of({ type: 'Page', title: ++count });
        }
      }
      const app = await startApp({
        features: [withResolver(Declaring), withCache({ maxAge: general })],
      });
      await pass(app, 1000);
      await app.go('/');
      expect(app.text()).toBe(`Page ${requests}`);
    });
  }
});
