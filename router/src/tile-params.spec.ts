import { withTileParams } from 'ngrx-traverser';
import { startRouterApp } from './specs/router-app';

async function start(url = '/content/a') {
  const app = await startRouterApp({ url, features: [withTileParams({ details: 'open' })] });
  const load = async (address: string) => {
    const outcome = app.inZone(() => app.traverser.loadTile('details', address));
    await app.settle();
    return outcome;
  };
  const seen = () => [decodeURIComponent(app.location.url), app.text(), app.text('aside')];
  return { ...app, load, seen };
}

const OPEN = ['/content/a?open=/x', 'Page A', 'Tile X'];
const CLOSED = ['/content/a', 'Page A', ''];

describe('withTileParams beside Angular Router', () => {
  it('makes a step of each load, and neither asks, reloads nor recreates the page', async () => {
    const app = await start();
    expect((await app.load('/x')).status).toBe('done');
    expect(app.seen()).toEqual(OPEN);
    expect(app.router.routerState.snapshot.root.queryParams).toEqual({ open: '/x' });
    await app.move(-1);
    expect(app.seen()).toEqual(CLOSED);
    await app.move(1);
    expect(app.seen()).toEqual(OPEN);
    expect(app.location.urls.length).toBe(2);
    expect([app.views.created, app.views.asked, app.errors]).toEqual([['A'], [], []]);
    expect(app.backend.requested.filter((key) => key !== '/x')).toEqual(['/a']);
  });

  it('starts with the tile of the URL', async () => {
    const app = await start('/content/a?open=%2Fx');
    expect([app.seen(), app.backend.requested]).toEqual([OPEN, ['/a', '/x']]);
    expect(app.location.urls.length).toBe(1);
  });

  it("follows the Router's own change of the parameter", async () => {
    const app = await start();
    for (const [open, seen] of [
      ['/x', OPEN],
      [null, CLOSED],
    ] as const) {
      void app.inZone(() =>
        app.router.navigate([], { queryParams: { open }, queryParamsHandling: 'merge' }),
      );
      await app.settle();
      expect(app.seen()).toEqual(seen);
    }
    expect([app.views.created, app.views.asked]).toEqual([['A'], []]);
  });

  it('empties the tile on a page of the Router, and fills it again after Back', async () => {
    const app = await start('/content/a?open=/x');
    await app.clickUrl('/about');
    expect(app.seen()).toEqual(['/about', 'About', '']);
    await app.move(-1);
    expect(app.seen()).toEqual(OPEN);
  });

  it('loads the tile on a page of the Router, and leaves its URL alone', async () => {
    const app = await start('/about');
    await app.load('/x');
    expect(app.seen()).toEqual(['/about', 'About', 'Tile X']);
  });

  it('empties such a tile when a page without its parameter shows', async () => {
    const app = await start('/about');
    await app.load('/x');
    await app.clickUrl('/content/a');
    expect(app.seen()).toEqual(CLOSED);
  });
});
