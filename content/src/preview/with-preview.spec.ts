import { TestBed } from '@angular/core/testing';
import { withCache, withResolver } from 'ngrx-traverser';
import { injectPreview, PreviewOptions, withPreview } from 'ngrx-traverser/content';
import { of } from 'rxjs';
import { startApp } from '../../../src/specs/harness';

const EDITOR = 'https://cms.example.org';

async function start(url: string, options: PreviewOptions = { editorOrigin: `${EDITOR}/admin/` }) {
  const requests: string[] = [];
  const backend = { edition: '' };
  const resolver = (path: string, _view: string, query: string) => {
    const token = injectPreview().token();
    requests.push([path, query, token].filter(Boolean).join(' '));
    return of({ type: 'Page', title: `${token ? 'Draft' : 'Live'} ${path}${backend.edition}` });
  };
  const app = await startApp({
    url,
    providers: withResolver(resolver).ɵproviders,
    features: [withPreview(options), withCache({ maxAge: Infinity })],
  });
  const post = async (data: unknown, origin = EDITOR) => {
    window.dispatchEvent(new MessageEvent('message', { data, origin }));
    await app.settle();
  };
  return { ...app, backend, requests, post, preview: TestBed.runInInjectionContext(injectPreview) };
}

const tags = () =>
  Array.from(document.querySelectorAll<HTMLMetaElement>('[data-traverser-preview]')).map(
    ({ name, content }) => `${name} ${content}`,
  );

describe('withPreview', () => {
  afterEach(() => {
    sessionStorage.clear();
    document.querySelectorAll('[data-traverser-preview]').forEach((tag) => tag.remove());
  });

  it('shows drafts on every page, with the token in no URL, key, action or state', async () => {
    const app = await start('/a?x=%7e&preview=s3cret%2B&y#top');
    expect([app.text(), app.location.urls]).toEqual(['Page Draft /a', ['/a?x=%7e&y#top']]);
    await app.go('/b');
    expect(app.requests).toEqual(['/a x=%7e&y s3cret+', '/b s3cret+']);
    expect(JSON.stringify([app.actions, app.select((state) => state)])).not.toContain('s3cret');
    expect(tags()).toEqual(['robots noindex', 'referrer no-referrer']);
  });

  it('shows no draft once it is left, on any page or after a reload', async () => {
    const app = await start('/a?preview=t');
    await app.go('/b');
    app.preview.exit();
    await app.settle();
    expect([app.text(), tags()]).toEqual(['Page Live /b', []]);
    await app.go('/a');
    expect(app.text()).toBe('Page Live /a');

    TestBed.resetTestingModule();
    expect((await start('/a')).text()).toBe('Page Live /a');
  });

  it('outlasts a reload, and takes a newer token', async () => {
    await start('/a?preview=old');
    TestBed.resetTestingModule();
    expect((await start('/b')).requests).toEqual(['/b old']);
    TestBed.resetTestingModule();
    expect((await start('/b?preview=new')).requests).toEqual(['/b new']);
  });

  it('ends in a document that Back restores, if a later one has left it', async () => {
    const app = await start('/a?preview=t');
    window.dispatchEvent(new Event('pageshow'));
    expect(app.preview.token()).toBe('t');
    sessionStorage.clear();
    window.dispatchEvent(new Event('pageshow'));
    await app.settle();
    expect(app.text()).toBe('Page Live /a');
  });

  it('works where storage is denied', async () => {
    spyOn(Storage.prototype, 'setItem').and.throwError('denied');
    const app = await start('/a?draft=t', { param: 'draft' });
    window.dispatchEvent(new Event('pageshow'));
    await app.go('/b');
    expect([app.text(), app.errors]).toEqual(['Page Draft /b', []]);
  });

  for (const url of ['/a', '/a?preview=', '/a?previews=1&x=preview']) {
    it(`does not begin at ${url}`, async () => {
      const app = await start(url);
      expect([app.text(), app.location.url, tags()]).toEqual(['Page Live /a', url, []]);
    });
  }

  it("applies the editor's messages in place", async () => {
    const app = await start('/a?preview=t');
    const view = app.element.querySelector('spec-page');
    await app.post({ type: 'traverser:update', changes: { title: 'Typed' } });
    expect([app.text(), app.requests.length]).toEqual(['Page Typed', 1]);
    app.backend.edition = ' saved';
    await app.post({ type: 'traverser:reload' });
    expect(app.text()).toBe('Page Draft /a saved');
    expect(app.element.querySelector('spec-page')).toBe(view);
  });

  it('keeps an update that comes before the first page', async () => {
    const features = [withPreview({ editorOrigin: EDITOR })];
    const resources = { '/early': { type: 'Page', title: 'Saved' } };
    const app = await startApp({ url: '/early?preview=t', isManual: true, resources, features });
    const data = { type: 'traverser:update', changes: { title: 'Typed' } };
    window.dispatchEvent(new MessageEvent('message', { data, origin: EDITOR }));
    app.backend.call('/early').answer();
    await app.settle();
    expect(app.text()).toBe('Page Typed');
  });

  it('ignores other origins, other messages, and all once it is left', async () => {
    const app = await start('/a?preview=t');
    const update = { type: 'traverser:update', changes: { title: 'Typed' } };
    for (const origin of ['https://cms.example.org.example.com', 'http://cms.example.org', 'null'])
      await app.post(update, origin);
    for (const data of [null, 'traverser:reload', { type: 'other' }]) await app.post(data);
    expect([app.text(), app.requests.length, app.errors]).toEqual(['Page Draft /a', 1, []]);

    await app.post({ ...update, changes: 'text' });
    expect([app.text(), app.errors.length]).toEqual(['Page Draft /a', 1]);

    app.preview.exit();
    await app.settle();
    await app.post(update);
    expect(app.text()).toBe('Page Live /a');
  });

  it('names a bad option', () => {
    for (const editorOrigin of ['*', 'cms.example.org', 'https://*.example.org', 'file:///a', ''])
      expect(() => withPreview({ editorOrigin })).toThrowError(/TRV821/);
    expect(() => withPreview({ param: '' })).toThrowError(/TRV820/);
  });
});
