import { provideHttpClient } from '@angular/common/http';
import { Component, signal } from '@angular/core';
import {
  answer,
  BACKEND_BASE_URL,
  TraverserActions,
  TraverserContentLinks,
  TraverserOutlet,
  TraverserTile,
  withHttpBackend,
  withMount,
  withResolver,
  withTiles,
} from 'ngrx-traverser';
import { of } from 'rxjs';
import { isLeftToBrowser } from '../../specs/browser';
import { App, AppOptions, startApp } from '../../specs/harness';

const base = signal<string | undefined>(undefined);

@Component({
  selector: 'spec-html',
  imports: [TraverserContentLinks],
  template: `
    <article
      traverseLinks
      [traverseLinksBase]="base()"
      [traverseLinksExclude]="['/media', 'https://cms.test/api/files']"
    ></article>
  `,
})
class Html {
  readonly base = base;
}

@Component({
  selector: 'spec-layout',
  imports: [TraverserOutlet, TraverserTile],
  template: '<traverser-tile name="side" noUpdateOnTraverse /><traverser-outlet />',
})
class Layout {}

function start(options: AppOptions = {}) {
  return startApp({
    url: '/a/b',
    root: Layout,
    views: [
      { for: '*', component: Html },
      { name: 'edit', for: '*', component: Html },
    ],
    features: [withTiles([{ name: 'side', for: '*', component: Html }])],
    providers: [{ provide: BACKEND_BASE_URL, useValue: 'https://cms.test/api' }],
    ...options,
  });
}

function anchorIn(app: App, href: string, attributes = '') {
  const article = app.element.querySelector('article')!;
  article.innerHTML = `<a href="${href}" ${attributes}><b>Link</b></a>`;
  return article.querySelector('a')!;
}

/** The URL after a click, or `browser`. */
async function follow(app: App, anchor: Element, init?: MouseEventInit) {
  if (isLeftToBrowser(anchor.firstElementChild!, init)) return 'browser';
  await app.settle();
  return app.location.url;
}

