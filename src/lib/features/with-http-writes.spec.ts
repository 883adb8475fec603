import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  HttpWritesOptions,
  TraverserActions,
  TraverserFeature,
  TraverserSelectors as Selectors,
  withHttpBackend,
  withHttpWrites,
  withMount,
  withVariant,
} from 'ngrx-traverser';
import { firstValueFrom, from } from 'rxjs';
import { startApp } from '../../specs/harness';
import { Writers } from '../writing/writers';

const page = (title: string, more = {}) => ({ type: 'Page', title, ...more });
const NO_CONTENT = { status: 204, statusText: 'No Content' };
const tagged = (etag: string) => ({ headers: { ETag: etag } });

async function start(...features: TraverserFeature[]) {
  const providers = [provideHttpClient(), provideHttpClientTesting()];
  const app = await startApp({ url: '/a/b', features, providers });
  const http = TestBed.inject(HttpTestingController);
  return {
    ...app,
    http,
    sent: (method: string, url = '/api/a/b') => http.expectOne({ method, url }),
  };
}

async function startOnPage(options?: HttpWritesOptions, etag = '"1"') {
  const app = await start(withHttpBackend({ baseUrl: '/api' }), withHttpWrites(options));
  app.sent('GET').flush(page('B'), tagged(etag));
  await app.settle();
  const refresh = async (context: object, next: string) => {
    await app.dispatch(new TraverserActions.CleanTraverserResources(['.']));
    app.sent('GET').flush(context, tagged(next));
  };
  return {
    ...app,
    refresh,
    ifMatch: (method = 'PATCH') => app.sent(method).request.headers.get('If-Match'),
  };
}

