import { HttpErrorResponse, HttpHeaders, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import {
  RetryOptions,
  TraverserActions,
  TraverserSelectors,
  TraverseTo,
  withHttpBackend,
  withHttpWrites,
  withRetry,
} from 'ngrx-traverser';
import {
  becomesStable,
  NOON,
  onServer,
  pass,
  trackBackground,
  useFakeClock,
} from '../../specs/background';
import { httpError } from '../../specs/fake-backend';
import { AppOptions, startApp } from '../../specs/harness';

const busy = (headers: Record<string, string>) =>
  new HttpErrorResponse({ status: 503, headers: new HttpHeaders(headers) });

async function start(
  failure: unknown,
  options?: RetryOptions,
  providers?: AppOptions['providers'],
) {
  const app = await startApp({ features: [withRetry(options)], providers });
  const resolve = app.backend.resolve.bind(app.backend);
  const times: number[] = [];
  app.backend.resources['/a'] = failure;
  app.backend.resolve = (path, ...rest) => {
    if (path === '/a') times.push(Date.now() - NOON);
    return resolve(path, ...rest);
  };
  await app.dispatch(new TraverserActions.Traverse('/a'));
  return { ...app, times };
}

describe('withRetry', () => {
  describe('on the clock', () => {
    useFakeClock();
    let random: jasmine.Spy;
    beforeEach(() => (random = spyOn(Math, 'random').and.returnValue(0.5)));

    for (const [luck, times] of [
      [0.5, [0, 1000, 3000, 7000]],
      [0, [0, 750, 2250, 5250]],
      [1, [0, 1250, 3750, 8750]],
    ] as const) {
      it(`tries at ${times.join(', ')} ms when chance gives ${luck}, and then fails`, async () => {
        random.and.returnValue(luck);
        const app = await start(httpError(500));
        await pass(app, times[3] - 1);
        expect(app.select(TraverserSelectors.isNavigating)).toBeTrue();
        await pass(app, 60_000);
        expect(app.times).toEqual(times);
        expect(app.select(TraverserSelectors.getError)?.kind).toBe('server');
      });
    }

    it('shows the page once a try succeeds, and no error before', async () => {
      const app = await start(httpError(0));
      expect(app.text()).toBe('Folder Home');
      app.backend.resources['/a'] = { type: 'Folder', title: 'A' };
      await pass(app, 60_000);
      expect([app.text(), app.times]).toEqual(['Folder A', [0, 1000]]);
    });

    const tries: [string, unknown, number][] = [
      ...[0, 408, 429, 500, 502, 503, 504].map((status): [string, unknown, number] => [
        `${status}`,
        httpError(status),
        4,
      ]),
      ...[200, 400, 401, 403, 404, 409, 501, 505].map((status): [string, unknown, number] => [
        `${status}`,
        httpError(status),
        1,
      ]),
      ['a time-out', Object.assign(new Error(), { name: 'TimeoutError' }), 4],
      ['a fault of the Resolver', new TypeError(), 1],
    ];
    for (const [name, failure, count] of tries) {
      it(`${count > 1 ? 'repeats' : 'does not repeat'} ${name}`, async () => {
        const app = await start(failure);
        await pass(app, 60_000);
        expect(app.times.length).toBe(count);
      });
    }

    const date = (offset: number) => new Date(NOON + offset).toUTCString();
    for (const [headers, second] of [
      [{ 'Retry-After': '20' }, 20_000],
      [{ 'Retry-After': date(20_000) }, 20_000],
      [{ 'Retry-After': date(920_000), Date: date(900_000) }, 20_000],
      [{ 'Retry-After': '0' }, 1000],
      [{ 'Retry-After': 'later' }, 1000],
    ] as const) {
      it(`waits ${second} ms after ${JSON.stringify(headers)}`, async () => {
        const app = await start(busy(headers));
        await pass(app, 30_000);
        expect(app.times[1]).toBe(second);
      });
    }

    it('fails at once rather than wait beyond maxDelay', async () => {
      const app = await start(busy({ 'Retry-After': '31' }));
      expect(app.select(TraverserSelectors.getError)?.status).toBe(503);
    });

    it('goes on while a reader is left, and stops with the last', async () => {
      const app = await start(httpError(500));
      const reader = TraverseTo(app.store, '/a').subscribe();
      await app.go('/x');
      await pass(app, 1000);
      reader.unsubscribe();
      await pass(app, 60_000);
      expect(app.times).toEqual([0, 1000]);
    });

    it('repeats a GET, and never a write', async () => {
      const app = await startApp({
        features: [withHttpBackend({ baseUrl: '/api' }), withHttpWrites(), withRetry()],
        providers: [provideHttpClient(), provideHttpClientTesting()],
      });
      const http = TestBed.inject(HttpTestingController);
      const unavailable = { status: 503, statusText: 'Unavailable' };
      http.expectOne('/api/').flush(null, unavailable);
      await pass(app, 1000);
      http.expectOne('/api/').flush({ type: 'Folder' });

      const outcome = app.traverser.save('/', { title: 'New' });
      await app.settle();
      http.expectOne({ method: 'PATCH' }).flush(null, unavailable);
      await pass(app, 20_000);
      expect(http.match({ method: 'PATCH' })).toEqual([]);
      expect((await outcome).status).toBe('failed');
    });

    it('takes its options', async () => {
      const app = await start(httpError(404), {
        retries: 4,
        delay: 100,
        maxDelay: 300,
        when: ({ kind }) => kind === 'not-found',
      });
      await pass(app, 60_000);
      expect(app.times).toEqual([0, 100, 300, 600, 900]);
    });
  });

  it('ends its timer with the application', async () => {
    const background = trackBackground();
    await start(httpError(500), { delay: 20_000 });
    expect(background()).toEqual(['timer']);
    TestBed.resetTestingModule();
    expect(background()).toEqual([]);
  });

  it('lets the application become stable once the tries are over', async () => {
    const app = await start(httpError(500), { delay: 1 });
    expect(await becomesStable()).toBeTrue();
    expect(app.times.length).toBe(4);
  });

  it('fails at once on a server', async () => {
    const app = await start(httpError(500), {}, [onServer]);
    expect([app.times.length, app.select(TraverserSelectors.getError)?.kind]).toEqual([
      1,
      'server',
    ]);
  });

  it('refuses an amount that is none', () => {
    for (const name of ['retries', 'delay', 'maxDelay']) {
      expect(() => withRetry({ [name]: -1 })).toThrowError(new RegExp(`TRV010: ${name}`));
    }
  });
});
