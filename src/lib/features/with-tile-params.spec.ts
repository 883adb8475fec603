import { Component } from '@angular/core';
import { startWritingApp } from '../../specs/fake-writer';
import { AppOptions, EditView } from '../../specs/harness';
import { ErrorKindView, labelled } from '../../specs/views';
import { TraverserOutlet } from '../directives/outlet';
import { TraverserTile } from '../directives/tile';
import { TraverserTileLink } from '../directives/tile-link';
import { redirect } from '../mounts/redirect';
import { getContext } from '../selectors/page-selectors';
import { ViewOptions } from '../views/view';
import { withGuard } from './with-guard';
import { withPermissions } from './with-permissions';
import { withRecreatedViews } from './with-recreated-views';
import { withTileParams } from './with-tile-params';
import { withErrorViews, withTiles } from './with-views';

@Component({
  selector: 'spec-with-panel',
  imports: [TraverserOutlet, TraverserTile, TraverserTileLink],
  template: `
    <main><traverser-outlet /></main>
    <aside><traverser-tile name="details" /></aside>
    <footer><traverser-tile name="dialog" /></footer>
    <a id="open" traverseTile="details" to="b?x=1&y=a b">Open</a>
    <a id="close" traverseTile="details">Close</a>
    <a id="plain" traverseTile="other" to="/x">Other</a>
  `,
})
class Root {}

async function start(url = '/a', options: AppOptions = {}, tile: ViewOptions = {}) {
  const Page = labelled('page');
  const app = await startWritingApp({
    url,
    root: Root,
    views: [{ for: '*', component: Page }],
    ...options,
    features: [
      withTileParams({ details: 'open', dialog: 'ask' }),
      withTiles([
        { name: 'details', for: '*', component: EditView, ...tile },
        { name: 'dialog', for: '*', component: EditView },
      ]),
      withErrorViews([{ for: '*', component: ErrorKindView }]),
      ...(options.features ?? []),
    ],
  });
  const after = async <T>(work: T) => {
    const result = await work;
    await app.settle();
    await app.settle();
    return result;
  };
  return {
    ...app,
    Page,
    after,
    open: (path: string) => after(app.traverser.loadTile('details', path)),
    move: (distance: number) => after(app.location.historyGo(distance)),
    state: () => [app.location.url, app.text('aside')],
  };
}