describe('withHttpWrites', () => {
  for (const idempotencyKeys of [true, false]) {
    it(`sends ${idempotencyKeys ? 'the' : 'no'} Idempotency-Key under idempotencyKeys: ${idempotencyKeys}`, async () => {
      const app = await startOnPage({ idempotencyKeys });
      const writer = TestBed.inject(Writers).of('/a');
      const created = firstValueFrom(from(writer.create('/a', {}, { idempotencyKey: 'k1' })));
      const post = app.sent('POST', '/api/a');
      post.flush(null, NO_CONTENT);
      await created;
      const key = post.request.headers.get('Idempotency-Key');
      expect([writer.readsIdempotencyKey, key]).toEqual([
        idempotencyKeys,
        idempotencyKeys ? '"k1"' : null,
      ]);
    });
  }

  it('patches with If-Match, and takes a returned body', async () => {
    const app = await startOnPage({ contentType: 'application/merge-patch+json' });
    const outcome = app.traverser.save('.', { title: 'new' });
    const patch = app.sent('PATCH');
    expect(patch.request.body).toEqual({ title: 'new' });
    expect(patch.request.headers.get('If-Match')).toBe('"1"');
    expect(patch.request.headers.get('Content-Type')).toBe('application/merge-patch+json');
    patch.flush(page('New'), tagged('"2"'));

    expect(await outcome).toEqual({ status: 'done', path: '/a/b', etag: '"2"' });
    expect(app.select(Selectors.getContext)).toEqual(page('New'));
    expect(app.select(Selectors.getETag('.'))).toBe('"2"');
    app.http.verify();
  });

  it('sends no weak ETag from the cache', async () => {
    const app = await startOnPage({}, 'W/"1"');
    app.traverser.save('.', { title: 'new' });
    expect(app.ifMatch()).toBeNull();
  });

  it('puts the whole resource, without the saves that wait', async () => {
    const app = await startOnPage({ method: 'PUT' });
    app.traverser.save('.', { title: 'new' });
    app.traverser.save('.', { size: 1 });
    const first = app.sent('PUT');
    expect(first.request.body).toEqual(page('new'));
    first.flush(null, { ...NO_CONTENT, ...tagged('"2"') });
    expect(app.sent('PUT').request.body).toEqual(page('new', { size: 1 }));
  });

  it('gets a resource that is not cached before it puts it', async () => {
    const app = await startOnPage({ method: 'PUT' });
    app.traverser.save('/x', { size: 1 });
    app.sent('GET', '/api/x').flush(page('X'), tagged('"7"'));
    const { request } = app.sent('PUT', '/api/x');
    expect(request.body).toEqual(page('X', { size: 1 }));
    expect(request.headers.get('If-Match')).toBe('"7"');
  });

  it('puts nothing if the variant changes while it gets that resource', async () => {
    const language = signal('en');
    const app = await start(
      withHttpBackend({ baseUrl: '/api' }),
      withHttpWrites({ method: 'PUT' }),
      withVariant(language),
    );
    const outcome = app.traverser.save('/x', { title: 'English' });
    const load = app.sent('GET', '/api/x');
    language.set('de');
    load.flush(page('X'), tagged('"7"'));
    expect([(await outcome).error?.kind, app.http.match({ method: 'PUT' })]).toEqual([
      'conflict',
      [],
    ]);
  });

  for (const location of ['/api/a/new', 'http://app.test/api/a/new/', 'a/new']) {
    it(`posts, and reads the Location ${location}`, async () => {
      const app = await startOnPage();
      const outcome = app.traverser.create('..', { title: 'New' });
      const headers = { Location: location };
      app.sent('POST', '/api/a').flush(null, { status: 201, statusText: 'Created', headers });
      expect(await outcome).toEqual({ status: 'done', path: '/a/new' });
    });
  }

  for (const headers of [{}, { Location: 'https://other.test/new' }] as Record<string, string>[]) {
    it(`tells no path after the headers ${JSON.stringify(headers)}`, async () => {
      const app = await startOnPage();
      const outcome = app.traverser.create('..', 'text');
      const post = app.sent('POST', '/api/a');
      expect(post.request.body).toBe('"text"');
      post.flush({ id: 1 }, { headers });
      expect(await outcome).toEqual({ status: 'done', body: { id: 1 } });
    });
  }

  it('deletes with If-Match', async () => {
    const app = await startOnPage();
    app.traverser.remove('.');
    expect(app.ifMatch('DELETE')).toBe('"1"');
  });

  it('refuses a path that could leave the base URL', async () => {
    const app = await startOnPage();
    expect((await app.traverser.remove('/x%2F..%2F..')).error?.kind).toBe('bad-address');
    app.http.verify();
  });

  it('refuses an unknown method', () => {
    expect(() => withHttpWrites({ method: 'POST' as never })).toThrowError(/TRV303.*"PATCH"/);
  });

  describe('and ETags', () => {
    it("gives a queued save the ETag of the first one's answer, not that of a refresh", async () => {
      const app = await startOnPage();
      app.traverser.save('.', { title: 'one' });
      await app.refresh(page('theirs'), '"3"');
      app.traverser.save('.', { title: 'two' });
      app.sent('PATCH').flush(page('one'), tagged('"2"'));
      expect(app.ifMatch()).toBe('"2"');
    });

    for (const status of [409, 412]) {
      it(`takes ${status} for a conflict, shows theirs, and lets no queued save overwrite it`, async () => {
        const app = await startOnPage();
        const outcome = app.traverser.save('.', { title: 'one' });
        app.traverser.save('.', { size: 1 });
        app.sent('PATCH').flush(null, { status, statusText: 'No' });
        app.sent('GET').flush(page('theirs'), tagged('"2"'));
        expect((await outcome).error?.kind).toBe('conflict');
        expect(app.select(Selectors.getContext)).toEqual(page('theirs', { size: 1 }));
        expect(app.ifMatch()).toBe('"1"');
      });
    }

    for (const [title, etag] of [
      ['one', '"2"'],
      ['theirs', '"1"'],
    ]) {
      it(`sends ${etag} after an answer with no ETag, if the refresh finds "${title}"`, async () => {
        const app = await startOnPage();
        app.traverser.save('.', { title: 'one' });
        app.sent('PATCH').flush(null, NO_CONTENT);
        app.traverser.save('.', { title: 'two' });
        app.http.expectNone({ method: 'PATCH' });
        app.sent('GET').flush(page(title, { modified: 2 }), tagged('"2"'));
        expect(app.ifMatch()).toBe(etag);
      });
    }

    it('lets a form save against the version that it opened with', async () => {
      const app = await startOnPage();
      const etag = app.select(Selectors.getETag('.'));
      await app.refresh(page('theirs'), '"2"');
      app.traverser.save('.', { title: 'mine' }, { etag });
      expect(app.ifMatch()).toBe('"1"');
    });
  });

  describe('and mounts', () => {
    const backends = () => [
      withHttpBackend({ at: '/a', baseUrl: '/one', headers: { 'X-Key': '1' } }),
      withHttpBackend({ at: '/z', baseUrl: '/two' }),
    ];

    it("writes to each mount's own backend from the top", async () => {
      const app = await start(...backends(), withHttpWrites());
      app.traverser.save('/a/b', { title: 'new' });
      const outcome = app.traverser.create('/z', {});
      expect(app.sent('PATCH', '/one/b').request.headers.get('X-Key')).toBe('1');
      app.sent('POST', '/two/').flush(null, { headers: { Location: '/two/new' } });
      expect((await outcome).path).toBe('/z/new');
      expect((await app.traverser.remove('/x')).error?.message).toContain('TRV300');
    });

    it('serves only its own mount from inside it', async () => {
      const own = withMount('/m', withHttpBackend({ baseUrl: '/three' }), withHttpWrites());
      const app = await start(...backends(), own);
      app.traverser.remove('/m/b');
      app.sent('DELETE', '/three/b');
      expect((await app.traverser.remove('/z/b')).error?.message).toContain('TRV300');
    });
  });
});
