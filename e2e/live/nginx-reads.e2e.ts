import { signal } from '@angular/core';
import {
  redirect,
  TraverserActions,
  TraverserFeature,
  withHttpBackend,
  withHttpFreshness,
  withMount,
  withResolver,
  withRetry,
  withUser,
} from 'ngrx-traverser';
import { withHal } from 'ngrx-traverser/backends';
import { HttpEndpoint } from 'ngrx-traverser/extend';
import { map, of } from 'rxjs';
import { describeLive, newSite, urlOf } from '../../backends/src/specs/live-app';

const withHeaders = (...lines: string[]) =>
  lines.map((line) => `header=${encodeURIComponent(line)}`).join('&');

describeLive('a read through nginx', (startWith, usesFetch) => {
  async function start(cors?: 'narrow', ...features: TraverserFeature[]) {
    const site = newSite('site', cors);
    const app = await startWith(withHttpBackend({ at: '/n', baseUrl: site.baseUrl }), ...features);
    return { ...app, site };
  }

  for (const cors of [undefined, 'narrow'] as const) {
    const works = usesFetch || !cors;
    it(`${works ? 'reloads' : 'cannot reload, and says so,'} where CORS ${cors ? 'refuses' : 'allows'} Cache-Control`, async () => {
      const warn = spyOn(console, 'warn');
      const app = await start(cors);
      await app.go(`/n/news?${withHeaders('Cache-Control: max-age=600')}`);
      await app.site.patch('/news', { title: 'Changed' });
      await app.dispatch(new TraverserActions.CleanTraverserResources(['/n/news']));
      await app.idle();
      expect(app.context().title).toBe(works ? 'Changed' : 'News');
      expect(/withFetch/.test(String(warn.calls.allArgs()))).toBe(!usesFetch);
    });
  }

  for (const [headers, isFresh] of [
    [['Cache-Control: max-age=600'], true],
    [['Cache-Control: max-age="600"'], true],
    [['Cache-Control: max-age=600', 'Cache-Control: max-age=0'], true],
    [['Cache-Control: max-age=600', 'Cache-Control: no-cache'], false],
    [['Cache-Control: max-age=600', 'Age: 600'], false],
    [['Cache-Control: max-age=600', 'Vary: Accept', 'Vary: *'], false],
    [['Expires: 0'], false],
  ] as const) {
    it(`is ${isFresh ? 'fresh' : 'asked again'} with ${headers.join(' and ')}`, async () => {
      const app = await start(undefined, withHttpFreshness());
      const address = `/n/news?${withHeaders(...headers)}`;
      await app.go(address);
      await app.go('/');
      // A fresh page shows in the call that asks for it, which no answer from any cache could do.
      const outcome = app.traverser.traverse(address);
      expect(app.context().title === 'News').toBe(isFresh);
      expect((await outcome).status).toBe('done');
    });
  }

  for (const [status, requests] of [
    [503, 3],
    [501, 1],
  ]) {
    it(`is made ${requests} times on a ${status}, whose detail is the message`, async () => {
      const app = await start(undefined, withRetry({ retries: 2, delay: 1 }));
      const error = await app.errorOf(`/n/@failing/${status}`);
      expect(error?.message).toBe('The index is being rebuilt.');
      expect((await app.site.log()).length).toBe(requests);
    });
  }

  it('says that a compressed body is empty', async () => {
    expect(await (await start()).errorOf('/n/@empty')).toEqual(
      jasmine.objectContaining({ kind: 'bad-response', message: jasmine.stringMatching(/empty/) }),
    );
  });

  it('says that a file is not UTF-8', async () => {
    const app = await startWith(withHttpBackend({ at: '/n', baseUrl: `${urlOf('nginx')}/files` }));
    expect((await app.errorOf('/n/latin-1.json'))?.message).toContain('not UTF-8');
  });

  it("follows a Resolver's redirect, which drops the query, and then nginx's own", async () => {
    const resolve = (path: string, _view: string, query = '') => {
      if (query === 'page_id=6') return of(redirect('/old'));
      const endpoint = new HttpEndpoint();
      return endpoint.send('GET', path, { query }).pipe(map((got) => endpoint.answerOf(path, got)));
    };
    const http = withHttpBackend({ baseUrl: `${urlOf('nginx')}/files` });
    const app = await startWith(withMount('/n', http, withResolver(resolve)));
    await app.go('/n?page_id=6');
    expect([app.location.urls, app.context().title]).toEqual([
      ['/', '/n/docs/guide.json'],
      'Guide',
    ]);
  });

  it('keeps two sort orders apart', async () => {
    const app = await start();
    for (const names of [
      ['order[name]', 'order[date]'],
      ['order[date]', 'order[name]'],
    ]) {
      const query = names.map((name) => `${name}=asc`).join('&');
      expect(await app.allOf(`/n/@sorted?${query}`)).toEqual(names);
    }
  });

  it('pages by headers that CORS exposes', async () => {
    const app = await start('narrow');
    const address = '/n/news/@children?page=1';
    const items = await app.allOf<{ title: string }>(address);
    expect(items.map(({ title }) => title)).toEqual(['A', 'B']);
    expect((await app.pagesOf(address)).total()).toBe(2);
  });

  it("passes Basic authentication, and after a logout gets nothing from the browser's cache", async () => {
    const user = signal<string | null>('änn');
    const app = await startWith(
      withHal({
        at: '/n',
        baseUrl: `${urlOf('nginx')}/files`,
        basic: () => (user() ? { username: 'änn', password: 'pä:ss' } : null),
      }),
      withUser(user),
    );
    await app.go('/n/members/plan.json');
    expect(app.context()).toEqual({ title: 'Plan' });
    user.set(null);
    await app.idle();
    expect([app.context(), app.error()?.kind]).toEqual([{}, 'unauthorized']);
  });
});
