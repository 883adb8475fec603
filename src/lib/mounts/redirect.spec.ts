import { TestBed } from '@angular/core/testing';
import { Component } from '@angular/core';
import {
  injectResource,
  redirect,
  TraverserActions,
  withMount,
  withResolver,
  withTiles,
} from 'ngrx-traverser';
import { of } from 'rxjs';
import { AppOptions, FolderView, PageView, startApp } from '../../specs/harness';
import { RootWithTile } from '../../specs/views';
import { LOAD_SITE } from '../navigation/leave-site';

async function start(resources: Record<string, unknown>, options: AppOptions = {}) {
  const loads: string[] = [];
  const loadSite = (url: string, method: string) => loads.push(`${method} ${url}`);
  const providers = [{ provide: LOAD_SITE, useValue: loadSite }];
  return { ...(await startApp({ resources, providers, ...options })), loads };
}

describe('redirect()', () => {
  it('drops the old query, in one history entry', async () => {
    const app = await start({ '/?page_id=6': redirect('/x') });
    expect(await app.go('/?page_id=6')).toEqual({ status: 'done' });
    expect([app.text(), app.location.urls]).toEqual(['Page X', ['/', '/x']]);
    expect(app.backend.requested).toEqual(['/', '/?page_id=6', '/x']);
  });

  for (const [to, url] of [
    ['/x', '/x/@@edit#top'],
    ['/x?own=1#there', '/x/@@edit?own=1#there'],
    ['../c', '/a/c/@@edit#top'],
    [' /a/b ', '/a/b/@@edit#top'],
  ]) {
    it(`to "${to}" leads to ${url}`, async () => {
      const app = await start({ '/a/old': redirect(to) });
      await app.go('/a/old/@@edit?q=1#top');
      expect(app.location.urls).toEqual(['/', url]);
    });
  }

  it('can drop the query of the same path', async () => {
    const app = await start({ '/x?utm=1': redirect('/x') }, { url: '/x?utm=1' });
    expect([app.text(), app.location.urls]).toEqual(['Page X', ['/x']]);
  });

  it('stays in its mount', async () => {
    const resolver = (path: string) =>
      of(path === '/old' ? redirect('/new') : { type: 'Page', title: path });
    const app = await start({}, { features: [withMount('/docs', withResolver(resolver))] });
    await app.go('/docs/old');
    expect(app.location.url).toBe('/docs/new');
  });

  it('ends a loop', async () => {
    const app = await start({ '/old': redirect('/old') });
    expect((await app.go('/old')).error?.kind).toBe('too-many-redirects');
  });

  for (const to of [
    'javascript:alert(1)',
    ' JavaScript:alert(1)',
    'data:text/html,x',
    'mailto:a@example.org',
    'https://',
    '/caf%E9',
    '',
    undefined,
  ]) {
    it(`refuses the target "${to}"`, async () => {
      const app = await start({ '/old': redirect(to as string) });
      expect((await app.go('/old')).error?.kind).toBe('bad-address');
      expect([app.loads, app.errors, app.location.url]).toEqual([[], [], '/old']);
    });
  }
});

describe('redirect() to another site', () => {
  const away = { '/shop': redirect('https://example.org/a b?c=1') };
  const url = 'https://example.org/a%20b?c=1';

  it("gives that site the navigation's entry, and keeps the page until it is there", async () => {
    const app = await start(away);
    expect(await app.go('/shop/@@edit?q=1')).toEqual({ status: 'cancelled' });
    expect([app.loads, app.text(), app.location.url]).toEqual([
      [`replace ${url}`],
      'Folder Home',
      '/',
    ]);
    expect(app.actions.filter(({ type }) => /cancel/.test(type))).toEqual([
      jasmine.objectContaining({ payload: jasmine.objectContaining({ reason: 'external' }) }),
    ]);
    await app.go('/x');
    expect([app.text(), app.location.url]).toEqual(['Page X', '/x']);
  });

  it('works for the first page, and at the end of a chain', async () => {
    const app = await start({ ...away, '/old': redirect('/shop') }, { url: '/old' });
    expect([app.loads, app.text()]).toEqual([[`replace ${url}`], '']);
  });

  it('keeps the entry of the page on show if the navigation wrote none', async () => {
    const app = await start({ '/shop': redirect('//example.org') });
    await app.go('/shop', false);
    expect([app.loads, app.location.urls]).toEqual([['assign https://example.org/'], ['/']]);
  });

  it('asks a view that would have stayed for another query', async () => {
    @Component({ template: 'Form' })
    class Form {
      canLeave = () => false;
    }
    const views = [{ for: 'Folder', component: Form }];
    const app = await start({ '/?to=shop': away['/shop'] }, { views });
    expect(await app.go('/?to=shop')).toEqual({ status: 'cancelled' });
    expect([app.loads, app.text(), app.location.url]).toEqual([[], 'Form', '/']);
  });

  it('is a bad address for a tile and a reader', async () => {
    const app = await start(away, {
      root: RootWithTile,
      views: [{ for: 'Folder', component: FolderView }],
      features: [withTiles([{ name: 'side', for: '*', component: PageView }])],
    });
    const resource = TestBed.runInInjectionContext(() => injectResource('/shop'));
    const outcome = await app.traverser.loadTile('side', '/shop');
    await app.settle();
    expect([outcome.error?.kind, resource.error()?.kind]).toEqual(['bad-address', 'bad-address']);
    expect(app.loads).toEqual([]);
  });

  it('is not followed by a refresh', async () => {
    const app = await start({}, { url: '/x' });
    app.backend.resources['/x'] = away['/shop'];
    await app.dispatch(new TraverserActions.CleanTraverserResources(['/x']));
    expect([app.loads, app.text()]).toEqual([[], 'Page X']);

    await app.dispatch(new TraverserActions.ResetTraverser());
    expect([app.loads, app.text()]).toEqual([
      [],
      jasmine.stringContaining('outside the application'),
    ]);
    app.element.querySelector('button')?.click();
    await app.settle();
    expect(app.loads).toEqual([`assign ${url}`]);
  });
});
