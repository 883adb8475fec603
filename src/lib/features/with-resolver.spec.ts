import {
  answer,
  injectResource,
  TraverserActions,
  TraverserSelectors,
  withCache,
  withGuard,
  withResolver,
  withTiles,
} from 'ngrx-traverser';
import { firstValueFrom, of } from 'rxjs';
import { AppOptions, PageView, startApp } from '../../specs/harness';
import { injected, RootWithTile } from '../../specs/views';

const { CleanTraverserResources: Clean, UpdateTraverserResource: Update } = TraverserActions;

async function start(perView: boolean, { features = [], ...options }: AppOptions = {}) {
  const asked: string[] = [];
  const resolve = (path: string, view: string) => {
    asked.push(`${path} ${view}`);
    return of(path === '/old' ? answer(undefined, { url: '/a' }) : { title: `${path} as ${view}` });
  };
  const app = await startApp({
    url: '/a',
    root: RootWithTile,
    views: ['view', 'preview'].map((name) => ({ name, for: '*', component: PageView })),
    features: [
      withResolver(resolve, { perView }),
      withCache({ maxAge: Infinity }),
      withTiles([{ name: 'side', for: '*', component: PageView }]),
      ...features,
    ],
    ...options,
  });
  return { ...app, asked };
}

for (const perView of [false, true]) {
  describe(`resolve with a view's name, ${perView ? 'with' : 'without'} perView`, () => {
    it('gives each call its own answer, and leaves the page and the cache alone', async () => {
      const app = await start(perView);
      const calls = [['/a', 'sharing'], ['/a/@@history'], ['/a', 'sharing'], ['/old', 'sharing']];
      const answers = await Promise.all(
        calls.map(([path, view]) => firstValueFrom(app.traverser.resolve(path, view))),
      );
      await app.settle();
      expect(answers.map(({ title }) => title)).toEqual([
        '/a as sharing',
        '/a as history',
        '/a as sharing',
        '/a as sharing',
      ]);
      expect([app.text('main'), app.asked.length]).toEqual(['Page /a as view', 6]);
      expect(app.select(TraverserSelectors.getCacheEntries).map(({ key }) => key)).toEqual(['/a']);
    });
  });
}

describe('perView', () => {
  it('keeps a draft from the public page, and caches each', async () => {
    const app = await start(true, { url: '/a/@@preview' });
    const shown = [app.text('main')];
    for (const address of ['/a', '@@preview', '@@view']) {
      await app.go(address);
      shown.push(app.text('main'));
    }
    expect(shown).toEqual(
      ['preview', 'view', 'preview', 'view'].map((view) => `Page /a as ${view}`),
    );
    expect(app.asked).toEqual(['/a preview', '/a view']);
  });

  it("gives a tile the answer for its address's view, or else for its own name", async () => {
    const app = await start(true);
    for (const [address, view] of [
      ['/a/@@preview', 'preview'],
      ['/a', 'side'],
      ['/old', 'side'],
    ]) {
      await app.traverser.loadTile('side', address);
      await app.settle();
      expect([app.text('main'), app.text('aside')]).toEqual([
        'Page /a as view',
        `Page /a as ${view}`,
      ]);
    }
  });

  it("keeps the view through a backend's and a guard's redirect", async () => {
    const app = await start(true, {
      features: [withGuard(({ contextPath }) => contextPath !== '/in' || '/b')],
    });
    await app.go('/old/@@preview');
    expect(app.text('main')).toBe('Page /a as preview');
    await app.go('/in/@@preview');
    await app.go('/b');
    expect(app.text('main')).toBe('Page /b as view');
  });

  it('lets an update, a clean and a selector reach the view on show', async () => {
    const warn = spyOn(console, 'warn');
    const app = await start(true, { url: '/b/@@preview?q=1' });
    await app.dispatch(new Update({ path: '/b?q=1', changes: { title: 'New' } }));
    expect(app.select(TraverserSelectors.getObjectByPath('@@preview')).title).toBe('New');
    expect([app.text('main'), warn.calls.count()]).toEqual(['Page New', 0]);
    await app.dispatch(new Clean(['/b?q=1']));
    expect(app.text('main')).toBe('Page /b as preview');
  });
});

describe('a reload', () => {
  it('passes the view on show, and not the one that first loaded the key', async () => {
    const app = await start(false);
    await app.go('@@preview');
    await app.dispatch(new Clean(['/a']), new TraverserActions.ResetTraverser());
    injected(() => injectResource('/a')).reload();
    expect(app.asked).toEqual(['/a view', '/a preview', '/a preview', '/a preview']);
  });
});
