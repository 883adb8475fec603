import { provideHttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import { BACKEND_BASE_URL, withHttpBackend, ɵwithFiles } from 'ngrx-traverser';
import { injectBlock, TraverserRichText } from 'ngrx-traverser/content';
import { isLeftToBrowser } from '../../../src/specs/browser';
import { AppOptions } from '../../../src/specs/harness';
import { startBlocks } from '../specs/content-app';

@Component({
  selector: 'spec-html',
  imports: [TraverserRichText],
  template: '<traverser-rich-text [html]="block().html" exclude="/media" />',
})
class HtmlBlock {
  readonly block = injectBlock();
}

@Component({
  selector: 'spec-trusted',
  imports: [TraverserRichText],
  template: '<traverser-rich-text [html]="html" />',
})
class TrustedBlock {
  readonly html = inject(DomSanitizer).bypassSecurityTrustHtml('<p id="kept">Mine</p>');
}

const body = (html: unknown) => [{ type: 'html', html }];

async function start(html: unknown, options?: AppOptions) {
  const app = await startBlocks(
    body(html),
    [
      { for: 'html', component: HtmlBlock },
      { for: 'trusted', component: TrustedBlock },
    ],
    options,
  );
  const values = (name: string) => app.all(`[${name}]`).map((each) => each.getAttribute(name));
  return { ...app, values, html: () => app.all('traverser-rich-text > div')[0].innerHTML };
}

describe('<traverser-rich-text>', () => {
  beforeEach(() => spyOn(console, 'warn'));

  it('keeps the mark-up, and drops all that could run', async () => {
    const app = await start(
      '<h2 class="a" onclick="a()">T</h2><script>a()</script><iframe src="/x"></iframe>' +
        '<img alt="I" onerror="a()"><svg onload="a()"></svg><a href=" JavaScript:a()">L</a>',
    );
    expect(app.html()).toBe(
      '<h2 class="a">T</h2><img alt="I"><a href="unsafe: JavaScript:a()">L</a>',
    );
  });

  it('cannot be marked as trusted by data, only by the application', async () => {
    const app = await start({ changingThisBreaksApplicationSecurity: '<p id="kept">Not</p>' });
    expect(app.values('id')).toEqual([]);
    await app.edit([{ type: 'trusted' }]);
    expect(app.values('id')).toEqual(['kept']);
  });

  it('follows edits, and keeps its nodes while the result is the same', async () => {
    const app = await start('<p>One</p>');
    const [paragraph] = app.all('p');
    await app.edit(body('<P>One'));
    expect(app.all('p')[0]).toBe(paragraph);
    await app.edit([...body('<p>Two</p>'), ...body('<p>Two</p>')]);
    expect(app.text()).toBe('TwoTwoend');
    await app.edit(body(null));
    expect(app.html()).toBe('');
  });

  it("gives internal links the application's URLs at once, and navigates", async () => {
    const app = await start(
      '<a href="https://cms.test/api/a/b">B</a><a href="x">X</a><a href="https://else.test/">E</a>',
      {
        baseHref: '/',
        providers: [{ provide: BACKEND_BASE_URL, useValue: 'https://cms.test/api' }],
      },
    );
    expect(app.values('href')).toEqual(['/a/b', '/x', 'https://else.test/']);
    app.traverser.setPrefix('/de');
    await app.settle();
    expect(app.values('href')).toEqual(['/de/a/b', '/de/x', 'https://else.test/']);
    expect(isLeftToBrowser(app.all('a')[2])).toBeTrue();
    expect(isLeftToBrowser(app.all('a')[0])).toBeFalse();
    await app.settle();
    expect(app.location.url).toBe('/de/a/b');
  });

  it("does not correct a link again that it takes over from a server's page", async () => {
    const app = await start(null, {
      resources: {
        '/p': { base: '/cms/a', body: [{ type: 'group', items: body('<a href="/b">B</a>') }] },
      },
      features: [withHttpBackend({ at: '/cms', baseUrl: 'https://cms.test/api' })],
      providers: [provideHttpClient()],
    });
    const rendered = app.all('a')[0].cloneNode(true) as HTMLElement;
    app.all('a')[0].replaceWith(rendered);
    await app.edit([{ type: 'group', items: body('<A href="/b">B</A>') }]);
    rendered.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));

    expect(rendered.isConnected).toBeTrue();
    expect(rendered.getAttribute('href')).toBe('/cms/b');
  });

  it('leaves links to files to the browser', async () => {
    const files = ɵwithFiles((path) => (path.endsWith('.pdf') ? `/api${path}` : undefined));
    const app = await start('<a href="/a.pdf">A</a><a href="/media/b.zip">B</a>', {
      features: [files],
    });
    expect(app.values('href')).toEqual(['/api/a.pdf', '/media/b.zip']);
    expect(app.all('a').map((anchor) => isLeftToBrowser(anchor))).toEqual([true, true]);
  });

  it("resolves links and pictures against the blocks' `base`", async () => {
    // The element loads nothing by itself, so no request leaves the test.
    const html =
      '<a href="/b">B</a><a href="c">C</a>' +
      '<source src="/m/1.png" srcset="/m/1.png 1x, /m/a,/b.png 2x,/m/3.png 3x, //cdn.test/4.png 4x">';
    const app = await start(null, {
      resources: { '/p': { base: '/cms/a/footer', body: [{ type: 'group', items: body(html) }] } },
      features: [withHttpBackend({ at: '/cms', baseUrl: 'https://cms.test/api' })],
      providers: [provideHttpClient()],
    });
    expect(app.values('href')).toEqual(['/cms/b', '/cms/a/c']);
    expect([...app.values('src'), ...app.values('srcset')[0]!.split(/x, ?/)]).toEqual([
      'https://cms.test/m/1.png',
      'https://cms.test/m/1.png 1',
      'https://cms.test/m/a,/b.png 2',
      'https://cms.test/m/3.png 3',
      '//cdn.test/4.png 4x',
    ]);
  });
});
