import { provideHttpClient, withFetch } from '@angular/common/http';
import { ApplicationRef, Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  injectContext,
  TraverserFeature,
  TraverserSelectors,
  withCopies,
  withMount,
  withViews,
} from 'ngrx-traverser';
import {
  withWordPress,
  withWordPressBlocks,
  WordPressLink,
  WordPressMenuItem,
  WordPressPost,
  WordPressSummary,
} from 'ngrx-traverser/backends';
import { injectPreview, TraverserBlocks, withHead, withPreview } from 'ngrx-traverser/content';
import { describeLive, urlOf } from '../../backends/src/specs/live-app';
import { headTags } from '../../content/src/specs/head';
import { startStoreApp } from '../../hypermedia/src/specs/store-app';
import { isLeftToBrowser } from '../../src/specs/browser';

@Component({
  selector: 'spec-post',
  imports: [TraverserBlocks],
  template: '<h1>{{ post().title }}</h1><traverser-blocks [blocks]="post().blocks" />',
})
class PostView {
  readonly post = injectContext<WordPressPost>();
}

const SITE = urlOf('wordpress');
const ABOUT = 'About us & the garden';

const titles = (items: readonly WordPressLink[]) => items.map(({ title }) => title);
const credentialsOf = (username: string) => ({ username, password: `${username}password` });
const authorization = (user: string) => ({
  Authorization: `Basic ${btoa(`${user}:${user}password`)}`,
});

