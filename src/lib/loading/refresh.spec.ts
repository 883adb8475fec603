import { NgZone } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TraverserActions, TraverserSelectors, TraverseTo } from 'ngrx-traverser';
import { queueScheduler } from 'rxjs';
import { httpError } from '../../specs/fake-backend';
import { App, startApp } from '../../specs/harness';

const clean = () => new TraverserActions.CleanTraverserResources(['/x']);
const keys = (app: App) => app.select(TraverserSelectors.getCacheEntries).map(({ key }) => key);

describe('a cleaned key', () => {
  it('is dropped when its last reader leaves before the refresh has come', async () => {
    const app = await startApp();
    const reader = TraverseTo(app.store, '/x').subscribe();
    app.backend.isManual = true;
    await app.dispatch(clean());
    reader.unsubscribe();
    expect(keys(app)).toEqual(['/']);
  });

  it("is dropped when its last reader leaves while the clean is in the store's queue", async () => {
    const app = await startApp();
    const reader = TraverseTo(app.store, '/x').subscribe();
    TestBed.inject(NgZone).run(() =>
      queueScheduler.schedule(() => {
        app.store.dispatch(clean());
        queueScheduler.schedule(() => reader.unsubscribe());
      }),
    );
    await app.settle();
    expect(keys(app)).toEqual(['/']);
  });
});

describe('a page whose load has failed', () => {
  it('takes the 404 that a refresh finds, and keeps it when the next refresh is lost', async () => {
    const app = await startApp({ url: '/x', resources: { '/x': httpError(500) } });
    for (const status of [404, 0]) {
      app.backend.resources['/x'] = httpError(status);
      await app.dispatch(clean());
      expect(app.select(TraverserSelectors.getError)?.kind).toBe('not-found');
    }
  });
});
