import { provideHttpClient, withFetch } from '@angular/common/http';
import { runInInjectionContext } from '@angular/core';
import {
  injectResource,
  Outcome,
  Traverser,
  TraverserActions,
  TraverserFeature,
  withHttpBackend,
  withHttpFreshness,
  withHttpWrites,
  withRevalidation,
} from 'ngrx-traverser';
import { scope } from '../../specs/background';
import { startApp } from '../../specs/harness';
import { needsXhrReload } from '../../specs/xhr-reload';

const { AddOrUpdateTraverserResources, CleanTraverserResources, ResetTraverser, Resolve } =
  TraverserActions;

// The backend is scripts/caching-backend.mjs. A title counts the requests that reached it.
for (const [client, http, origin] of [
  ['XHR', () => provideHttpClient(), ''],
  ['fetch', () => provideHttpClient(withFetch()), ''],
  [
    'fetch to another origin',
    () => provideHttpClient(withFetch()),
    `http://localhost:${location.port}`,
  ],
] as const) {
  describe(`The browser's HTTP cache, under ${client},`, () => {
    if (client === 'XHR') beforeEach(needsXhrReload);

    async function start(url: string, ...features: TraverserFeature[]) {
      const baseUrl = `${origin}/caching-backend/${crypto.randomUUID()}`;
      const app = await startApp({
        url,
        features: [withHttpBackend({ baseUrl }), ...features],
        providers: [http()],
      });
      const shown = async () => {
        await app.settle();
        await app.fixture.whenStable();
        await app.settle();
        return app.text();
      };
      const visit = async (address: string) => {
        await app.go(address);
        return shown();
      };
      expect(await shown()).toBe('Page #1');
      return { ...app, shown, visit, baseUrl };
    }

    it('answers an ordinary load: the control', async () => {
      const app = await start('/a');
      await app.visit('/x');
      app.actions.length = 0;
      expect(await app.visit('/a')).toBe('Page #1');
      // The traverser did ask, and had the request reached the server, the next would be the third.
      expect(app.actions.map(({ type }) => type)).toContain('[Traversal cache] Loaded');
      const direct = await fetch(`${app.baseUrl}/a`, { cache: 'no-store' });
      expect((await direct.json()).title).toBe('#2');
    });

    for (const [cause, action] of [
      ['a clean', () => new CleanTraverserResources(['/a'])],
      ['a clean by prefix', () => new CleanTraverserResources(['/*'])],
      ['a reset', () => new ResetTraverser()],
    ] as const) {
      for (const features of [[], [withHttpFreshness()]]) {
        it(`answers nothing after ${cause}, ${features.length ? 'with' : 'without'} withHttpFreshness`, async () => {
          const app = await start('/a?page=2', ...features);
          await app.visit('/a');
          await app.dispatch(action());
          expect(await app.shown())
            .withContext('the key on show')
            .toBe('Page #2');
          expect(await app.visit('/a?page=2'))
            .withContext('a key that was dropped')
            .toBe('Page #2');
          expect(await app.visit('/a'))
            .withContext('the caches serve again')
            .toBe('Page #2');
        });
      }
    }

    for (const action of [
      new Resolve({ path: '/a', object: {} }),
      new AddOrUpdateTraverserResources([{ path: '/a', changes: {} }]),
    ]) {
      it(`answers nothing after a reset, though ${action.type} came between`, async () => {
        const app = await start('/a');
        await app.visit('/x');
        await app.dispatch(new ResetTraverser());
        await app.shown();
        await app.dispatch(action);
        expect(await app.visit('/a')).toBe('Page #2');
      });
    }

    // A browser itself forgets the very URL that was written to, so these look at the others too.
    for (const [name, write, keys] of [
      [
        'a save',
        (traverser) => traverser.save('/a/b', { text: '' }),
        ['/a/b', '/a/b?page=2', '/a'],
      ],
      ['a creation', (traverser) => traverser.create('/a', {}), ['/a', '/a?page=2']],
      ['a deletion', (traverser) => traverser.remove('/a/b'), ['/a', '/a?page=2', '/a/b/c']],
    ] as [string, (traverser: Traverser) => Promise<Outcome>, string[]][]) {
      it(`answers nothing that ${name} has touched`, async () => {
        const app = await start('/x', withHttpWrites());
        for (const key of [...keys, '/x']) await app.visit(key);
        expect((await write(app.traverser)).status).toBe('done');
        for (const key of keys)
          expect(await app.visit(key))
            .withContext(key)
            .toBe('Page #2');
        expect(await app.visit('/x'))
          .withContext('the control')
          .toBe('Page #1');
      });
    }

    it('does not answer reload()', async () => {
      const app = await start('/a');
      runInInjectionContext(scope(), () => injectResource('/a')).reload();
      expect(await app.shown()).toBe('Page #2');
    });

    it('does not answer a revalidation', async () => {
      const app = await start('/a', withRevalidation());
      window.dispatchEvent(new Event('online'));
      expect(await app.shown()).toBe('Page #2');
    });

    it('does not answer the refresh of a stale page with its own stale copy', async () => {
      const app = await start('/swr', withHttpFreshness());
      await app.visit('/x');
      expect(await app.visit('/swr')).toBe('Page #2');
    });
  });
}