describe('withTileParams', () => {
  it('makes each load a step in the history, which Back and Forward follow', async () => {
    const app = await start();
    expect(app.state()).toEqual(['/a', '']);
    expect(await app.open('b')).toEqual({ status: 'done' });
    expect(app.state()).toEqual(['/a?open=/a/b', 'Edit B']);
    await app.open('/a/c');
    await app.after(app.traverser.emptyTile('details'));
    expect(app.location.urls).toEqual(['/a', '/a?open=/a/b', '/a?open=/a/c', '/a']);
    await app.move(-2);
    expect(app.state()).toEqual(['/a?open=/a/b', 'Edit B']);
    await app.move(-1);
    expect(app.state()).toEqual(['/a', '']);
    expect(app.errors).toEqual([]);
  });

  it('neither reloads nor recreates the page, nor asks its view', async () => {
    const canLeave = jasmine.createSpy().and.returnValue(true);
    const Page = labelled('page');
    const app = await start('/a', {
      views: [{ for: '*', component: Page, canLeave }],
      features: [withRecreatedViews()],
    });
    await app.open('/x');
    await app.move(-1);
    expect(app.backend.requested).toEqual(['/a', '/x']);
    expect(Page.created).toBe(1);
    expect(canLeave).not.toHaveBeenCalled();
  });

  it("opens from a URL, and keeps the parameter out of the page's request, target and writes", async () => {
    const app = await start('/a?open=%2Fa%2Fb&sort=name#top');
    expect(app.text('aside')).toBe('Edit B');
    expect(app.backend.requested).toEqual(['/a?sort=name', '/a/b']);
    expect(app.traverser.target.value.path).toBe('/a?sort=name');
    void app.traverser.save('.', { title: 'New' });
    expect([app.writes[0].query, app.select(getContext).title]).toEqual(['sort=name', 'New']);
    expect(app.location.urls.length).toBe(1);
  });

  it('keeps the tile for a fragment and a redirect, and closes it for another page', async () => {
    const app = await start('/old?open=/x', { resources: { '/old': redirect('/a') } });
    expect(app.state()).toEqual(['/a?open=/x', 'Edit X']);
    await app.go('#part');
    expect(app.state()).toEqual(['/a?open=/x#part', 'Edit X']);
    await app.go('/');
    expect(app.state()).toEqual(['/', '']);
  });

  it("replaces the entry when the tile's address redirects", async () => {
    const app = await start('/a', { resources: { '/old': redirect('/x') } });
    await app.open('/old');
    expect([app.location.urls, app.text('aside')]).toEqual([['/a', '/a?open=/x'], 'Edit X']);
  });

  it('follows a move of the page, and of the tile', async () => {
    const app = await start('/a?open=/x', {
      resources: { '/z': { title: 'Z' }, '/y': { title: 'Y' } },
    });
    for (const [index, [path, name]] of [
      ['/a', 'z'],
      ['/x', 'y'],
    ].entries()) {
      void app.traverser.move(path, { name });
      await app.after(app.writes[index].answer());
    }
    expect([app.location.urls, app.text('aside')]).toEqual([['/z?open=/y'], 'Edit Y']);
  });

  it('holds several tiles, and lets the newest load of each win', async () => {
    const app = await start();
    const outcomes = await app.after(
      Promise.all([
        app.traverser.loadTile('details', '/a/b'),
        app.traverser.loadTile('dialog', '/x'),
        app.traverser.loadTile('details', '/a/c'),
      ]),
    );
    expect(outcomes.map(({ status }) => status)).toEqual(['cancelled', 'done', 'done']);
    expect([...app.state(), app.text('footer')]).toEqual([
      '/a?ask=/x&open=/a/c',
      'Edit C',
      'Edit X',
    ]);
  });

  it('waits for a navigation of the page, and opens on the new page', async () => {
    const app = await start();
    app.backend.isManual = true;
    const outcomes = Promise.all([
      app.traverser.traverse('/'),
      app.traverser.loadTile('details', '/x'),
    ]);
    app.backend.isManual = false;
    app.backend.call('/').answer();
    expect(await app.after(outcomes)).toEqual([{ status: 'done' }, { status: 'done' }]);
    expect(app.state()).toEqual(['/?open=/x', 'Edit X']);
  });

  it('gives a link a true href, and opens the tile in place', async () => {
    const app = await start('/a?sort=name');
    const link = (id: string) => app.element.querySelector<HTMLAnchorElement>(`#${id}`)!;
    const href = link('open').getAttribute('href')!;
    expect(new URL(href, 'http://app.test').searchParams.get('open')).toBe('/a/b?x=1&y=a b');
    await app.after(link('open').click());
    expect(app.state()).toEqual([href, 'Edit B']);
    expect([link('close'), link('plain')].map((each) => each.getAttribute('href'))).toEqual([
      '/a?sort=name',
      '/x',
    ]);
    await app.after(link('close').click());
    expect(app.state()).toEqual(['/a?sort=name', '']);
  });

  it("asks the tile's view once, for a load and for Back, and undoes a refused Back", async () => {
    const canLeave = jasmine.createSpy().and.returnValue(false);
    const app = await start('/a', {}, { canLeave });
    await app.open('/x');
    expect(await app.open('/a/b')).toEqual({ status: 'cancelled' });
    await app.move(-1);
    expect((await app.go('/')).status).toBe('cancelled');
    expect(app.state()).toEqual(['/a?open=/x', 'Edit X']);
    canLeave.and.returnValue(true);
    await app.open('/a/b');
    await app.move(-2);
    expect(app.state()).toEqual(['/a', '']);
    expect(canLeave).toHaveBeenCalledTimes(5);
  });

  it("asks the guards about the tile's address, wherever that comes from", async () => {
    const guard = withGuard(({ path }) => (path === '/a/c' ? '/a/b' : path !== '/x'));
    const app = await start('/a?open=/x', { features: [guard] });
    expect([...app.state(), app.text('main')]).toEqual(['/a', '', 'page']);
    expect(await app.open('/x')).toEqual({ status: 'cancelled' });
    await app.open('/a/c');
    expect([app.location.urls, app.text('aside')]).toEqual([['/a', '/a?open=/a/b'], 'Edit B']);
    expect(app.backend.requested).toEqual(['/a', '/a/b']);
  });

  it("applies the tile's permission", async () => {
    const app = await start(
      '/a?open=/x',
      { features: [withPermissions(() => false)] },
      { permission: 'see' },
    );
    expect([app.text('main'), app.text('aside')]).toEqual(['page', 'Error forbidden']);
  });

  for (const [value, kind] of [
    ['https://elsewhere.test/x', 'bad-address'],
    ['//elsewhere.test', 'bad-address'],
    ['javascript:alert(1)', 'bad-address'],
    ['/%E0%A4%A', 'bad-address'],
    ['/missing', 'not-found'],
  ]) {
    it(`fails in the tile alone for ${value}`, async () => {
      const app = await start(`/a?open=${encodeURIComponent(value)}`);
      expect([app.text('main'), app.text('aside')]).toEqual(['page', `Error ${kind}`]);
      expect(app.backend.requested.filter((key) => key !== '/missing')).toEqual(['/a']);
      expect(app.errors).toEqual([]);
    });
  }

  it('refuses parameters that are no plain names, or not distinct', () => {
    for (const params of [{ a: 'x', b: 'x' }, { a: '' }, { a: 'x&y' }, undefined])
      expect(() => withTileParams(params as never)).toThrowError(/TRV404/);
  });
});
