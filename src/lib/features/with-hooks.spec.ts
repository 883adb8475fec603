import { inject, InjectionToken } from '@angular/core';
import {
  answer,
  TraverserActions,
  TraverserSelectors,
  withMount,
  withResolver,
} from 'ngrx-traverser';
import {
  formatAddress,
  NavigationHook,
  RequestHook,
  withNavigationHook,
  withRequestHook,
} from 'ngrx-traverser/extend';
import { catchError, EMPTY, finalize, map, of, retry, Subject, throwError } from 'rxjs';
import { startApp } from '../../specs/harness';
import { deferred, RootWithTile } from '../../specs/views';

const { getError, isNavigating } = TraverserSelectors;
const NAME = new InjectionToken('NAME', { factory: () => 'injected' });

describe('withNavigationHook', () => {
  const start = (...hooks: NavigationHook[]) =>
    startApp({ features: hooks.map((hook) => withNavigationHook(() => hook)) });

  it('makes the hook once, and runs it for each page and error, but for no tile', async () => {
    const seen: unknown[] = [];
    const create = (): NavigationHook => {
      seen.push(inject(NAME));
      return (address) => seen.push([formatAddress(address), address.error?.kind]);
    };
    const app = await startApp({
      root: RootWithTile,
      resources: { '/old': answer(undefined, { url: '/a' }) },
      features: [withNavigationHook(create)],
    });
    await app.go('/old/@@edit?q=1');
    await app.dispatch(new TraverserActions.LoadTile({ tile: 'side', path: '/x' }));
    await app.go('/missing');
    expect(seen).toEqual([
      'injected',
      ['/', undefined],
      ['/a/@@edit?q=1', undefined],
      ['/missing', 'not-found'],
    ]);
  });

  it('keeps the old page until each hook in turn has given a value or completed', async () => {
    const [first, second] = [deferred<boolean>(), new Subject<void>()];
    const app = await start(
      ({ path }) => path === '/x' && first.promise,
      ({ path }) => path === '/x' && second,
    );
    const outcome = app.traverser.traverse('/x');
    await app.settle();
    expect(second.observed).toBeFalse();

    first.resolve(false);
    await app.settle();
    expect(second.observed).toBeTrue();
    expect(app.text()).toBe('Folder Home');

    second.complete();
    expect(await outcome).toEqual({ status: 'done' });
    await app.settle();
    expect(app.text()).toBe('Page X');
  });

  it('unsubscribes when a newer navigation begins', async () => {
    const never = new Subject<void>();
    const app = await start(({ path }) => path === '/x' && never);
    const outcome = app.traverser.traverse('/x');
    await app.settle();
    expect(never.observed).toBeTrue();
    await app.go('/a');
    expect(await outcome).toEqual({ status: 'cancelled' });
    expect(never.observed).toBeFalse();
    expect(app.text()).toBe('Folder A');
  });

  const error = new Error('The hook failed.');
  for (const [fails, fail] of Object.entries({
    throws: () => {
      throw error;
    },
    rejects: () => Promise.reject(error),
    errors: () => throwError(() => error),
  })) {
    it(`keeps the page and its URL when a hook ${fails}`, async () => {
      const app = await start(({ path }) => path === '/x' && fail());
      expect((await app.go('/x')).status).toBe('failed');
      await app.settle();
      expect(app.text()).toBe('Folder Home');
      expect(app.location.url).toBe('/');
      expect(app.errors).toEqual([error]);
    });

    it(`shows the error when a hook ${fails} before the first page`, async () => {
      const app = await start(fail);
      expect(app.select(isNavigating)).toBeFalse();
      expect(app.text()).toContain(error.message);
      expect(app.errors).toEqual([error]);
    });
  }
});

describe('withRequestHook', () => {
  const start = (...hooks: RequestHook[]) =>
    startApp({ features: hooks.map((hook) => withRequestHook(() => hook)) });

  it('makes the hook once, and gives it the whole address of each load, in any mount', async () => {
    const seen: string[] = [];
    const create = (): RequestHook => {
      seen.push(inject(NAME));
      return (request, { key }) => (seen.push(key), request);
    };
    const mount = withMount(
      '/docs',
      withResolver((path) => of({ type: 'Page', title: path })),
    );
    const app = await startApp({ features: [withRequestHook(create), mount] });
    await app.dispatch(new TraverserActions.LoadResource('/a?y=1&x=2'));
    await app.go('/docs/intro');
    expect(app.text()).toBe('Page /intro');
    expect(seen).toEqual(['injected', '/', '/a?x=2&y=1', '/docs/intro']);
  });

  it('wraps the earlier hooks in the later ones', async () => {
    const append =
      (text: string): RequestHook =>
      (request) =>
        request.pipe(
          map(({ context }) => context as { title: string }),
          map((context) => answer({ ...context, title: `${context.title} ${text}` })),
        );
    const app = await start(append('first'), append('second'));
    expect(app.text()).toBe('Folder Home first second');
  });

  it('calls the Resolver once for each subscription', async () => {
    const app = await start((request, { path }) =>
      path === '/' ? of(answer({ type: 'Page', title: 'Own' })) : request.pipe(retry(1)),
    );
    expect(app.text()).toBe('Page Own');
    expect((await app.go('/missing')).error?.kind).toBe('not-found');
    expect(app.backend.requested).toEqual(['/missing', '/missing']);
  });

  it('unsubscribes when the load is aborted', async () => {
    const ended: string[] = [];
    const app = await start((request, { path }) => request.pipe(finalize(() => ended.push(path))));
    app.backend.isManual = true;
    await app.dispatch(new TraverserActions.Traverse('/a'));
    expect(ended).toEqual(['/']);
    await app.dispatch(new TraverserActions.Traverse('/x'));
    expect(ended).toEqual(['/', '/a']);
  });

  it('fails the load when a hook throws', async () => {
    const app = await start(() => {
      throw { status: 403 };
    });
    expect(app.select(getError)?.kind).toBe('forbidden');
  });

  it('fails the load when a hook completes without an answer', async () => {
    const app = await start((request) => request.pipe(catchError(() => EMPTY)));
    await app.dispatch(new TraverserActions.Traverse('/missing'));
    expect(app.select(isNavigating)).toBeFalse();
    expect(app.select(getError)?.kind).toBe('bad-response');
  });
});
