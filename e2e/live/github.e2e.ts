import { TraverserActions, TraverserSelectors } from 'ngrx-traverser';
import { withGitHub } from 'ngrx-traverser/backends';
import { describeLive, urlOf } from '../../backends/src/specs/live-app';

describeLive('the GitHub recordings', (startWith) => {
  const start = () => startWith(withGitHub({ at: '/gh', baseUrl: urlOf('github') }));
  const REPOSITORY = '/gh/octokit-fixture-org/hello-world';

  it('give a repository, whose links are addresses', async () => {
    const app = await start();
    await app.go(REPOSITORY);
    expect((await app.markersOf('.'))[0]).toBe('GitHubRepository');
    expect(app.traverser.getFullPath(app.context().owner.url)).toBe('/gh/octokit-fixture-org');
  });

  it('give a folder, whose links keep the ref', async () => {
    const app = await start();
    await app.go(`${REPOSITORY}/contents`);
    expect((await app.markersOf('.'))[0]).toBe('GitHubFolder');
    expect(app.traverser.getFullPath(app.context()[0].url)).toBe(
      `${REPOSITORY}/contents/README.md?ref=master`,
    );
  });

  it("give the API's root, and again after a clean, within GitHub's CORS policy", async () => {
    const app = await start();
    await app.go('/gh/@');
    await app.dispatch(
      new TraverserActions.UpdateTraverserResource({ path: '.', changes: { old: 1 } }),
    );
    await app.dispatch(new TraverserActions.CleanTraverserResources(['.']));
    await app.idle();
    const root = app.select(TraverserSelectors.getContext);
    expect([typeof root.repository_url, root.old]).toEqual(['string', undefined]);
  });

  it('page 13 issues by Link', async () => {
    const app = await start();
    const issues = await app.allOf<{ number: number }>(
      '/gh/octokit-fixture-org/paginate-issues/issues?per_page=3',
    );
    expect(issues.map(({ number }) => number)).toEqual(
      Array.from({ length: 13 }, (_, at) => 13 - at),
    );
  });
});
