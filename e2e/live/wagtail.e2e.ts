import { PlatformLocation } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import { TraverserActions, withCopies, withMount } from 'ngrx-traverser';
import {
  WagtailLink,
  WagtailOptions,
  withWagtail,
  withWagtailBlocks,
} from 'ngrx-traverser/backends';
import { injectPreview, withHead, withPreview } from 'ngrx-traverser/content';
import { feature } from 'ngrx-traverser/extend';
import { describeLive, urlOf } from '../../backends/src/specs/live-app';
import { readAll, withWagtailView } from '../../backends/src/specs/wagtail-app';
import { headTags } from '../../content/src/specs/head';
import { LOAD_SITE } from '../../src/lib/navigation/leave-site';
import { destroyApp, isLeftToBrowser } from '../../src/specs/browser';
import { FakeLocation } from '../../src/specs/fake-location';

const site = urlOf('wagtail');
const baseUrl = `${site}/api/v2`;
const COMPOST = '/guides/soil/compost';
const CAFE = '/visit/caf%C3%A9';

const json = async (url: string) => (await fetch(url)).json();
/** What the server was asked since the last call. */
const requests = (): Promise<string[]> => json(`${site}/test/requests/`);
const titles = (pages: readonly (WagtailLink | null)[]) => pages.map((page) => page?.title);

/** Presses Preview in Wagtail's admin, and gives the URL that it leads to. */
const pressPreview = async (form: string) =>
  new URL((await json(`${site}/test/preview/?${form}`)).location);

