import { Component } from '@angular/core';
import { injectContext, TraverserFeature, withMount, withViews } from 'ngrx-traverser';
import { withPlone, withPloneBlockFormat, withPloneBlocks } from 'ngrx-traverser/backends';
import { TraverserBlocks, withBlocks, withHead } from 'ngrx-traverser/content';
import { headTags } from '../../../content/src/specs/head';
import { destroyApp, isLeftToBrowser } from '../../../src/specs/browser';
import { API, startBackend } from '../specs/backend-app';

@Component({
  selector: 'spec-document',
  imports: [TraverserBlocks],
  template: '<traverser-blocks [blocks]="page()" />',
})
class DocumentView {
  readonly page = injectContext();
}

@Component({ selector: 'spec-own', template: '[own]' })
class OwnBlock {}

const SITE = 'https://www.test';
const BASE = `${API}/site`;

/** The layout has the order, so the blocks are stored the other way round. */
const holding = (...blocks: unknown[]) => ({
  blocks: Object.fromEntries(blocks.map((block, at) => [`id-${at}`, block]).reverse()),
  blocks_layout: { items: blocks.map((_, at) => `id-${at}`) },
});
const node = (type: string, ...children: unknown[]) => ({
  type,
  children: children.map((child) => (typeof child === 'string' ? { text: child } : child)),
});
const slate = (...value: unknown[]) => ({ '@type': 'slate', value });
const say = (text: string) => slate(node('p', text));

async function start(fields: object, blocks = withPloneBlocks(), ...more: TraverserFeature[]) {
  const app = await startBackend(
    { '/site/a': { '@id': `${SITE}/a`, '@type': 'Document', title: 'A', ...fields } },
    withMount('/cms', withPlone({ baseUrl: BASE, siteUrl: SITE }), blocks),
    withViews([{ for: 'Document', component: DocumentView }]),
    ...more,
  );
  // Lazy pictures are not loaded while they are hidden.
  app.element.hidden = true;
  app.errors.length = 0;
  await app.go('/cms/a');
  const all = (selector: string) => Array.from(app.element.querySelectorAll(selector));
  return { ...app, all, html: () => all('traverser-rich-text > div').map((div) => div.innerHTML) };
}

