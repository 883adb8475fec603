import type { Page } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { fakeGitHub } from './support/github';
import { hold } from './support/slow-backend';
import { logIn, test } from './support/wiki';

interface Audited {
  readonly url: string;
  /** A selector that matches once all of the page is there. */
  readonly ready: string;
  /** Runs before the page is opened. */
  readonly before?: (page: Page) => Promise<unknown>;
  /** Runs after it is opened, to bring it into the state to audit. */
  readonly after?: (page: Page) => Promise<unknown>;
}

const asEditor = (page: Page) => logIn(page.request, 'editor');
const openDeep = (page: Page) => page.getByRole('main').getByRole('link', { name: 'deep' }).click();
const onGitHub = (path: string, ready: string): Audited => ({
  url: `/github${path}`,
  ready,
  before: fakeGitHub,
});

/** Each of these is audited with all of axe's default rules, in light and in dark. */
const PAGES: Record<string, Audited> = {
  home: { url: '/', ready: 'app-home-view' },
  'a folder with a README': { url: '/files', ready: '.prose' },
  'an empty folder': { url: '/files/empty', ready: '.notice' },
  'a folder of many pages': { url: '/files/many', ready: 'app-pager' },
  Markdown: { url: '/files/README.md', ready: '.prose' },
  source: { url: '/files/src/main.ts', ready: 'app-code' },
  'the raw view': { url: '/files/src/@@raw', ready: 'app-raw-view' },
  'a picture': { url: '/files/pictures/logo.svg', ready: 'main img' },
  'a download': { url: '/files/binary.dat', ready: '.notice' },
  'a missing page': { url: '/files/missing', ready: 'app-not-found-view' },
  'a failure of the server': {
    url: '/files/src',
    ready: 'role=alert',
    // After a click, since a first page is rendered on the server, where the route does not reach.
    before: (page) => page.route('/api/files/src/deep', (route) => route.fulfill({ status: 500 })),
    after: openDeep,
  },
  'a slow navigation': {
    url: '/files/src',
    ready: 'role=progressbar',
    before: (page) => hold(page, '/api/files/src/deep'),
    after: openDeep,
  },
  'a wiki page': { url: '/wiki/FrontPage', ready: '.prose' },
  'the list of wiki pages': { url: '/wiki/@@pages', ready: 'app-pages-view' },
  "a wiki page's history": { url: '/wiki/SandBox/@@history', ready: 'app-history-view' },
  'a revision': { url: '/wiki/SandBox/1', ready: 'app-revision-view' },
  'a wiki page that is still to write': { url: '/wiki/NoPage', ready: 'app-missing-view' },
  'the login form': { url: '/wiki/FrontPage/@@login', ready: 'app-login-view' },
  'a refused view': { url: '/wiki/FrontPage/@@edit', ready: 'app-forbidden-view' },
  'the editor': { url: '/wiki/SandBox/@@edit', ready: 'app-page-form', before: asEditor },
  'the view lookup': { url: '/wiki/FrontPage/@@explain', ready: 'app-explain-view' },
  "the site's home page": { url: '/garden', ready: '.garden-cards a' },
  'a German page of the site': { url: '/garden/de/ratgeber/kompost', ready: 'app-callout-block' },
  "the site's search": { url: '/garden/@@search?q=compost', ready: '.garden-cards a' },
  'a page that the site lacks': { url: '/garden/missing', ready: 'app-site-missing' },
  "the site's editor": {
    url: '/editor/guides/compost',
    ready: 'app-block-list',
    after: (page) => page.frameLocator('iframe').locator('app-callout-block').waitFor(),
  },
  "GitHub's start page": onGitHub('', 'main form'),
  'an owner on GitHub': onGitHub('/acme', 'role=button[name="Load more"]'),
  'a repository': onGitHub('/acme/rocket', '.prose'),
  "a repository's folder": onGitHub(
    '/acme/rocket/contents/src?ref=main',
    'role=list[name="Files"]',
  ),
  "a repository's file": onGitHub('/acme/rocket/contents/src/main.ts?ref=main', 'app-code'),
  "GitHub's rate limit": onGitHub('/busy', 'main time'),
};

for (const [name, { url, ready, before, after }] of Object.entries(PAGES)) {
  test(`axe finds nothing on ${name}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await before?.(page);
    await page.goto(url);
    // The sidebar and the breadcrumbs make requests of their own.
    await page.waitForLoadState('networkidle');
    await after?.(page);
    await page.locator(ready).first().waitFor();

    await expectAccessible(page);
  });
}
