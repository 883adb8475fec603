import { Component, signal } from '@angular/core';
import { TraverserContentLinks, TraverserLink } from 'ngrx-traverser';
import { withGitHub, withGuillotina, withPlone } from 'ngrx-traverser/backends';
import { FakeApi, provideFakeApi } from '../../../hypermedia/src/specs/fake-api';
import { isLeftToBrowser } from '../../../src/specs/browser';
import { startApp } from '../../../src/specs/harness';
import { API } from '../specs/backend-app';

const address = signal('');

@Component({
  selector: 'spec-links',
  imports: [TraverserContentLinks, TraverserLink],
  template: '<a [traverseTo]="address()">Link</a><article traverseLinks></article>',
})
class Links {
  readonly address = address;
}

const PLONE = `${API}/site/++api++`;

function start(link = '') {
  address.set(link);
  return startApp({
    url: '/cms/a/b',
    views: [{ for: '*', component: Links }],
    features: [
      withPlone({ at: '/cms', baseUrl: PLONE }),
      withGuillotina({ at: '/g', baseUrl: `${API}/db/box/` }),
      withGitHub({ at: '/gh', baseUrl: 'https://github.test' }),
    ],
    providers: provideFakeApi(new FakeApi({ '/site/++api++/a/b': {} })),
  });
}

/** Who takes a click, and the `href` by then. */
const clicked = (anchor: Element) => [
  isLeftToBrowser(anchor) ? 'browser' : 'application',
  anchor.getAttribute('href'),
];

describe("links to a backend's files and feeds", () => {
  for (const [link, url] of Object.entries({
    [`${API}/site/a/@@download/file`]: `${PLONE}/a/@@download/file`,
    '/cms/a/@@images/image/large?v=1#x': `${PLONE}/a/@@images/image/large?v=1#x`,
    '@@display-file': `${PLONE}/a/b/@@display-file`,
    '/cms/news/rss.xml': `${PLONE}/news/rss.xml`,
    '/cms/++resource++logo.png': `${PLONE}/++resource++logo.png`,
    '/g/f/@download/file/a%20b.pdf': `${API}/db/box/f/@download/file/a%20b.pdf`,
    '/gh/o/r/zipball/main': 'https://github.test/repos/o/r/zipball/main',
    '/gh/o/r/actions/jobs/7/logs': 'https://github.test/repos/o/r/actions/jobs/7/logs',
  })) {
    it(`leave ${link} to the browser`, async () => {
      const app = await start(link);
      expect(clicked(app.element.querySelector('a')!)).toEqual(['browser', url]);
    });
  }

  for (const link of [
    '/cms/download',
    '/cms/RSS/a',
    '/cms/a/@@downloads',
    '/g/rss.xml',
    '/gh/o/r/contents/zipball',
  ]) {
    it(`do not include ${link}`, async () => {
      const app = await start(link);
      expect(clicked(app.element.querySelector('a')!)).toEqual(['application', link]);
    });
  }

  it("do not include a view of the application's own", async () => {
    const app = await start('/cms/a/@@images/2');
    app.traverser.addView('images', 'Folder', Links);
    await app.settle();
    expect(clicked(app.element.querySelector('a')!)).toEqual(['application', '/cms/a/@@images/2']);
  });

  for (const href of [
    'c/@@download/file',
    '/a/c/@@download/file',
    '/site/a/c/@@download/file',
    `${API}/site/a/c/@@download/file`,
  ]) {
    it(`include ${href} in HTML, at each click`, async () => {
      const article = (await start()).element.querySelector('article')!;
      article.innerHTML = `<a href="${href}">File</a>`;
      const expected = ['browser', `${PLONE}/a/c/@@download/file`];
      expect([clicked(article.children[0]), clicked(article.children[0])]).toEqual([
        expected,
        expected,
      ]);
    });
  }
});
