import { PlatformLocation } from '@angular/common';
import { NgZone, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  BACKEND_BASE_URL,
  TraverserActions,
  TraverserFeature,
  withMount,
  withResolver,
  withTitle,
} from 'ngrx-traverser';
import { Head, withDefaultHead, withHead } from 'ngrx-traverser/content';
import { TraverserPage } from 'ngrx-traverser/extend';
import { of } from 'rxjs';
import { destroyApp } from '../../../src/specs/browser';
import { FakeLocation } from '../../../src/specs/fake-location';
import { startApp } from '../../../src/specs/harness';
import { headTags } from '../specs/head';

const own = withHead(({ context }) => context.head);

function start(head: Head, features: TraverserFeature[] = [own]) {
  return startApp({
    url: '/p?page=2',
    resources: { '/p?page=2': { type: 'Page', title: 'P', head } },
    features,
    providers: [{ provide: BACKEND_BASE_URL, useValue: 'https://cms.test/api' }],
  });
}

describe('withHead', () => {
  const html = document.documentElement;
  const added: Element[] = [];
  const addToIndex = (name: string, content: string) =>
    added.push(
      document.head.appendChild(Object.assign(document.createElement('meta'), { name, content })),
    );
  const contents = (name: string) =>
    Array.from(document.querySelectorAll<HTMLMetaElement>(`meta[name=${name}]`), (m) => m.content);

  afterEach(() => {
    destroyApp();
    added.splice(0).forEach((element) => element.remove());
    html.removeAttribute('lang');
  });

  it('writes every field, and removes them with the page', async () => {
    const app = await start(
      {
        description: ' Two\nlines ',
        canonical: 'https://cms.test/api/café',
        image: { url: '/i.png', alt: 'A cat', width: 8 },
        robots: 'nofollow',
        lang: 'fr',
        alternates: { de: '../de', en: 'https://example.com/en', it: null },
        openGraph: { type: 'article', 'article:author': 'Me' },
        jsonLd: [{ '@type': 'A' }, { '@type': 'B' }],
      },
      [own, withTitle(({ context }) => context.head && context.title)],
    );
    expect(headTags()).toEqual([
      'description=Two lines',
      'robots=nofollow',
      'canonical=http://app.test/caf%C3%A9',
      'de=http://app.test/de',
      'en=https://example.com/en',
      'og:title=P',
      'og:description=Two lines',
      'og:url=http://app.test/caf%C3%A9',
      'og:image=http://app.test/i.png',
      'og:image:alt=A cat',
      'og:image:width=8',
      'og:type=article',
      'article:author=Me',
      'application/ld+json={"@type":"A"}',
      'application/ld+json={"@type":"B"}',
    ]);
    expect(html.lang).toBe('fr');
    await app.go('/x');
    expect([headTags(), html.hasAttribute('lang'), app.errors]).toEqual([[], false, []]);
  });

  it('follows edits, signals and the prefix, and ends with the last page', async () => {
    const robots = signal('all');
    const app = await start({ description: 'Old' }, [
      withHead(({ context }) => ({ ...context.head, robots: robots(), canonical: '/p' }), {
        origin: 'https://www.test/',
      }),
    ]);
    robots.set('none');
    app.traverser.setPrefix('/de');
    const changes = { head: { description: 'New' } };
    await app.dispatch(
      new TraverserActions.UpdateTraverserResource({ path: '/p?page=2', changes }),
    );
    expect(headTags().slice(0, 3)).toEqual([
      'description=New',
      'robots=none',
      'canonical=https://www.test/de/p',
    ]);
    await app.go('/x');
    TestBed.inject(NgZone).run(() => TestBed.inject(TraverserPage).leave());
    await app.settle();
    expect(headTags()).toEqual([]);
  });

  it('leaves out the origin that Angular makes up while it prerenders', async () => {
    const features = [withHead(() => ({ canonical: '.' }))];
    const location = new FakeLocation('/x');
    location.entries[0].url.host = 'ng-localhost';
    await startApp({ features, providers: [{ provide: PlatformLocation, useValue: location }] });
    expect(headTags()).toEqual(['canonical=/x', 'og:url=/x']);
  });

  it('overrides the tags of index.html for as long as it has its own, but never robots', async () => {
    addToIndex('description', 'Site');
    addToIndex('robots', 'noindex');
    html.lang = 'en';
    const app = await start({ description: 'Page', robots: 'all', lang: 'de' });
    const state = () => [...contents('description'), ...contents('robots'), html.lang];
    expect(state()).toEqual(['Page', 'noindex', 'all', 'de']);
    await app.go('/x');
    expect(state()).toEqual(['Site', 'noindex', 'en']);
  });

  describe("with a mount's default", () => {
    const mount = withMount(
      '/m',
      withResolver(() => of({ type: 'Page' })),
      withDefaultHead(() => ({ description: 'D', robots: 'all', openGraph: { title: 'T', x: 1 } })),
    );

    it("overrides it field by field, in that mount's pages alone", async () => {
      const head = { description: undefined, robots: null, openGraph: { x: 2 } };
      const app = await start({}, [mount, withHead(() => head)]);
      expect(headTags()).toEqual(['og:x=2']);
      await app.go('/m');
      expect(headTags()).toEqual(['description=D', 'og:title=T', 'og:description=D', 'og:x=2']);
    });

    it('writes nothing unasked', async () => {
      await (await start({}, [mount])).go('/m');
      expect(headTags()).toEqual([]);
    });
  });

  it('keeps text as text, and writes only web URLs', async () => {
    const text = '"></script><script>a()</script><!--';
    await start({
      description: text,
      canonical: 'javascript:a()',
      image: 'data:text/html,a',
      alternates: { de: ' JavaScript:a()' },
      robots: { not: 'text' } as never,
      jsonLd: { text },
    });
    const parsed = new DOMParser().parseFromString(
      Array.from(document.querySelectorAll('[data-traverser-head]'), (tag) => tag.outerHTML).join(
        '',
      ),
      'text/html',
    );
    expect(Array.from(parsed.head.children, ({ localName }) => localName)).toEqual([
      'meta',
      'meta',
      'script',
    ]);
    expect(parsed.querySelector('meta')!.content).toBe(text);
    expect(JSON.parse(parsed.scripts[0].text)).toEqual({ text });
  });

  it('is not asked without a context, and keeps a missing page out of indexes', async () => {
    const app = await start({}, [withHead(() => ({ description: 'Any' }))]);
    await app.go('/missing');
    expect(headTags()).toEqual(['robots=noindex']);
    await app.go('/x/@@no-such-view');
    expect(headTags()).toEqual([]);
  });

  it("reports a head that cannot be written, and drops the last page's", async () => {
    const app = await start({ description: 'P' });
    app.backend.resources['/q'] = { type: 'Page', head: { alternates: ['/de'] } };
    await app.go('/q');
    expect([headTags(), app.text()]).toEqual([[], 'Page']);
    expect(String(app.errors)).toMatch(/^Error: TRV810: The head's alternates/);
    expect(() => withHead(undefined, { origin: 'https://a.test/b' })).toThrowError(/TRV811/);
  });
});
