import { Location } from '@angular/common';
import { EnvironmentProviders, importProvidersFrom, Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  DefaultUrlSerializer,
  provideRouter,
  Router,
  RouterModule,
  UrlSerializer,
  UrlTree,
} from '@angular/router';
import { provideStore } from '@ngrx/store';
import { provideTraverser, Resolver } from 'ngrx-traverser';
import { traversalRoute, withRouter } from 'ngrx-traverser/router';
import { about, startRouterApp } from './specs/router-app';

/** Each name as a person types it, and its key. */
const NAMES = {
  'report (1).pdf': '/report%20(1).pdf',
  '(draft)': '/(draft)',
  'a)b(c:d)': '/a)b(c:d)',
  '[x]': '/%5Bx%5D',
  'a;v=2': '/a;v=2',
  ';': '/;',
  'me@@home': '/me@@home',
  "a&b+c=d,e'": "/a&b+c=d,e'",
  '50% off': '/50%25%20off',
  'x%2Fy': '/x%2Fy',
  '%2525': '/%2525',
  café: '/caf%C3%A9',
  '日本😀': '/%E6%97%A5%E6%9C%AC%F0%9F%98%80',
};

describe('names', () => {
  for (const [path, start] of [
    ['content', '/content'],
    ['**', ''],
  ]) {
    const routes = [about, traversalRoute({ path })];

    for (const [name, key] of Object.entries(NAMES)) {
      it(`keeps ${name} under ${path}: by link, by Back, on reload and typed`, async () => {
        const options = { routes, resources: { [key]: { title: name } } };
        const app = await startRouterApp(options);
        const href = app.href(`/${name}/@@edit`)!;
        await app.clickAddress(`/${name}/@@edit`);
        expect([app.text(), app.location.url]).toEqual([`Edit ${name}`, href]);
        await app.clickUrl('/about');
        await app.move(-1);
        expect(app.text()).toBe(`Edit ${name}`);

        expect((await startRouterApp({ ...options, url: href })).text()).toBe(`Edit ${name}`);
        const typed = await startRouterApp({ ...options, url: `${start}/${name}` });
        expect([typed.text(), typed.backend.requested]).toEqual([`Page ${name}`, [key]]);
      });
    }

    it(`leaves an ordinary route its matrix parameters, beside ${path}`, async () => {
      const app = await startRouterApp({ routes, url: '/about;tab=team' });
      expect(app.router.routerState.snapshot.root.firstChild!.params).toEqual({ tab: 'team' });
    });
  }

  it('takes a name from routerLink', async () => {
    const app = await startRouterApp();
    await app.clickUrl('/content/é (1);2%');
    expect(app.backend.requested).toEqual(['/%C3%A9%20(1);2%25']);
  });

  it('keeps index.html on reload', async () => {
    const app = await startRouterApp({ url: '/content/a' });
    await app.clickAddress('index.html');
    expect(app.location.urls).toEqual(['/content/a', '/content/a/index%2Ehtml']);
    const reloaded = await startRouterApp({ url: app.location.url });
    expect(reloaded.backend.requested).toEqual(['/a/index.html']);
  });

  it('shows an error, and not the home page, for a name that is not UTF-8', async () => {
    const app = await startRouterApp({ url: '/content/caf%E9' });
    expect(app.text()).toContain('Not found');
    expect(app.backend.requested).toEqual(['/caf%25E9']);
    expect((await app.traverse('/th%E9')).error?.kind).toBe('bad-address');
  });

  it('reads a doubled slash as one', async () => {
    expect((await startRouterApp({ url: '/content/a//b' })).text()).toBe('Page B');
  });
});

describe('the patched serializer', () => {
  class LowerCaseSerializer extends DefaultUrlSerializer {
    override parse(url: string) {
      return super.parse(url.toLowerCase());
    }
  }

  const routes = [about, traversalRoute({ path: 'content' })];
  const namesOf = (tree: UrlTree) => tree.root.children['primary'].segments.map(({ path }) => path);
  const routerWith = (...providers: (Provider | EnvironmentProviders)[]) =>
    TestBed.resetTestingModule()
      .configureTestingModule({
        providers: [provideStore(), { provide: Resolver, useValue: {} }, providers],
      })
      .inject(Router);
  const parts = {
    traverser: () => provideTraverser(withRouter()),
    provideRouter: () => provideRouter(routes),
    forRoot: () => importProvidersFrom(RouterModule.forRoot(routes)),
    custom: () => ({ provide: UrlSerializer, useClass: LowerCaseSerializer }),
  };

  for (const order of [
    ['traverser', 'forRoot'],
    ['forRoot', 'traverser'],
    ['traverser', 'forRoot', 'custom'],
    ['forRoot', 'traverser', 'custom'],
    ['forRoot', 'custom', 'traverser'],
    ['custom', 'traverser', 'provideRouter'],
    ['provideRouter', 'traverser', 'custom'],
  ] as const) {
    it(`keeps names with the providers ${order.join(', ')}`, () => {
      const router = routerWith(order.map((name) => parts[name]()));
      const name = order.some((each) => each === 'custom') ? 'a(1);b' : 'A(1);B';
      expect(namesOf(router.parseUrl('/content/A(1);B'))).toEqual(['content', name]);
    });
  }

  it('is patched once when applications share it, and forgets a destroyed one', () => {
    const serializer = new DefaultUrlSerializer();
    const shared = { provide: UrlSerializer, useValue: serializer };
    routerWith(parts.provideRouter(), parts.traverser(), shared);
    const { parse } = serializer;
    routerWith(provideRouter([traversalRoute({ path: 'files' })]), parts.traverser(), shared);
    expect(serializer.parse).toBe(parse);
    expect(namesOf(serializer.parse('/files/a;b'))).toEqual(['files', 'a;b']);
    expect(namesOf(serializer.parse('/content/a;b'))).toEqual(['content', 'a']);
  });

  // When one of these fails, a part of the patch can go.
  it('is still needed, because Angular alone loses names', () => {
    const router = routerWith(parts.provideRouter());
    expect(namesOf(router.parseUrl('/a;b'))).toEqual(['a']);
    expect(namesOf(router.parseUrl('/a(b:c)'))).toEqual(['a']);
    expect(() => TestBed.inject(UrlSerializer).parse('/50%')).toThrowError(URIError);
    expect(TestBed.inject(Location).normalize('/a/index.html')).toBe('/a');
  });

  it('cannot be a provider, because RouterModule.forRoot replaces an earlier one', () => {
    const router = routerWith(parts.custom(), parts.forRoot());
    expect(namesOf(router.parseUrl('/A'))).toEqual(['A']);
  });
});
