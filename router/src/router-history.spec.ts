import { BrowserPlatformLocation, Location, PlatformLocation } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import { withRouterConfig } from '@angular/router';
import { withScrolling } from 'ngrx-traverser';
import { addFrameEntry, move, until, url, useRealHistory } from '../../src/specs/real-history';
import { later, startRouterApp } from './specs/router-app';

describe("on the browser's own history", () => {
  const start = () =>
    startRouterApp({
      isReal: true,
      baseHref: '/app/',
      resources: { '/%C3%A9%20(1);%25': { title: 'Odd' }, '/index.html': { title: 'Index' } },
      routerFeatures: [withRouterConfig({ canceledNavigationResolution: 'computed' })],
      providers: [{ provide: PlatformLocation, useClass: BrowserPlatformLocation }],
    });

  useRealHistory('/app/about');

  it('makes one entry a navigation, and Back crosses the border', async () => {
    const app = await start();
    await app.clickAddress('/é (1);%');
    await app.clickAddress('/index.html');
    await app.clickUrl('/content/x');
    const seen: string[] = [];
    for (const distance of [-1, -1, -1, 3]) {
      await move(distance);
      await app.settle();
      seen.push(`${url()} ${app.text()}`);
    }
    expect(seen).toEqual([
      '/app/content/index%2Ehtml Page Index',
      '/app/content/%C3%A9%20%281%29%3B%25 Page Odd',
      '/app/about About',
      '/app/content/x Page X',
    ]);
  });

  it('starts from a typed name, and again from the URL that it wrote', async () => {
    history.replaceState(null, '', '/app/content/é (1);%');
    expect((await start()).text()).toBe('Page Odd');
    expect((await start()).text()).toBe('Page Odd');
  });

  it('undoes a Back that a view refuses', async () => {
    const app = await start();
    await app.clickAddress('/a');
    app.views.mayLeave = false;
    await move(-1, 2);
    await app.settle();
    expect([url(), app.text()]).toEqual(['/app/content/a', 'Page A']);

    app.views.mayLeave = true;
    await move(-1);
    await app.settle();
    expect([url(), app.text()]).toEqual(['/app/about', 'About']);
  });

  it('returns to the URL of a view that refuses a move across the entry of an iframe', async () => {
    const app = await start();
    await addFrameEntry();
    await app.clickAddress('/a');
    app.views.mayLeave = false;
    await move(-2);
    await until(() => url() === '/app/content/a');
    expect([app.text(), app.views.asked]).toEqual(['Page A', ['A']]);
  });

  it('returns to the URL of a view that refuses a move to a wiped entry', async () => {
    const app = await start();
    TestBed.inject(Location).replaceState('/about');
    await app.clickAddress('/a');
    app.views.mayLeave = false;
    await move(-1);
    await until(() => url() === '/app/content/a');
    app.views.mayLeave = true;
    await move(-1);
    await app.settle();
    expect([url(), app.text()]).toEqual(['/app/about', 'About']);
  });

  for (const [answer, end] of [
    [true, ['/app/about', 'About']],
    [false, ['/app/content/x', 'Page X']],
  ] as const) {
    it(`asks once when Back is pressed twice, and follows the answer ${answer}`, async () => {
      const app = await start();
      for (const address of ['/a', '/x']) await app.clickAddress(address);
      const dialog = later<boolean>();
      app.views.mayLeave = dialog.promise;
      app.views.asked.length = 0;
      for (const distance of [-1, -1]) await move(distance).then(app.settle);
      dialog.resolve(answer);
      await until(() => url() === end[0]);
      await app.settle();
      expect([app.text(), app.views.asked]).toEqual([end[1], ['X']]);
    });
  }
});

describe('beside the Router, writes to the history', () => {
  for (const refusal of ['throws', 'ignores'] as const) {
    it(`catch up after the browser ${refusal} them, while the pages show`, async () => {
      const app = await startRouterApp({ features: [withScrolling()] });
      app.location.refusal = refusal;
      await app.clickAddress('/a');
      await app.clickUrl('/content/x');
      expect([app.text(), app.location.urls, app.errors]).toEqual(['Page X', ['/about'], []]);

      app.location.refusal = undefined;
      await until(() => app.location.index);
      expect(app.location.urls).toEqual(['/about', '/content/x']);
    });
  }

  it('still throw for a state that cannot be stored', async () => {
    await startRouterApp();
    expect(() => TestBed.inject(Location).go('/about', '', () => 1)).toThrow();
  });

  it('are one for a navigation of the traverser, under withScrolling too', async () => {
    const app = await startRouterApp({ features: [withScrolling()] });
    app.location.writes = 0;
    await app.clickAddress('/a');
    expect(app.location.writes).toBe(1);
  });

  it('are none for a link to the page on show, which goes to the top', async () => {
    const app = await startRouterApp({ url: '/content/a', features: [withScrolling()] });
    document.querySelector('main')!.style.height = '3000px';
    scrollTo(0, 500);
    await app.clickAddress('/a');
    expect([scrollY, app.location.urls]).toEqual([0, ['/content/a']]);
  });
});
