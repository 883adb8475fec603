import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import {
  answer,
  Missing,
  TraverserActions,
  TraverserSelectors,
  withCache,
  withWriter,
} from 'ngrx-traverser';
import { injectPages } from 'ngrx-traverser/hypermedia';
import { httpError } from '../../../src/specs/fake-backend';
import { FakeWriter } from '../../../src/specs/fake-writer';
import { AppOptions } from '../../../src/specs/harness';
import { startStoreApp } from '../specs/store-app';

const { CleanTraverserResources, ResetTraverser, UpdateTraverserResource } = TraverserActions;

const LIST = {
  '/list': { items: [1, 2], next: '?p=2' },
  '/list?p=2': { items: [3, 4], next: '?p=3' },
  '/list?p=3': { items: [5], next: null },
};

/** Opens the list with some of its pages loaded. */
async function start(count: number, options: AppOptions = {}) {
  const app = await startStoreApp({ ...options, resources: { ...LIST, ...options.resources } });
  const address = signal<string | null>('/list');
  const pages = await app.open(() => injectPages(address));
  const more = async () => {
    pages.loadMore();
    await app.settle();
  };
  for (let loaded = 1; loaded < count; loaded++) await more();
  const state = () => [pages.items().join(''), pages.status(), pages.hasMore()];
  return { ...app, address, pages, more, state };
}

