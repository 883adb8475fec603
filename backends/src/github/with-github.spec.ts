import { gitHubFileText, GitHubOptions, isRateLimit, withGitHub } from 'ngrx-traverser/backends';
import { API, linked, Reply, startBackend } from '../specs/backend-app';

const CONTENTS = '/repos/o/r/contents';
/** "Grüße 🌍", broken into lines as GitHub does. */
const GREETING = 'R3LDvMOf\nZSDwn4yN\n';
const file = (more = {}) => ({
  type: 'file',
  path: 'a',
  sha: 's1',
  encoding: 'base64',
  content: GREETING,
  ...more,
});
const start = (routes: Record<string, unknown>, options: GitHubOptions = {}) =>
  startBackend(routes, withGitHub({ at: '/gh', baseUrl: API, ...options }));

describe('withGitHub', () => {
  for (const [path, url] of [
    ['/o', '/users/o'],
    ['/o/@repos?sort=pushed', '/users/o/repos?sort=pushed'],
    ['/o/repos', '/repos/o/repos'],
    ['/o/r/contents/@types/a%23b?ref=x%2Fy', `${CONTENTS}/@types/a%23b?ref=x%2Fy`],
    ['/repositories/12/issues?page=2', '/repositories/12/issues?page=2'],
    ['/@user/5/repos', '/user/5/repos'],
    ['/@', '/'],
  ]) {
    it(`asks for ${path} at ${url}, and reads that URL back`, async () => {
      const app = await start({ [url]: { id: 1 } });
      await app.go(API + url);
      expect([app.location.url, app.api.log]).toEqual([`/gh${path}`, [url]]);
    });
  }

  it('is at api.github.com by default, leaves the website alone, and asks nothing for its root', async () => {
    const app = await startBackend({}, withGitHub());
    expect(app.traverser.getFullPath('https://api.github.com/repos/o/r')).toBe('/o/r');
    expect(app.traverser.getFullPath('https://github.com/o/r')).toBe('https://github.com/o/r');
    expect([await app.markersOf('/'), app.api.log]).toEqual([['GitHubRoot', 'GitHubResource'], []]);
  });

  for (const [context, markers] of [
    [{ type: 'Organization' }, ['GitHubOrganization', 'GitHubOwner']],
    [{ full_name: 'o/r', owner: {} }, ['GitHubRepository']],
    [[file()], ['GitHubFolder', 'GitHubList']],
    [[], ['GitHubList']],
    [file(), ['GitHubFile']],
    [{ type: 'constructor' }, []],
    [{}, []],
  ] as const) {
    it(`marks by shape: ${markers[0]}`, async () => {
      const app = await start({ '/users/o': context });
      expect(await app.markersOf('/gh/o')).toEqual([...markers, 'GitHubResource']);
    });
  }

  it('decodes UTF-8, and gives no text for other bytes', () => {
    const texts = [GREETING, '', 'AAE=', '6Q==', '!'].map((content) =>
      gitHubFileText({ content, encoding: 'base64' }),
    );
    expect(texts).toEqual(['Grüße 🌍', '', undefined, undefined, undefined]);
  });

  for (const [size, text] of [
    [2_000_000, 'Grüße 🌍'],
    [20_000_000, undefined],
  ] as const) {
    it(`${text ? 'fetches' : 'leaves out'} the content of a file of ${size} bytes`, async () => {
      const git_url = `${API}/repos/o/r/git/blobs/s1`;
      const app = await start({
        [`${CONTENTS}/a`]: file({ size, git_url, encoding: 'none', content: '' }),
        '/repos/o/r/git/blobs/s1': { encoding: 'base64', content: GREETING },
      });
      await app.go('/gh/o/r/contents/a');
      expect([gitHubFileText(app.context()), app.api.log.length]).toEqual([text, text ? 2 : 1]);
    });
  }

  it('pages by Link, which names the repository by its number', async () => {
    const app = await start({
      '/repos/o/r/issues': linked(`<${API}/repositories/12/issues?page=2>; rel="next"`, [1]),
      '/repositories/12/issues?page=2': [2],
    });
    const pages = await app.pagesOf('/gh/o/r/issues');
    pages.loadMore();
    await app.settle();
    expect([pages.items(), pages.hasMore()]).toEqual([[1, 2], false]);
  });

  for (const [path, body, items, total] of [
    ['actions/runs', { total_count: 9, workflow_runs: [1] }, [1], 9],
    ['commits/a/status', { total_count: 1, statuses: [1], repository: {} }, [1], 1],
    ['compare/a...b', { total_commits: 2, commits: [1], files: [2] }, [1], 2],
    ['contributors', new Reply(null, { status: 204 }), [], undefined],
  ] as const) {
    it(`reads the list of ${path}`, async () => {
      const app = await start({ [`/repos/o/r/${path}`]: body });
      const pages = await app.pagesOf(`/gh/o/r/${path}`);
      expect([pages.items(), pages.total(), pages.status()]).toEqual([items, total, 'resolved']);
    });
  }

  it('takes a 204 for an empty list only where it stands for one', async () => {
    const none = new Reply(null, { status: 204 });
    const app = await start({ '/repos/o/r/contributors': none, '/repos/o/r/assignees/ann': none });
    expect(await app.markersOf('/gh/o/r/contributors')).toContain('GitHubList');
    expect(await app.markersOf('/gh/o/r/assignees/ann')).toEqual(['GitHubResource']);
  });

  it('follows a renamed repository to its new name', async () => {
    const renamed = new Reply({ url: `${API}/repos/o/new` }, { url: `${API}/repositories/12` });
    const app = await start({ '/repos/o/old': renamed });
    await app.go('/gh/o/old');
    expect(app.location.url).toBe('/gh/o/new');
  });

  const window = { 'X-RateLimit-Reset': '2000000000' };
  for (const [status, headers, message, wait] of [
    [403, { ...window, 'X-RateLimit-Remaining': '0' }, '', 2_000_000_000],
    [429, { ...window, 'Retry-After': '30' }, '', 30],
    [403, window, 'You have exceeded a secondary rate limit', 60],
    [403, { ...window, 'X-RateLimit-Remaining': '7' }, 'Not accessible', undefined],
  ] as const) {
    it(`takes a ${status} for ${wait ? `a rate limit of ${wait} s` : 'a refusal'}`, async () => {
      const app = await start({ '/users/o': new Reply({ message }, { status, headers }) });
      spyOn(Date, 'now').and.returnValue(0);
      const error = await app.errorOf('/gh/o');
      expect(isRateLimit(error) ? Date.parse(error.body.resetAt) / 1000 : error?.kind).toBe(
        wait ?? 'forbidden',
      );
    });
  }

  it('commits a save on the sha that it knows, or on that of the given branch', async () => {
    const app = await start({
      [`${CONTENTS}/a`]: file(),
      [`${CONTENTS}/a?ref=dev`]: file({ sha: 's2' }),
      [`PUT ${CONTENTS}/a`]: {},
    });
    await app.go('/gh/o/r/contents/a');
    await app.traverser.save('.', { text: 'é' });
    await app.traverser.save('.', { content: 'AA==', branch: 'dev', message: 'Why' });
    expect(app.sent('PUT').map(({ body }) => body)).toEqual([
      { message: 'Update a', content: 'w6k=', sha: 's1' },
      { message: 'Why', content: 'AA==', branch: 'dev', sha: 's2' },
    ]);
  });

  it('adds a file, and deletes it unless it has changed', async () => {
    const [url, path] = [`${CONTENTS}/a%20b`, '/gh/o/r/contents/a%20b'];
    const app = await start({
      [url]: new Reply(file(), { headers: { ETag: '"2"' } }),
      [`PUT ${url}`]: {},
      [`DELETE ${url}`]: {},
    });
    const created = await app.traverser.create('/gh/o/r/contents', { name: 'a b', text: '' });
    expect(created).toEqual({ status: 'done', path });
    expect((await app.traverser.remove(path, { etag: '"1"' })).error?.kind).toBe('conflict');
    await app.traverser.remove(path, { etag: 'W/"2"' });
    expect(app.sent('DELETE').map(({ body }) => body)).toEqual([
      { sha: 's1', message: 'Delete a b' },
    ]);
  });

  it('refuses a write that is no commit', async () => {
    const { traverser, api } = await start({ [`${CONTENTS}/d`]: [file()] });
    const outcomes = [
      await traverser.save('/gh/o/r/contents/a', { title: 'x' }),
      await traverser.create('/gh/o/r/contents', { name: '..', text: '' }),
      await traverser.remove('/gh/o/r/contents/d'),
    ];
    expect(outcomes.map(({ error }) => error?.message.slice(0, 6))).toEqual([
      'TRV653',
      'TRV654',
      'TRV655',
    ]);
    expect(api.log).toEqual([`${CONTENTS}/d`]);
  });
});