describe('withPloneBlocks', () => {
  let warn: jasmine.Spy;
  beforeEach(() => (warn = spyOn(console, 'warn')));

  it('shows the blocks in the order of the layout', async () => {
    const app = await start({
      description: 'About',
      ...holding(
        { '@type': 'title' },
        { '@type': 'description' },
        slate(node('h2', 'One'), node('ul', node('li', 'a\nb'), node('li', node('strong', 'c')))),
        { '@type': 'heading', heading: 'Two', tag: 'h3' },
        { '@type': 'html', html: '<b onclick="a()">Three</b>' },
        {
          '@type': 'slateTable',
          table: { rows: ['H', 'D'].map((text) => ({ cells: [{ value: [{ text }] }] })) },
        },
      ),
    });
    expect([app.text('h1'), app.text('traverser-plone-description')]).toEqual(['A', 'About']);
    expect(app.html()).toEqual([
      '<h2>One</h2><ul><li>a<br>b</li><li><strong>c</strong></li></ul>',
      '<h3>Two</h3>',
      '<b>Three</b>',
      '<table><thead><tr><th scope="col">H</th></tr></thead><tbody><tr><td>D</td></tr></tbody></table>',
    ]);
    expect(app.errors).toEqual([]);
  });

  it("keeps an editor's text as text", async () => {
    const text = '<b>&amp;</b>';
    const app = await start(
      holding(
        slate(node('script', text), node('p onclick=a()', text), null),
        { '@type': 'heading', heading: text, tag: 'script' },
        slate({ ...node('link', 'L'), data: { url: 'https://a.test/"><b>' } }),
        slate({ ...node('link', 'J'), data: { url: 'javascript:a()' } }),
      ),
    );
    expect(app.text()).toBe(`${text.repeat(3)}LJ`);
    expect(app.all('script, b, [onclick], [href^=javascript]')).toEqual([]);
  });

  it('has links that navigate, and links to files that download', async () => {
    const link = (type: string, data: object) => ({ ...node(type, 'L'), data });
    const app = await start(
      holding(
        slate(
          link('link', { url: `${SITE}/f/@@download/file` }),
          link('a', { link: { email: { email_address: 'a@b.test' } } }),
          link('a', { link: { internal: { internal_link: [{ '@id': `${SITE}/c` }] } } }),
          link('link', { url: `${SITE}/b` }),
        ),
      ),
    );
    const anchors = app.all('a');
    expect(anchors.map((anchor) => anchor.getAttribute('href'))).toEqual([
      `${BASE}/f/@@download/file`,
      'mailto:a@b.test',
      '/cms/c',
      '/cms/b',
    ]);
    expect(anchors.map((anchor) => isLeftToBrowser(anchor)).slice(0, 3)).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('gives images their scales, size, alt text and link', async () => {
    const scale = (width: number) => ({ download: `@@images/i-${width}.png`, width, height: 1 });
    const image = { ...scale(900), scales: { b: scale(400), a: scale(32), huge: scale(900) } };
    const app = await start(
      holding(
        {
          '@type': 'image',
          url: `${SITE}/my cat`,
          alt: 'A cat',
          href: [{ '@id': `${SITE}/b` }],
          image_scales: { image: [image] },
        },
        { '@type': 'image', url: '/old' },
        { '@type': 'image', url: 'https://else.test/a.png' },
        { '@type': 'image' },
      ),
    );
    const file = (width: number) => `${BASE}/my%20cat/@@images/i-${width}.png`;
    const names = ['src', 'srcset', 'alt', 'width'];
    expect(app.all('img').map((img) => names.map((name) => img.getAttribute(name)))).toEqual([
      [file(900), `${file(32)} 32w, ${file(400)} 400w, ${file(900)} 900w`, 'A cat', '900'],
      [`${BASE}/old/@@images/image`, null, '', null],
      ['https://else.test/a.png', null, '', null],
    ]);
    expect(app.all('a:has(img)').map((anchor) => anchor.getAttribute('href'))).toEqual(['/cms/b']);
  });

  it('nests grids and columns, and explains them', async () => {
    const grid = { '@type': 'gridBlock', headline: 'G', ...holding(say('a'), say('b')) };
    const app = await start(
      holding({
        '@type': 'columnsBlock',
        data: holding(holding(grid), holding(say('c'), say('d'))),
      }),
    );
    expect(app.all('traverser-plone-column').map((each) => each.textContent)).toEqual([
      'Gab',
      'cd',
    ]);
    const { blocks } = await app.traverser.explain('/cms/a');
    expect(blocks!.map(({ markers }) => markers[0]).join(' ')).toBe(
      'columnsBlock column gridBlock slate slate column slate slate',
    );
  });

  it('passes over an id without a block, and content without blocks', async () => {
    const { blocks } = holding(say('a'));
    const app = await start({ blocks, blocks_layout: { items: ['gone', 'constructor', 'id-0'] } });
    expect([app.text(), warn.calls.count()]).toEqual(['a', 2]);
    destroyApp();
    const plain = await start({});
    expect([plain.text(), plain.errors]).toEqual(['', []]);
  });

  it("gives way to the application's components, and comes without any", async () => {
    const own = withBlocks([{ for: 'slate', component: OwnBlock }]);
    const page = holding({ '@type': 'title' }, say('a'));
    expect((await start(page, withPloneBlocks(), own)).text()).toBe('A[own]');
    expect(warn).not.toHaveBeenCalled();
    destroyApp();
    expect((await start(page, withPloneBlockFormat(), own)).text()).toBe('[own]');
  });
});

describe("Plone's head", () => {
  it('has the description, the lead image, the language and the translations', async () => {
    await start(
      {
        '@type': 'Document',
        description: 'About',
        language: { title: 'Deutsch', token: 'de' },
        preview_image: null,
        image: { scales: { large: { download: `${SITE}/a/@@images/1.png`, width: 8, height: 6 } } },
        '@components': { translations: { items: [{ '@id': `${SITE}/en/a`, language: 'en' }] } },
      },
      undefined,
      withHead(),
    );
    expect(headTags()).toEqual([
      'description=About',
      'canonical=http://app.test/cms/a',
      'de=http://app.test/cms/a',
      'en=http://app.test/cms/en/a',
      'og:title=A',
      'og:description=About',
      'og:url=http://app.test/cms/a',
      `og:image=${BASE}/a/@@images/1.png`,
      'og:image:width=8',
      'og:image:height=6',
      'og:type=website',
    ]);
    expect(document.documentElement.lang).toBe('de');
  });

  it('prefers the fields for search engines, and skips empty ones', async () => {
    const seo = { seo_title: 'S', seo_noindex: true, seo_canonical_url: 'https://else.test/a' };
    await start({ ...seo, description: '', language: '' }, undefined, withHead());
    expect(headTags().slice(0, 3)).toEqual([
      'robots=noindex',
      'canonical=https://else.test/a',
      'og:title=S',
    ]);
  });
});
