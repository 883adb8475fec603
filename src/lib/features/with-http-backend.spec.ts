import { HttpResponse, provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { inject, Injectable, InjectionToken } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  BACKEND_BASE_URL,
  BasicHttpResolver,
  HttpBackendOptions,
  Resolver,
  TraverserFeature,
  TraverserSelectors,
  withHttpBackend,
  withMarker,
  withMount,
  withResolver,
} from 'ngrx-traverser';
import { map, of } from 'rxjs';
import { startApp } from '../../specs/harness';

const page = { type: 'Page', title: 'P' };

async function start(options: Partial<HttpBackendOptions> = {}, ...features: TraverserFeature[]) {
  const app = await startApp({
    features: [withHttpBackend({ baseUrl: '/api/', ...options }), ...features],
    providers: [
      provideHttpClient(
        withInterceptors([(request, next) => next(request.clone({ setHeaders: { Seen: 'yes' } }))]),
      ),
      provideHttpClientTesting(),
    ],
  });
  const http = TestBed.inject(HttpTestingController);
  http.match(() => true).forEach((request) => request.flush(page));
  return { ...app, http };
}

describe('withHttpBackend', () => {
  it('gets base URL plus path plus query, through the interceptors, with its options', async () => {
    const token = new InjectionToken('token', { factory: () => 'Bearer t' });
    const app = await start({
      withCredentials: true,
      headers: () => ({ Authorization: inject(token) }),
    });
    void app.traverser.traverse('/café/@@edit?b=a+b&a=%26#top');
    const call = app.http.expectOne('/api/caf%C3%A9?b=a+b&a=%26');
    const { headers, withCredentials, method } = call.request;
    expect([method, withCredentials]).toEqual(['GET', true]);
    expect(['Accept', 'Authorization', 'Seen'].map((name) => headers.get(name))).toEqual([
      'application/json',
      'Bearer t',
      'yes',
    ]);
    call.flush(page);
    await app.settle();
    expect([app.text(), app.select(TraverserSelectors.getContext)]).toEqual(['Edit P', page]);
  });

  for (const [timeout, limit] of [
    [undefined, 30_000],
    [50, 50],
  ] as const) {
    it(`ends a request after ${limit} ms`, async () => {
      const app = await start({ timeout });
      jasmine.clock().install();
      try {
        const outcome = app.traverser.traverse('/slow');
        const call = app.http.expectOne('/api/slow');
        jasmine.clock().tick(limit - 1);
        expect(call.cancelled).toBeFalse();
        jasmine.clock().tick(1);
        expect([call.cancelled, (await outcome).error?.kind, app.errors]).toEqual([
          true,
          'timeout',
          [],
        ]);
      } finally {
        jasmine.clock().uninstall();
      }
    });
  }

  it('lets no address leave the base URL', async () => {
    const app = await start({ baseUrl: 'https://cms.test/api' });
    const resolver = TestBed.inject(Resolver) as BasicHttpResolver;
    const piece = fc.constantFrom(
      '/',
      '..',
      '.',
      '%2e',
      '%2F',
      '%5c',
      '\\',
      '@',
      '?',
      '#',
      '\t',
      ';',
      'x',
      '//other.test',
    );
    let requests = 0;
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
        void app.traverser.traverse(pieces.join(''));
        const load = resolver.resolve(pieces.join('')).subscribe({ error: () => undefined });
        for (const call of app.http.match(() => true)) {
          requests++;
          const url = new URL(call.request.url);
          // As a server that decodes before it looks for dot segments would read it.
          const decoded = new URL(url.origin + url.pathname.replace(/%2F|%5C/gi, '/'));
          expect(decoded.href).toMatch(/^https:\/\/cms\.test\/api\//);
        }
        load.unsubscribe();
      }),
      { seed: 3, numRuns: 300 },
    );
    expect(requests).toBeGreaterThan(300);
  });

  it('serves each mount by the longest prefix, with its own base URL and Marker', async () => {
    const app = await start(
      {},
      withHttpBackend({ baseUrl: 'https://docs.test/v1', at: '/docs' }),
      withMount(
        '/docs/old',
        withHttpBackend({ baseUrl: '/api/archive' }),
        withMarker(() => 'Folder'),
      ),
    );
    const visit = async (address: string, url: string) => {
      void app.traverser.traverse(address);
      app.http.expectOne(url).flush(page);
      await app.settle();
      return `${app.location.url} ${app.text()}`;
    };
    expect(await visit('/docs', 'https://docs.test/v1/')).toBe('/docs Page P');
    expect(await visit('/docsx', '/api/docsx')).toBe('/docsx Page P');
    expect(await visit('https://docs.test/v1/a?q=1', 'https://docs.test/v1/a?q=1')).toBe(
      '/docs/a?q=1 Page P',
    );
    expect(await visit('http://app.test/api/archive/a', '/api/archive/a')).toBe(
      '/docs/old/a Folder P',
    );
    expect(await visit('http://app.test/api/a', '/api/a')).toBe('/a Page P');
    expect(() => withMount('/a?b')).toThrowError(/TRV013/);
  });
});

describe('BasicHttpResolver', () => {
  it('gives a subclass the bare context', async () => {
    @Injectable()
    class Titled extends BasicHttpResolver {
      override resolve(path: string, view: string, query?: string) {
        return super
          .resolve(path, view, query)
          .pipe(map((context) => ({ ...context, title: path })));
      }
    }
    const app = await startApp({
      url: '/x',
      features: [withResolver(Titled)],
      providers: [
        { provide: BACKEND_BASE_URL, useValue: '/api' },
        provideHttpClient(withInterceptors([() => of(new HttpResponse({ body: page }))])),
      ],
    });
    expect(app.text()).toBe('Page /x');
  });

  it('says what to add where it has no base URL', async () => {
    const app = await startApp({ features: [withResolver(BasicHttpResolver)] });
    expect(app.text()).toMatch(/TRV004.*withHttpBackend/);
  });
});