describeLive('Wagtail', (startWith) => {
  beforeEach(() => void spyOn(console, 'warn'));
  afterEach(() => sessionStorage.clear());

  async function start({ at = '/', ...options }: Partial<WagtailOptions>, preview?: URL) {
    const left: string[] = [];
    const opened = preview && new FakeLocation(preview.pathname + preview.search);
    const app = await startWith(
      withMount(at, withWagtail({ baseUrl, ...options }), withWagtailBlocks()),
      withWagtailView(),
      withHead(),
      withPreview(),
      feature(
        { provide: LOAD_SITE, useValue: (url: string) => left.push(url) },
        opened ? { provide: PlatformLocation, useValue: opened } : [],
      ),
    );
    await app.idle();
    await requests();
    const all = (selector: string, attribute?: string) => readAll(app.element, selector, attribute);
    const titleOf = async (path: string) => (await app.errorOf(path))?.kind ?? app.context().title;
    const titlesOf = async (list: string) => titles(await app.allOf<WagtailLink>(list));
    return { ...app, left, all, titleOf, titlesOf };
  }

  for (const addOn of [false, true]) {
    describe(addOn ? 'with the add-on' : 'stock', () => {
      it('finds a page by its path, with its markers and ancestors', async () => {
        const app = await start({ addOn });
        expect(app.text('h1')).toBe('Riverside Garden');
        await app.go(`${COMPOST}/?utm_source=letter`);
        const { ancestors } = app.context().meta;
        expect(titles(ancestors)).toEqual(['Riverside Garden', 'Guides', 'Soil']);
        expect(await app.markersOf('/plants')).toEqual(['garden.Section', 'WagtailPage']);
        await app.go(ancestors[2].meta.html_url);
        expect([app.text('h1'), app.location.url]).toEqual(['Soil', '/guides/soil']);
        expect(await app.titleOf('/visit/café/')).toBe('Café');
        expect(app.errors).toEqual([]);
      });

      it("takes a fresher load to a cached list's row", async () => {
        const app = await startWith(withWagtail({ baseUrl, addOn }), withCopies());
        const list = await app.pagesOf<WagtailLink>('/guides/soil/@children');
        await app.idle();
        const [before, rows] = [titles(list.items()), list.items()];
        const retitle = (title: string) =>
          json(`${site}/test/retitle/?slug=compost&title=${title}`);
        await retitle('Humus');
        try {
          await app.go(COMPOST);
        } finally {
          await retitle('Compost');
        }
        expect(before).toContain('Compost');
        expect(list.items()).toEqual(
          rows.map((row) => (row.title === 'Compost' ? { ...row, title: 'Humus' } : row)),
        );
        expect(app.errors).toEqual([]);
      });

      for (const at of ['', '/cms']) {
        it(`shows nested blocks, whose links lead below ${at || '/'}`, async () => {
          const app = await start({ addOn, at: at || '/' });
          await app.go(at + COMPOST);
          expect(app.all('h2')).toEqual(['Start a heap', 'Greens', 'Browns']);
          expect(app.all('traverser-wagtail-column ul:last-child').length).toBe(2);
          expect(app.all('li')).toEqual(['Peelings', 'Grass', 'Twigs < 1 cm']);
          expect(app.all('.intro a', 'href')).toEqual([at + CAFE]);

          expect(app.all('img', 'alt')).toEqual(['Beds & paths', 'Four raised beds']);
          for (const source of app.all('img', 'src'))
            expect((await fetch(source!)).headers.get('Content-Type')).toBe('image/png');

          const [page, file] = Array.from(
            app.element.querySelectorAll<HTMLAnchorElement>('traverser-wagtail-rich-text a'),
          );
          expect([file.href, isLeftToBrowser(file)]).toEqual([
            `${site}/documents/1/rota.txt`,
            true,
          ]);
          expect(await (await fetch(file.href)).text()).toContain('Turn the heap');
          expect(isLeftToBrowser(page)).toBeFalse();
          await app.idle();
          expect([app.text('h1'), app.location.url]).toEqual(['Café', at + CAFE]);
        });
      }

      it('pages children, with one request for each page of them', async () => {
        const app = await start({ addOn, at: '/cms' });
        await app.go('/cms/plants');
        await requests();
        const plants = await app.titlesOf('./@children');
        expect([plants.length, plants[0], plants[24]]).toEqual([25, 'Basil', 'Spinach']);
        expect((await requests()).length).toBe(2);

        await app.go('/cms');
        // No seeded page has this date, so all of them tie.
        const tied = '/cms/plants/@children?order=-first_published_at&limit=10&utm_source=x';
        expect(await app.titlesOf(tied)).toEqual(plants);
        const menu = await app.titlesOf('/cms/@children?show_in_menus=true');
        expect(menu).toEqual(['Visit', 'Plants', 'Guides']);
        expect((await app.errorOf('/cms/plants/@children?limit=21'))?.message).toBe(
          'limit cannot be higher than 20',
        );
      });

      it('searches below a page', async () => {
        const app = await start({ addOn });
        expect(await app.titlesOf('/@search?search=compost')).toEqual(['Compost']);
        expect(new Set(await app.titlesOf('/plants/@search?search=beds')).size).toBe(25);
        expect(await app.titlesOf('/@search')).toEqual([]);
        expect(await app.markersOf('/@search?search=soup')).toEqual(['@search', 'WagtailList']);
      });

      it('follows redirects, to a file and to another site too', async () => {
        const app = await start({ addOn, at: '/cms' });
        for (const [from, to] of [
          ['/compost/?utm_source=x', COMPOST],
          ['/menü', CAFE],
          ['/index.php?page=visit', '/visit'],
        ]) {
          await app.go(`/cms${from}`);
          expect(app.location.url).toBe(`/cms${to}`);
        }
        await app.go('/cms/seeds');
        await app.go('/cms/rota');
        expect(app.left).toEqual([
          'https://seeds.example.org/shop',
          `${site}/documents/1/rota.txt`,
        ]);
      });

      it('gives a visitor no draft and no private page', async () => {
        const app = await start({ addOn });
        const closed = ['/annual-report', '/members', '/members/gate-code', '/members/@children'];
        for (const path of [...closed, '/nothing', '/guides%2Fsoil'])
          expect(await app.titleOf(path))
            .withContext(path)
            .toBe('not-found');
        expect(await app.titleOf('/visit')).toBe('Visit');
        expect(await app.titlesOf('/guides/@children')).toEqual(['Soil']);
        await app.go('/guides/winter-pruning/tools');
        expect(titles(app.context().meta.ancestors)).toEqual(['Riverside Garden', 'Guides']);
      });

      it('opens a private page to a login, and still no draft', async () => {
        const basic = { username: 'admin', password: 'admin' };
        const app = await start({ addOn, basic: () => basic });
        expect(await app.titleOf('/members/gate-code')).toBe('Gate code');
        expect(await app.titleOf('/annual-report')).toBe('not-found');
        expect(await app.titleOf('/visit')).toBe('Visit');
        basic.password = 'wrong';
        expect(await app.titleOf('/members')).toBe(addOn ? 'unauthorized' : 'forbidden');
      });

      it('reloads across origins', async () => {
        const app = await start({ addOn });
        await app.dispatch(new TraverserActions.CleanTraverserResources(['/']));
        await app.idle();
        expect((await requests())[0]).toBe(addOn ? 'traverser/find/' : 'pages/find/');
      });

      it('tells a wrong base URL from a missing page', async () => {
        const app = await start({ addOn, baseUrl: `${site}/api/v1` });
        expect((await app.errorOf('/visit'))?.message).toContain('TRV851');
      });

      it('writes the head', async () => {
        const app = await start({ addOn });
        await app.go(COMPOST);
        expect(headTags()).toEqual(
          jasmine.arrayContaining([
            'description=From peelings to soil in six months.',
            jasmine.stringMatching(`^canonical=http.*${COMPOST}$`),
            'og:title=Compost',
            jasmine.stringMatching(`^og:image=${site}/media/`),
          ]),
        );
        destroyApp();
      });
    });
  }

  describe('only with the add-on', () => {
    it('makes one request for each navigation, and one for a redirect', async () => {
      const app = await start({ addOn: true });
      for (const [path, count] of [
        [COMPOST, 1],
        ['/plants/kale', 1],
        ['/nothing', 1],
        ['/menü', 2],
      ] as const) {
        await app.go(path);
        await app.idle();
        expect(await requests()).toEqual(Array(count).fill('traverser/find/'));
      }
    });

    it('gives a srcset, blocks of any name, and only the chosen pages that are open', async () => {
      const app = await start({ addOn: true });
      await app.go(COMPOST);
      const [srcset] = app.all('traverser-wagtail-image img', 'srcset');
      expect(srcset?.match(/ \d+w/g)).toEqual([' 400w', ' 800w', ' 1200w']);
      expect(app.all('traverser-wagtail-rich-text')).toContain('Keep it damp.');
      expect(app.all('traverser-wagtail-document a', 'href')).toEqual([
        `${site}/documents/1/rota.txt`,
      ]);
      expect(titles(app.context().body.at(-1).value)).toEqual(['Visit', undefined, undefined]);
    });

    it('serves a second language', async () => {
      const app = await start({ addOn: true });
      expect(await app.titleOf('/de/besuch')).toBe('Besuch');
      expect(document.documentElement.lang).toBe('de');
      expect(headTags()).toContain(jasmine.stringMatching('^en=http.*/visit$'));
      destroyApp();
    });

    it("keeps a private page's alias private", async () => {
      const app = await start({ addOn: true });
      expect(await app.titleOf('/de/mitglieder')).toBe('not-found');
      expect(await app.titlesOf('/de/@children')).toEqual(['Besuch']);
      const headers = { Authorization: `Basic ${btoa('member:member')}` };
      const got = await fetch(`${baseUrl}/traverser/find/?html_path=/de/mitglieder`, { headers });
      expect([got.status, got.headers.get('Cache-Control')]).toEqual([200, 'private']);
    });

    it('previews unsaved changes, and the drafts that this editor may edit', async () => {
      const url = await pressPreview('user=editor&edit=compost&title=Typed');
      expect(url.origin + url.pathname).toBe(`http://localhost:4200${COMPOST}/`);
      const app = await start({ addOn: true }, url);
      expect(app.text('h1')).toBe('Typed');
      expect(titles(app.context().meta.ancestors).at(-1)).toBe('Soil and mulch');
      expect(await app.titlesOf('/guides/@children')).toEqual(['Soil and mulch', 'Winter pruning']);
      expect(await app.titleOf('/guides/winter-pruning')).toBe('Winter pruning');
      expect(await app.titleOf('/annual-report')).toBe('not-found');
      expect(await app.titleOf('/visit')).toBe('Visit');

      TestBed.runInInjectionContext(injectPreview).exit();
      await app.idle();
      expect(await app.titleOf('/guides/winter-pruning')).toBe('not-found');
      expect(await app.titleOf(COMPOST)).toBe('Compost');
    });

    it('previews a page that was never saved', async () => {
      const app = await start(
        { addOn: true },
        await pressPreview('user=admin&below=soil&title=New'),
      );
      expect(app.text('h1')).toBe('New');
      expect(await app.titleOf('/visit')).toBe('Visit us');
    });
  });
});

