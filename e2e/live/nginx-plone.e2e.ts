import { TestBed } from '@angular/core/testing';
import { TraverserActions } from 'ngrx-traverser';
import { ContentSession, withContentSession, withPlone } from 'ngrx-traverser/backends';
import { describeLive, newSite } from '../../backends/src/specs/live-app';

describeLive("a stand-in for Plone, under Plone's CORS policy", (startWith) => {
  async function start(url: string) {
    const site = newSite('plone', 'plone');
    const app = await startWith(
      withPlone({ at: '/cms', baseUrl: `${site.baseUrl}/++api++`, redirectLinks: true }),
      withContentSession(),
    );
    await app.go(url);
    const session = TestBed.inject(ContentSession);
    const logIn = async () => {
      expect(await session.logIn('ann', 'pässword')).toEqual({ status: 'done' });
      await app.idle();
    };
    return { ...app, site, session, logIn };
  }

  for (const path of ['/old', '/link']) {
    it(`takes the page on from ${path}`, async () => {
      const app = await start(`/cms${path}`);
      expect([app.location.url, app.context().title]).toEqual(['/cms/news/a', '/news/a']);
    });
  }

  it('shows a private page from a login, through a renewal, to a logout', async () => {
    const { session, ...app } = await start('/cms/draft');
    expect((await session.logIn('ann', 'wrong')).error?.kind).toBe('unauthorized');
    await app.logIn();
    const first = session.token();
    expect((await session.renew()).status).toBe('done');
    await app.dispatch(new TraverserActions.CleanTraverserResources(['.']));
    await app.idle();
    expect([app.context().title, session.token() === first]).toEqual(['Draft', false]);

    const headers = { Authorization: `Bearer ${session.token()}` };
    expect((await session.logOut()).status).toBe('done');
    await app.idle();
    expect([app.context(), app.error()?.kind]).toEqual([{}, 'unauthorized']);
    expect((await fetch(`${app.site.baseUrl}/++api++/draft`, { headers })).status).toBe(401);
  });

  it('locks, saves with the token of the lock, and publishes', async () => {
    const app = await start('/cms/draft');
    await app.logIn();
    const outcomes = [
      await app.traverser.call('./@lock', { method: 'POST' }),
      await app.traverser.save('.', { title: 'Final' }),
      await app.traverser.call('./@workflow/publish', { method: 'POST', refresh: ['.'] }),
    ];
    await app.idle();
    expect(outcomes.map(({ status }) => status)).toEqual(['done', 'done', 'done']);
    expect([app.context().title, app.context().review_state]).toEqual(['Final', 'published']);
  });

  it('moves and renames, and the page follows to the name that was chosen for it', async () => {
    const app = await start('/cms/news/a');
    await app.logIn();
    const { path } = await app.traverser.move('.', { parent: '/cms/archive', name: 'Old' });
    expect([path, app.location.url]).toEqual(Array(2).fill('/cms/archive/old'));
  });

  it('uploads', async () => {
    const app = await start('/cms/news');
    await app.logIn();
    const { path } = await app.traverser.upload('.', new File([new Uint8Array(70_001)], 'A.bin'));
    await app.go(path!);
    expect([path, app.context().file.size]).toEqual(['/cms/news/a.bin', 70_001]);
  });
});