describe('traverseLinks', () => {
  beforeEach(() => base.set(undefined));

  for (const [href, url] of Object.entries({
    c: '/a/c',
    ' ./c?x=1#y ': '/a/c?x=1#y',
    '../x': '/x',
    '.': '/a',
    'c\\d': '/a/c/d',
    'café noir': '/a/caf%C3%A9%20noir',
    '?page=2': '/a/b?page=2',
    '#part': '/a/b#part',
    '#': '/a/b#top',
    '': '/a/b',
    '/x/@@edit': '/x/@@edit',
    '/api/x': '/x',
    '/mediathek': '/mediathek',
    'http://app.test/x': '/x',
    '//app.test/x': '/x',
    'https://cms.test/api/x?q=1#y': '/x?q=1#y',
    'https://cms.test/api-docs': 'browser',
    'https://cms.test/api/files/1': 'browser',
    'https://elsewhere.test/x': 'browser',
    '//elsewhere.test/x': 'browser',
    '\\\\elsewhere.test': 'browser',
    'mailto:someone@elsewhere.test': 'browser',
    'java\nscript:void 0': 'browser',
    'http://': 'browser',
    '/media/film.mp4': 'browser',
    '../media': 'browser',
  })) {
    it(`takes ${JSON.stringify(href)} on /a/b to ${url}`, async () => {
      const app = await start();
      expect(await follow(app, anchorIn(app, href))).toBe(url);
      expect(app.errors).toEqual([]);
    });
  }

  for (const attribute of ['download', 'target="_blank"', 'rel="External"', 'contenteditable']) {
    it(`leaves an anchor with ${attribute} to the browser`, async () => {
      const app = await start();
      expect(await follow(app, anchorIn(app, '/x', attribute))).toBe('browser');
    });
  }

  for (const key of ['ctrlKey', 'metaKey', 'shiftKey', 'altKey']) {
    it(`leaves a click with ${key} to the browser`, async () => {
      const app = await start();
      expect(await follow(app, anchorIn(app, 'c'), { [key]: true })).toBe('browser');
    });
  }

  it('leaves alone a click that is handled already', async () => {
    const app = await start();
    const anchor = anchorIn(app, 'c');
    anchor.addEventListener('click', (event) => event.preventDefault());
    expect(await follow(app, anchor)).toBe('/a/b');
  });

  it('keeps to the base href and the prefix', async () => {
    const app = await start({ url: '/app/a/b', baseHref: '/app/' });
    app.traverser.setPrefix('/fr');
    expect(await follow(app, anchorIn(app, '/other'))).toBe('browser');
    expect(await follow(app, anchorIn(app, 'c'))).toBe('/app/fr/a/c');
    expect(await follow(app, anchorIn(app, '/app/fr/x'))).toBe('/app/fr/x');
  });

  it('gives an anchor its page for a new tab, but leaves a download its file', async () => {
    const app = await start();
    const hrefAfter = (type: string, anchor: Element) => {
      anchor.dispatchEvent(new Event(type, { bubbles: true }));
      return anchor.getAttribute('href');
    };
    const file = 'https://cms.test/api/x';
    expect(hrefAfter('pointerover', anchorIn(app, 'c'))).toBe('/a/c');
    expect(hrefAfter('focusin', anchorIn(app, file))).toBe('/x');
    expect(hrefAfter('pointerover', anchorIn(app, 'c.pdf', 'download'))).toBe('/a/c.pdf');
    expect(hrefAfter('pointerover', anchorIn(app, file, 'download'))).toBe(file);
  });

  it('reads an anchor as it was written, after its href was corrected', async () => {
    const app = await start();
    const anchor = anchorIn(app, '#part');
    anchor.focus();
    expect(await follow(app, anchor)).toBe('/a/b#part');
    await app.go('?page=2');
    expect(await follow(app, anchor)).toBe('/a/b?page=2#part');
  });

  it('resolves against the context, whichever view shows it', async () => {
    const app = await start({ url: '/a/b/@@edit' });
    expect(await follow(app, anchorIn(app, 'c'))).toBe('/a/c');
  });

  it("resolves inside a folder whose backend's URL ends in a slash", async () => {
    const resources = { '/a': answer({}, { url: 'https://cms.test/api/a/' }) };
    const app = await start({ url: '/a', resources });
    expect(await follow(app, anchorIn(app, 'c'))).toBe('/a/c');
  });

  it("resolves against a tile's context inside a tile", async () => {
    const app = await start({ url: '/x' });
    await app.dispatch(new TraverserActions.LoadTile({ tile: 'side', path: '/a/b' }));
    expect(await follow(app, anchorIn(app, 'c'))).toBe('/a/c');
  });

  it('resolves against traverseLinksBase, but finds a fragment on this page', async () => {
    base.set('README.md');
    const app = await start({ url: '/a' });
    expect(await follow(app, anchorIn(app, '#part'))).toBe('/a#part');
    expect(await follow(app, anchorIn(app, 'c'))).toBe('/a/c');
  });

  for (const [href, url] of Object.entries({
    '/': '/cms',
    '/x/@@edit?q=1#y': '/cms/x/@@edit?q=1#y',
    '/../../x': '/cms/x',
    '/site/x': '/cms/x',
    '/cms/x': '/cms/x',
    'http://app.test/x': '/x',
    '/media/film.mp4': 'browser',
    '/\t/elsewhere.test': 'browser',
  })) {
    it(`takes ${JSON.stringify(href)} in the HTML of the mount /cms to ${url}`, async () => {
      const backend = withHttpBackend({ baseUrl: 'https://mounted.test/site' });
      const app = await start({
        url: '/cms/a',
        features: [
          withMount(
            '/cms',
            backend,
            withResolver(() => of({})),
          ),
        ],
        providers: [provideHttpClient()],
      });
      expect(await follow(app, anchorIn(app, href))).toBe(url);
    });
  }
});