/** Asks WordPress past the library, as another editor would. */
async function rest(route: string, body?: object, user = 'editor') {
  const response = await fetch(`${SITE}/wp-json${route}`, {
    method: body ? 'POST' : 'GET',
    headers: { ...authorization(user), 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
  return response.json();
}

function countRequests() {
  const spies = [spyOn(XMLHttpRequest.prototype, 'open'), spyOn(window, 'fetch')] as jasmine.Spy[];
  for (const spy of spies) spy.and.callThrough();
  return () => spies.reduce((sum, spy) => sum + spy.calls.count(), 0);
}

/** A published page of the spec's own, where no other spec looks. */
async function newPage(title: string, parent?: WordPressLink) {
  const [contact] = await rest('/wp/v2/pages?slug=contact&orderby=id&order=asc');
  const fields = { title, status: 'publish', parent: parent?.id ?? contact.id };
  const page = await rest('/wp/v2/pages', fields);
  return { ...(page as WordPressLink), path: new URL(page.link).pathname.slice(0, -1) };
}

for (const addOn of [false, true]) {
  describeLive(addOn ? 'WordPress with the add-on' : 'A stock WordPress', (startWith) => {
    const start = (user?: string, ...features: TraverserFeature[]) =>
      startWith(
        withMount(
          '/wp',
          withWordPress({
            baseUrl: `${SITE}${addOn ? '' : '/stock'}/wp-json`,
            siteUrl: addOn ? undefined : SITE,
            addOn,
            basic: user ? credentialsOf(user) : undefined,
          }),
          withWordPressBlocks(),
        ),
        withViews([{ for: 'WordPressPost', component: PostView }]),
        withHead(),
        ...features,
      );

    it('finds a page among those of its slug, with its ancestors, in one request', async () => {
      const app = await start();
      const requests = countRequests();
      await app.go('/wp/about/team/contact');
      expect(titles(app.context().ancestors)).toEqual([ABOUT, 'Team']);
      expect(app.text()).toContain('Write to the team.');
      await app.go(`${SITE}/plots/contact/`);
      expect([app.location.url, app.text('p')]).toEqual(['/wp/plots/contact', 'Ask for a plot.']);
      await app.go('/wp/about/日本語/');
      expect([app.text('h1'), requests()]).toEqual(['日本語', 3]);
      expect((await app.errorOf('/wp/plots/team'))?.kind).toBe('not-found');
    });

    it('marks the front page, posts, media and archives', async () => {
      const app = await start();
      const requests = countRequests();
      const expected = {
        '': ['Welcome', 'front-page', 'page', 'WordPressPost'],
        '/week-1': ['Week 1', 'post', 'WordPressPost'],
        '/beds': ['beds', 'attachment', 'WordPressPost'],
        '/category/seasons/spring': ['Spring', 'category', 'WordPressArchive'],
        '/tag/radishes': ['Radishes', 'tag', 'WordPressArchive'],
        '/author/editor': ['editor', 'author', 'WordPressArchive'],
        '/2024/03': ['2024-03', 'date', 'WordPressArchive'],
      };
      const paths = Object.keys(expected);
      for (const path of paths) await app.go(`/wp${path}`);
      if (addOn) expect(requests()).toBe(paths.length);
      for (const [path, facts] of Object.entries(expected)) {
        await app.go(`/wp${path}`);
        expect([app.context().title, ...(await app.markersOf(`/wp${path}`))]).toEqual(facts);
      }
    });

    it('goes to the path of what is asked for by id, in capitals, or by page', async () => {
      const app = await start();
      await app.go('/wp/About/TEAM?from=mail');
      expect(app.location.url).toBe('/wp/about/team?from=mail');
      await app.go(`/wp?page_id=${app.context().ancestors[0].id}`);
      expect(app.location.url).toBe('/wp/about');
      await app.go('/wp/welcome');
      expect(app.location.url).toBe('/wp');
      await app.go('/wp/category/seasons/spring/page/2/');
      expect(app.location.url).toBe('/wp/category/seasons/spring?page=2');
      expect(titles(app.context().items)).toEqual(['Week 2', 'Week 1']);
      expect(titles(app.context().ancestors)).toEqual(['Seasons']);
      expect((await app.errorOf('/wp/category/seasons?page=3'))?.kind).toBe('not-found');
    });

    it('pages children that tie, archives and searches, with none lost or repeated', async () => {
      const app = await start();
      const list = async (address: string) => titles(await app.allOf(`/wp/${address}`));
      const plots = Array.from({ length: 25 }, (_, at) => `Plot ${`${at + 1}`.padStart(2, '0')}`);
      expect(await list('plots/@children')).toEqual([...plots, 'Contact']);
      expect(await list('@search?search=square metres')).toEqual(
        jasmine.arrayWithExactContents(plots),
      );
      expect((await list('category/seasons')).length).toBe(13);
      expect(await list('2024/03/01')).toEqual(['Week 1']);
      expect(await list('2024/06')).toEqual(['First harvest']);
      const [harvest] = await app.allOf<WordPressSummary>('/wp/@posts?slug=first-harvest');
      expect(harvest.image?.alt).toBe('Three raised beds & the sun');
      expect(harvest.image?.srcset?.match(/\d+w/g)).toEqual(['300w', '768w', '900w']);
    });

    it('gives a menu without its private page', async () => {
      const app = await start();
      const items = await app.allOf<WordPressMenuItem>('/wp/@menus/primary');
      const pages = ['Welcome', ABOUT, 'Plots', 'News', 'Seed swap'];
      expect(titles(items)).toEqual(addOn ? [ABOUT, 'Plots', 'News'] : pages);
      expect(titles(items.find(({ title }) => title === ABOUT)!.items)).toContain('Team');
    });

    it('shows the blocks, whose links navigate or download, and writes the head', async () => {
      const app = await start();
      await app.go('/wp/about');
      expect(app.text('h1')).toBe(ABOUT);
      expect([app.text('h2'), app.text('li'), app.text('aside'), app.text('figcaption')]).toEqual([
        'What we do',
        'Vegetables',
        'Bring gloves.',
        'The first beds',
      ]);
      expect(app.text()).toContain('Open from dawn to dusk.');
      // A block of the site's own hides this, and the stock site has no plugins.
      expect(JSON.stringify(app.context()).includes('shed code')).toBe(!addOn);
      const columns = app.element.querySelectorAll(
        'traverser-wordpress-group [data-block$=column]',
      );
      expect(columns.length).toBe(addOn ? 2 : 0);

      const image = app.element.querySelector('img')!;
      expect([image.alt, image.srcset.split(',').length]).toEqual([
        'Three raised beds & the sun',
        3,
      ]);
      image.loading = 'eager';
      await image.decode();
      expect(headTags()).toEqual(
        jasmine.arrayContaining([
          'description=Who we are & what we grow.',
          'canonical=http://app.test/wp/about',
          `og:image=${image.src}`,
        ]),
      );

      const [team, rules] = Array.from(app.element.querySelectorAll('a'));
      expect(rules.href).toMatch(`^${SITE}/wp-content/uploads/.*rules.txt$`);
      expect([isLeftToBrowser(rules), isLeftToBrowser(team)]).toEqual([true, false]);
      await app.idle();
      expect([app.location.url, app.errors]).toEqual(['/wp/about/team', []]);
    });

    for (const user of [undefined, 'subscriber']) {
      it(`hides drafts and private pages from ${user ?? 'a visitor'}`, async () => {
        const [draft] = await rest('/wp/v2/pages?status=draft&slug=greenhouse');
        const app = await start(user);
        for (const path of ['/about/greenhouse', '/board', '/board/@children']) {
          expect((await app.errorOf(`/wp${path}`))?.kind).toBe('not-found');
        }
        const byId = await app.errorOf(`/wp?page_id=${draft.id}`);
        expect(byId?.status).toBe(addOn ? 404 : user ? 403 : 401);
        expect(titles(await app.allOf('/wp/about/@children'))).toEqual(['Team', '日本語']);
        expect(await app.allOf('/wp/@search?search=greenhouse')).toEqual([]);
        await app.go('/wp/board/elections');
        expect([app.context().title, app.context().ancestors]).toEqual(['Elections', []]);
      });
    }

    it('opens a private page for an editor, and a protected one by its password', async () => {
      const app = await start('editor');
      await app.go('/wp/board');
      expect([app.text('p'), headTags()]).toEqual([
        'Minutes of the board.',
        jasmine.arrayContaining(['robots=noindex']),
      ]);
      await app.go('/wp/seed-swap');
      expect(app.context().isLocked).toBeTrue();
      expect(JSON.stringify(app.context())).not.toContain('shed');
      expect((await app.errorOf('/wp/seed-swap?password=x'))?.kind).toBe('forbidden');
      await app.go('/wp/seed-swap?password=tomato');
      expect(app.text('p')).toBe('The swap is behind the shed.');
    });

    it('creates, saves, renames, moves and deletes a page', async () => {
      const [from, to] = [await newPage('From'), await newPage('To')];
      const app = await start('editor');
      const title = '<b>Pots</b> &amp; pans';
      const created = await app.traverser.create(`/wp${from.path}`, {
        title,
        slug: 'pots',
        status: 'publish',
      });
      expect(created.path).toBe(`/wp${from.path}/pots`);
      await app.go(created.path!);
      expect(app.text('h1')).toBe(title);

      const saves = [{ content: '<p>Clay.</p>' }, { title: 'Pots' }].map((changes) =>
        app.traverser.save('.', changes),
      );
      expect((await Promise.all(saves)).map(({ status }) => status)).toEqual(['done', 'done']);
      await app.idle();
      expect([app.text('h1'), app.text('p')]).toEqual(['Pots', 'Clay.']);

      await app.traverser.move('.', { name: '鉢' });
      expect(decodeURI(app.location.url)).toBe(`/wp${from.path}/鉢`);
      await app.idle();
      await app.traverser.move('.', { parent: `/wp${to.path}` });
      expect(decodeURI(app.location.url)).toBe(`/wp${to.path}/鉢`);
      await app.idle();
      expect(app.context().ancestors.at(-1).id).toBe(to.id);

      expect((await app.traverser.remove('.')).status).toBe('done');
      await app.idle();
      expect([app.location.url, app.errors]).toEqual([`/wp${to.path}`, []]);
      expect((await app.errorOf(`/wp${to.path}/鉢`))?.kind).toBe('not-found');
    });

    for (const [user, title, status, after] of [
      ['subscriber', 'Mine', 'failed', 'Hoe'],
      ['editor', 'Rake & hoe', 'done', 'Rake & hoe'],
    ]) {
      it(`shows a pending save in a cached list's row, and then that it has ${status === 'done' ? 'stayed' : 'gone'}`, async () => {
        const parent = await newPage('Copies');
        const page = await newPage('Hoe', parent);
        const app = await start(user, withCopies());
        const list = await app.pagesOf<WordPressLink>(`/wp${parent.path}/@children`);
        await app.idle();
        const saved = app.traverser.save(`/wp${page.path}`, { title });
        expect(titles(list.items())).toEqual([title]);
        expect<string>((await saved).status).toBe(status);
        expect(titles(list.items())).toEqual([after]);
        await app.idle();
        expect([titles(list.items()), app.errors]).toEqual([[after], []]);
      });
    }

    it('makes a draft, publishes it, and takes it back', async () => {
      const parent = await newPage('Drafts');
      const app = await start('editor');
      const { body } = await app.traverser.create(`/wp${parent.path}`, { title: 'Idea' });
      const { id, link } = body as WordPressSummary;
      await app.go(link);
      expect([app.location.url, app.text('h1')]).toEqual([`/wp?page_id=${id}`, 'Idea']);
      await app.traverser.save('.', { status: 'publish' });
      expect(app.location.url).toBe(`/wp${parent.path}/idea`);
      await app.idle();
      await app.traverser.save('.', { status: 'draft' });
      await app.idle();
      expect([app.location.url, app.context().status]).toEqual([`/wp?page_id=${id}`, 'draft']);
    });

    it('uploads a file to a page, and deletes it', async () => {
      const page = await newPage('Files');
      const app = await start('editor');
      const onProgress = jasmine.createSpy();
      const file = new File(['Sow in March.'], 'sowing.txt', { type: 'text/plain' });
      const fields = { title: 'Sowing & more' };
      const { path } = await app.traverser.upload(`/wp${page.path}`, file, { fields, onProgress });
      await app.go(path!);
      const { title, post, source_url } = app.context();
      expect([title, post, onProgress.calls.any()]).toEqual([fields.title, page.id, true]);
      expect(source_url).toMatch(/sowing.*\.txt$/);
      expect((await app.traverser.remove(path!)).status).toBe('done');
    });

    it('refuses a write without the right, and keeps the page', async () => {
      const app = await start('subscriber');
      await app.go('/wp/plots');
      const { error } = await app.traverser.save('.', { title: 'Mine' });
      await app.idle();
      expect([error?.kind, error?.message, app.text('h1')]).toEqual([
        'forbidden',
        'Sorry, you are not allowed to edit this post.',
        'Plots',
      ]);
    });

    if (!addOn) return;

    it("does not overwrite, move or delete someone else's change", async () => {
      const page = await newPage('Shared');
      const app = await start('editor');
      await app.go(`/wp${page.path}`);
      const etag = app.select(TraverserSelectors.getETag('.'));
      await rest(`/wp/v2/pages/${page.id}`, { title: 'Theirs' });
      const outcomes = [
        await app.traverser.save('.', { title: 'Mine' }),
        await app.traverser.move('.', { name: 'mine', etag }),
        await app.traverser.remove('.', { etag }),
      ];
      expect(outcomes.map(({ error }) => error?.status)).toEqual([412, 412, 412]);
      await app.idle();
      expect(app.text('h1')).toBe('Theirs');
      expect((await app.traverser.save('.', { title: 'Ours' })).status).toBe('done');
    });

    it('redirects old paths, also below a page that has moved', async () => {
      const parent = await newPage('Old');
      const child = await newPage('Child', parent);
      const { link } = await rest(`/wp/v2/pages/${parent.id}`, { slug: `new-${parent.id}` });
      await rest(`/wp/v2/pages/${child.id}`, { slug: 'grown' });
      const app = await start();
      await app.go(`/wp${child.path}?a=b`);
      expect(app.location.url).toBe(`/wp${new URL(link).pathname}grown?a=b`);
      await app.go('/wp/harvest');
      expect(app.location.url).toBe('/wp/first-harvest');

      await rest(`/wp/v2/pages/${parent.id}`, { status: 'private' });
      expect((await app.errorOf(`/wp${parent.path}`))?.kind).toBe('not-found');
    });

    const paragraph = (html: string) => `<!-- wp:paragraph --><p>${html}</p><!-- /wp:paragraph -->`;
    const paywall = '<!-- wp:html --><hr class="paywall"><!-- /wp:html -->';
    for (const [how, content] of Object.entries({
      'text by a filter': paywall + paragraph('secret'),
      'a picture by a filter': paywall + paragraph('<img src="/wp-content/secret.png" alt="">'),
      'text by a shortcode': ['[members]', 'secret', '[/members]'].map(paragraph).join(''),
    })) {
      it(`has nothing in its blocks where a plugin withholds ${how}`, async () => {
        const page = await newPage(`Withholds ${how}`);
        await rest(`/wp/v2/pages/${page.id}`, { content: paragraph('Teaser') + content });
        const app = await start();
        await app.go(`/wp${page.path}`);
        expect(app.text('p')).toBe('Teaser');
        expect(JSON.stringify(app.context())).not.toContain('secret');

        const signedIn = await rest(`/traverser/v1/resolve?path=${page.path}`);
        expect(JSON.stringify(signedIn.post.blocks)).toContain('secret');
      });
    }

    it('keeps the blocks of a page with an embed, and the description of a picture', async () => {
      const [picture] = await rest('/wp/v2/media?media_type=image&orderby=id&order=asc');
      await rest(`/wp/v2/media/${picture.id}`, { description: paragraph('Taken in May') });
      const page = await newPage('Embeds');
      // WordPress embeds a film by its ending, and asks no other server.
      const embed = `<!-- wp:embed --><figure>\n${SITE}/film.mp4\n</figure><!-- /wp:embed -->`;
      await rest(`/wp/v2/pages/${page.id}`, { content: paragraph('Watch') + embed });
      const blocksAt = async (path: string) =>
        (await rest(`/traverser/v1/resolve?path=${path}`)).post.blocks;

      expect(await blocksAt(page.path)).toEqual(
        ['core/paragraph', 'core/embed'].map((name) => jasmine.objectContaining({ name })),
      );
      expect(await blocksAt(new URL(picture.link).pathname)).toEqual([
        jasmine.objectContaining({ name: 'core/paragraph', html: '<p>Taken in May</p>' }),
      ]);
    });

    it("finds the posts page and the site's own types, and writes to those", async () => {
      const app = await start('editor');
      expect((await app.allOf('/wp/news')).length).toBe(13);
      const fields = { type: 'plant', title: 'Sage', status: 'publish' };
      const { path } = await app.traverser.create('/wp', fields);
      expect(await app.markersOf(path!)).toEqual(['plant', 'WordPressPost']);
      expect(await app.markersOf('/wp/plants')).toEqual(['archive:plant', 'WordPressArchive']);
      const { error } = await app.traverser.move(path!, { parent: '/wp/about' });
      expect(error?.message).toContain('TRV865');
    });
  });
}

describe("WordPress's previews", () => {
  afterEach(() => {
    sessionStorage.clear();
    document.querySelectorAll('[data-traverser-preview]').forEach((tag) => tag.remove());
  });

  async function open(url: string) {
    const app = await startStoreApp({
      url,
      views: [{ for: '*', component: PostView }],
      features: [
        withMount(
          '/app',
          withWordPress({ baseUrl: `${SITE}/wp-json`, addOn: true }),
          withWordPressBlocks(),
        ),
        withPreview(),
      ],
      providers: [provideHttpClient(withFetch())],
    });
    const idle = async () => {
      await app.settle();
      await TestBed.inject(ApplicationRef).whenStable();
    };
    await idle();
    return { ...app, idle };
  }

  /** Logs in to WordPress, follows a link of its editor, and tells where that ends. */
  async function follow(link: string) {
    const body = new URLSearchParams({ log: 'editor', pwd: 'editor', redirect_to: link });
    const init = { method: 'POST', credentials: 'include', body } as const;
    const { url } = await fetch(`${SITE}/wp-login.php`, init);
    return url.slice(SITE.length);
  }

  const tokenOf = async (user: string, query = '') =>
    (await rest(`/traverser/v1/preview${query}`, {}, user)).token as string;
  const read = (route: string, token: string, init?: RequestInit) =>
    fetch(`${SITE}/wp-json${route}`, { ...init, headers: { 'X-Traverser-Preview': token } });

  it('leads from the Preview button to unsaved changes, and shows drafts until it is left', async () => {
    const [plot] = await rest('/wp/v2/pages?slug=plot-01');
    const changes = { title: 'Plot one', content: '<p>Taken.</p>' };
    const { preview_link } = await rest(`/wp/v2/pages/${plot.id}/autosaves`, changes);
    const app = await open(await follow(preview_link));
    expect([app.location.url, app.text('h1'), app.text('p')]).toEqual([
      jasmine.stringMatching(/^\/app\/plots\/plot-01\/?$/),
      'Plot one',
      'Taken.',
    ]);
    await app.go('/app/about/@children');
    const [draft] = app.traverser.target.value.context.items;
    await app.go(draft.link);
    expect(app.text('p')).toBe('Plans for a greenhouse.');
    expect(await follow(`${draft.link}&preview=true`)).toContain(
      `/app/?page_id=${draft.id}&preview=`,
    );

    await app.go('/app/plots/plot-01');
    TestBed.runInInjectionContext(injectPreview).exit();
    await app.idle();
    expect(app.text('h1')).toBe('Plot 01');
    expect((await app.go(draft.link)).error?.kind).toBe('not-found');
  });

  it('stays in the application where a permalink leads to another site', async () => {
    const { id } = await newPage('Elsewhere');
    const link = `${SITE}/wp-admin/admin-post.php?action=traverser_preview&post=${id}`;
    expect(await follow(link)).toContain(`/app/?p=${id}&preview=`);
  });

  it("gives a token its own editor's right to read, and no more", async () => {
    const [editor, contributor] = [await tokenOf('editor'), await tokenOf('contributor')];
    const draft = '/traverser/v1/resolve?path=/about/greenhouse';
    const shown = await read(draft, editor);
    expect([shown.status, shown.headers.get('Cache-Control')]).toEqual([200, 'no-store, private']);
    const { post } = await shown.json();

    const answers = [
      await read(draft, contributor),
      await read(draft, await tokenOf('editor', '?expired')),
      await read(draft, editor.replace(/^\d+/, '1')),
      await read(`/wp/v2/pages/${post.id}`, editor),
      await read(`/wp/v2/pages/${post.id}`, editor, { method: 'DELETE' }),
      await read('/traverser/v1/preview', editor, { method: 'POST' }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([404, 401, 401, 401, 401, 401]);
    expect(await tokenOf('subscriber')).toBeUndefined();
    const children = await read('/traverser/v1/children?path=/about', contributor);
    expect(await children.text()).not.toContain('Greenhouse');
  });
});
