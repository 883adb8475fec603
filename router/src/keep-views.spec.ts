import { Component, DestroyRef, inject, signal } from '@angular/core';
import {
  injectContext,
  injectViewShown,
  TraverserLink,
  withKeepAlive,
  withViews,
} from 'ngrx-traverser';
import { traversalRoute } from 'ngrx-traverser/router';
import { About, about, startRouterApp } from './specs/router-app';

let instances: Listing[];

@Component({
  selector: 'spec-listing',
  imports: [TraverserLink],
  template: `
    {{ context().title }} {{ typed() }}
    @if (hasLink()) {
      <a traverseTo="b">Link</a>
    }
  `,
})
class Listing {
  readonly context = injectContext();
  readonly typed = signal('');
  readonly hasLink = signal(false);
  readonly life: unknown[] = [];

  constructor() {
    instances.push(this);
    injectViewShown().subscribe((isShown) => this.life.push(isShown));
    inject(DestroyRef).onDestroy(() => this.life.push('destroyed'));
  }
}

async function start() {
  instances = [];
  const app = await startRouterApp({
    url: '/content/a',
    routes: [
      about,
      { path: 'refused', component: About, canActivate: [() => false] },
      traversalRoute({ path: 'content' }),
      traversalRoute({ path: 'other', root: '/x' }),
    ],
    features: [
      withKeepAlive(),
      withViews([{ for: 'Folder', component: Listing, keepAlive: true }]),
    ],
  });
  instances[0].typed.set('typed');
  return app;
}

describe('withKeepAlive beside Angular Router', () => {
  for (const [name, url, text] of [
    ['another page', '/content/a/b', 'Page B'],
    ['a page of the Router', '/about', 'About'],
    ['another traversal route', '/other', 'Page X'],
  ]) {
    it(`brings a view back from ${name}, each time`, async () => {
      const app = await start();
      await app.clickUrl(url);
      expect(app.text()).toBe(text);
      await app.move(-1);
      expect(app.text()).toBe('A typed');
      await app.move(1);
      expect(app.text()).toBe(text);
      await app.move(-1);
      expect(instances.map(({ life }) => life)).toEqual([[true, false, true, false, true]]);

      // What it creates now gets its services through an outlet that may be gone.
      instances[0].hasLink.set(true);
      await app.settle();
      expect(document.querySelector('spec-listing a')?.getAttribute('href')).toBe('/content/a/b');
      expect(app.errors).toEqual([]);
    });
  }

  it('makes a new view for a routerLink to the same address', async () => {
    const app = await start();
    await app.clickUrl('/about');
    await app.clickUrl('/content/a');
    expect(app.text()).toBe('A');
    await app.move(-1);
    await app.move(-1);
    expect(app.text()).toBe('A typed');
  });

  it('leaves the view on show when the Router refuses', async () => {
    const app = await start();
    await app.clickUrl('/refused');
    expect([app.text(), instances[0].life]).toEqual(['A typed', [true]]);
  });
});