describe('injectPages', () => {
  it('loads one page at a time, up to the last', async () => {
    const app = await start(1);
    expect(app.state()).toEqual(['12', 'resolved', true]);
    await app.more();
    expect(app.state()).toEqual(['1234', 'resolved', true]);
    await app.more();
    await app.more();
    expect(app.state()).toEqual(['12345', 'resolved', false]);
    expect(app.backend.requested).toEqual(['/', ...Object.keys(LIST)]);
  });

  it('shows a save that is still pending', async () => {
    const app = await start(1, { features: [withWriter(FakeWriter)] });
    app.traverser.save('/list', { items: [2, 1] });
    await app.settle();
    expect(app.state()).toEqual(['21', 'resolved', true]);
  });

  it('takes a double click for one', async () => {
    const app = await start(1);
    app.backend.isManual = true;
    app.pages.loadMore();
    await app.more();
    expect(app.state()).toEqual(['12', 'loading', true]);
    await app.answer('/list?p=2');
    expect([app.state(), app.backend.open]).toEqual([['1234', 'resolved', true], []]);
  });

  it('keeps its items when a page fails, and tries that page again on loadMore()', async () => {
    const app = await start(2, { resources: { '/list?p=2': httpError(503) } });
    expect([app.state(), app.pages.error()?.status]).toEqual([['12', 'error', true], 503]);
    expect(app.backend.requested).toEqual(['/', '/list', '/list?p=2']);
    app.backend.resources['/list?p=2'] = LIST['/list?p=2'];
    await app.more();
    expect([app.state(), app.pages.error()]).toEqual([['1234', 'resolved', true], undefined]);
  });

  it('tries a failed first page again too', async () => {
    const app = await start(1, { resources: { '/list': httpError(0) } });
    expect(app.state()).toEqual(['', 'error', false]);
    app.backend.resources['/list'] = LIST['/list'];
    await app.more();
    expect(app.state()).toEqual(['12', 'resolved', true]);
  });

  describe('after a clean', () => {
    async function clean(count: number) {
      const app = await start(count);
      expect(app.pages.items()).toEqual([1, 2, 3, 4, 5].slice(0, count * 2));
      app.backend.isManual = true;
      await app.dispatch(new CleanTraverserResources(['/list']));
      return app;
    }

    it('stays on show while its pages are loaded again', async () => {
      const app = await clean(2);
      expect(app.state()).toEqual(['1234', 'reloading', true]);
      await app.answer('/list?p=2', { items: [7], next: '?p=3' });
      await app.answer('/list');
      expect(app.state()).toEqual(['127', 'resolved', true]);
    });

    it('follows new cursors to the same depth, and does not collapse meanwhile', async () => {
      const app = await clean(3);
      await app.answer('/list', { items: [0, 1], next: '?after=1' });
      expect(app.state()).toEqual(['01345', 'loading', true]);
      await app.answer('/list?after=1', { items: [2, 3], next: '?after=3' });
      expect(app.state()).toEqual(['01235', 'loading', true]);
      await app.answer('/list?after=3', { items: [4, 5] });
      expect([app.state(), app.backend.open]).toEqual([['012345', 'resolved', false], []]);
    });

    it('drops the pages that are no longer linked', async () => {
      const app = await clean(3);
      await app.answer('/list', { items: [1] });
      expect([app.state(), app.backend.open]).toEqual([['1', 'resolved', false], []]);
    });

    it('keeps a page whose refresh fails, and those after it', async () => {
      const app = await clean(3);
      await app.answer('/list', httpError(500));
      await app.answer('/list?p=2');
      await app.answer('/list?p=3');
      expect(app.state()).toEqual(['12345', 'error', false]);
    });
  });

  it('is empty at once after a reset, and then grows back to its depth', async () => {
    const app = await start(2);
    expect(app.state()).toEqual(['1234', 'resolved', true]);
    app.backend.isManual = true;
    await app.dispatch(new ResetTraverser());
    expect(app.state()).toEqual(['', 'loading', false]);
    await app.answer('/list', { items: [8], next: '?p=2' });
    expect(app.state()).toEqual(['8', 'loading', true]);
    await app.answer('/list?p=2', { items: [9], next: '?p=3' });
    expect(app.state()).toEqual(['89', 'resolved', true]);
  });

  it('asks for every page on reload()', async () => {
    const app = await start(2);
    app.backend.isManual = true;
    app.pages.reload();
    expect(app.backend.open.map(({ address }) => address)).toEqual(['/list', '/list?p=2']);
  });

  it('starts over for another address, and idles for none', async () => {
    const app = await start(3, { resources: { '/b': { items: [8], next: '/list' } } });
    app.address.set('/b');
    await app.settle();
    expect(app.state()).toEqual(['8', 'resolved', true]);
    app.address.set(null);
    expect(app.state()).toEqual(['', 'idle', false]);
  });

  it('sees an update of a page, and loses none to eviction', async () => {
    const app = await start(3, { features: [withCache({ maxEntries: 0 })] });
    await app.dispatch(new UpdateTraverserResource({ path: '/list?p=2', changes: { items: [0] } }));
    expect(app.state()).toEqual(['1205', 'resolved', false]);
  });

  for (const [title, last] of [
    ['links', { items: [3], next: '/list' }],
    ['redirects', { items: [3], next: '/past-the-end' }],
  ] as const) {
    it(`ends where a page ${title} back into the list`, async () => {
      const back = answer(undefined, { url: '/list' });
      const app = await start(4, { resources: { '/list?p=2': last, '/past-the-end': back } });
      expect(app.state()).toEqual(['123', 'resolved', false]);
    });
  }

  it('never caches a listed item as its resource', async () => {
    const app = await start(1, { resources: { '/list': { items: [{ '@id': '/a/b' }] } } });
    expect(app.pages.items()).toEqual([{ '@id': '/a/b' }]);
    expect(app.select(TraverserSelectors.getObjectByPath('/a/b'))).toBeInstanceOf(Missing);
  });

  it('aborts its request when it is destroyed', async () => {
    const app = await start(1);
    app.backend.isManual = true;
    await app.more();
    app.close();
    expect(app.backend.calls.at(-1)?.state).toBe('aborted');
  });

  describe('in the view of its first page', () => {
    @Component({
      selector: 'spec-list',
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: `{{ pages.items().join() }}
        @if (pages.hasMore()) {
          <button (click)="pages.loadMore()">More</button>
        }`,
    })
    class List {
      readonly pages = injectPages<number>('');
    }
    const views = [{ for: '*', component: List }];

    it('makes no second request for that page', async () => {
      const app = await startStoreApp({ url: '/list', resources: LIST, views });
      for (const expected of ['1,2,3,4 More', '1,2,3,4,5']) {
        app.element.querySelector('button')!.click();
        await app.settle();
        expect(app.text()).toBe(expected);
      }
      expect([app.backend.requested, app.errors]).toEqual([Object.keys(LIST), []]);
    });

    it('has as many pages as each history entry had, after Back and Forward', async () => {
      const resources = { ...LIST, '/other': { items: [0] } };
      const app = await startStoreApp({ url: '/list', resources, views });
      const more = () => (app.element.querySelector('button')!.click(), app.settle());
      const textAfter = async (distance: number) => {
        app.location.historyGo(distance);
        await app.settle();
        return app.text();
      };
      await more();
      await more();
      await app.go('/other');
      await app.go('/list');
      expect(app.text()).toBe('1,2 More');
      await more();
      expect(await textAfter(-1)).toBe('0');
      expect(await textAfter(-1)).toBe('1,2,3,4,5');
      expect(await textAfter(1)).toBe('0');
      expect(await textAfter(1)).toBe('1,2,3,4 More');
    });

    it('loads the pages again that have left the cache before Back', async () => {
      const app = await startStoreApp({ url: '/list', resources: LIST, views });
      app.element.querySelector('button')!.click();
      await app.settle();
      await app.go('/x');
      await app.dispatch(new CleanTraverserResources(['/list']));
      app.backend.resources['/list?p=2'] = { items: [7], next: null };
      app.location.historyGo(-1);
      await app.settle();
      expect(app.text()).toBe('1,2,7');
    });

    for (const isManual of [false, true]) {
      it(`keeps its depth when a reset makes the view anew, ${isManual ? 'later' : 'at once'}`, async () => {
        const app = await startStoreApp({ url: '/list', resources: LIST, views });
        app.element.querySelector('button')!.click();
        await app.settle();
        app.backend.isManual = isManual;
        await app.dispatch(new ResetTraverser());
        while (app.backend.open.length) await app.answer(app.backend.open[0].address);
        expect(app.text()).toBe('1,2,3,4 More');

        app.backend.isManual = false;
        await app.go('/list?p=3');
        await app.go('/list');
        expect(app.text()).toBe('1,2 More');
      });
    }
  });
});
