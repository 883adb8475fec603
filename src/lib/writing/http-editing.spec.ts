import {
  HttpEventType,
  HttpInterceptorFn,
  provideHttpClient,
  withFetch,
  withInterceptors,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import {
  HttpBackendOptions,
  UploadProgress,
  withHttpBackend,
  withHttpWrites,
} from 'ngrx-traverser';
import { startApp } from '../../specs/harness';

const file = new File(['x'.repeat(1000)], 'a.txt');
const status = (code: number, headers = {}) => ({
  status: code,
  statusText: String(code),
  headers,
});

async function start(options: Partial<HttpBackendOptions> = {}) {
  const features = [
    withHttpBackend({ baseUrl: '/api', headers: { 'X-Key': 'k' }, ...options }),
    withHttpWrites(),
  ];
  const app = await startApp({
    url: '/a/b',
    features,
    providers: [provideHttpClient(), provideHttpClientTesting()],
  });
  const http = TestBed.inject(HttpTestingController);
  const sent = (method: string) => http.expectOne({ method });
  sent('GET').flush({ type: 'Page', title: 'B' }, { headers: { ETag: '"1"' } });
  await app.settle();
  return { ...app, sent };
}

describe('a move over HTTP', () => {
  for (const [reply, path] of [
    [status(204), '/x/caf%C3%A9'],
    [status(201, { Location: '/api/x/cafe' }), '/x/cafe'],
  ] as const) {
    it(`is a MOVE that overwrites nothing, and ends at ${path} after a ${reply.status}`, async () => {
      const app = await start();
      const outcome = app.traverser.move('.', { parent: '/x', name: 'café' });
      const move = app.sent('MOVE');
      expect(
        ['Destination', 'Overwrite', 'If-Match'].map((name) => move.request.headers.get(name)),
      ).toEqual([jasmine.stringMatching(/^http:.*\/api\/x\/caf%C3%A9$/), 'F', '"1"']);
      move.flush(null, reply);
      await app.settle();
      app.sent('GET').flush({ type: 'Page', title: 'Moved' });
      expect([(await outcome).path, app.location.url]).toEqual([path, path]);
    });
  }

  it('is a conflict where the name is taken', async () => {
    const app = await start();
    const outcome = app.traverser.move('.', { name: 'c' });
    app.sent('MOVE').flush(null, status(412));
    expect([(await outcome).error?.kind, app.location.url]).toEqual(['conflict', '/a/b']);
  });
});

describe('an upload over HTTP', () => {
  afterEach(() => jasmine.clock().uninstall());

  it('is a form with the fields and then the file', async () => {
    const app = await start();
    const outcome = app.traverser.upload('.', file, { fields: { title: 'A', tags: ['x'] } });
    const post = app.sent('POST');
    expect([...(post.request.body as FormData)]).toEqual([
      ['title', 'A'],
      ['tags', '["x"]'],
      ['file', jasmine.any(File)],
    ]);
    expect([post.request.url, post.request.headers.get('X-Key')]).toEqual(['/api/a/b', 'k']);
    post.flush(null, status(201, { Location: '/api/a/b/a.txt' }));
    expect(await outcome).toEqual({ status: 'done', path: '/a/b/a.txt' });
  });

  it('times out only when it stalls', async () => {
    const app = await start({ timeout: 100 });
    jasmine.clock().install();
    const outcome = app.traverser.upload('.', file);
    const post = app.sent('POST');
    for (const loaded of [1, 2, 3]) {
      jasmine.clock().tick(90);
      post.event({ type: HttpEventType.UploadProgress, loaded, total: 9 });
    }
    jasmine.clock().tick(100);
    expect([(await outcome).error?.kind, post.cancelled]).toEqual(['timeout', true]);
  });

  // This fails if Angular changes what upload-endpoint.ts relies on. Karma's server answers 404.
  it('reports progress under withFetch(), and passes each interceptor once', async () => {
    const methods: string[] = [];
    const note: HttpInterceptorFn = (request, next) => (
      methods.push(request.method),
      next(request)
    );
    const app = await startApp({
      features: [withHttpBackend({ baseUrl: '/api', at: '/m' }), withHttpWrites()],
      providers: [provideHttpClient(withFetch(), withInterceptors([note]))],
    });
    const seen: UploadProgress[] = [];
    const { error } = await app.traverser.upload('/m', file, {
      onProgress: (each) => seen.push(each),
    });
    expect([error?.status, methods]).toEqual([404, ['POST']]);
    expect(seen.at(-1)?.loaded).toBeGreaterThan(1000);
  });
});

describe('a call over HTTP', () => {
  it('sends JSON without a condition, and gives the answer', async () => {
    const app = await start();
    const outcome = app.traverser.call('./@note?x=1', {
      method: 'put',
      body: 'hi',
      headers: { 'X-Key': 'own' },
    });
    const put = app.sent('PUT');
    const { urlWithParams, body, headers } = put.request;
    expect([
      urlWithParams,
      body,
      ...['Content-Type', 'X-Key', 'If-Match'].map((name) => headers.get(name)),
    ]).toEqual(['/api/a/b/@note?x=1', '"hi"', 'application/json', 'own', null]);
    put.flush({ saved: true });
    expect(await outcome).toEqual({ status: 'done', body: { saved: true } });
  });
});