describe("A token of Wagtail's preview", () => {
  async function ask(form: string, endpoint = 'traverser/find/?html_path=/annual-report') {
    const url = await pressPreview(`user=admin&edit=annual-report&title=Typed&${form}`);
    const headers = { Authorization: `Preview ${url.searchParams.get('preview')}` };
    return fetch(`${baseUrl}/${endpoint}`, { headers });
  }

  it('gives answers that no cache may store', async () => {
    const got = await ask('');
    expect([got.status, got.headers.get('Cache-Control')]).toEqual([
      200,
      jasmine.stringContaining('no-store'),
    ]);
  });

  it("opens nothing in Wagtail's own endpoints", async () => {
    expect((await ask('', 'pages/find/?html_path=/members')).status).toBe(404);
  });

  for (const [form, status] of [
    ['maxAge=-1', 401],
    ['then=new-password', 401],
    ['then=deactivated', 401],
    ['then=demoted', 404],
  ] as const) {
    it(`shows no draft after ${form}`, async () => expect((await ask(form)).status).toBe(status));
  }

  it('cannot be made up', async () => {
    const headers = { Authorization: `Preview ${'a'.repeat(32)}` };
    expect((await fetch(`${baseUrl}/traverser/`, { headers })).status).toBe(401);
  });
});
