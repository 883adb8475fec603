import { TraverserSelectors } from 'ngrx-traverser';
import { gitHubFileText, withGitHub } from 'ngrx-traverser/backends';
import { describeLive, uniqueName, urlOf } from '../../backends/src/specs/live-app';

const baseUrl = `${urlOf('gitea')}/api/v1`;
const ANN = { username: 'ann', password: 'pässword' };

const base64 = (text: string) => btoa(String.fromCharCode(...new TextEncoder().encode(text)));

/** Asks Gitea with no part of the library in between. */
async function ask(method: string, path: string, body?: object) {
  const response = await fetch(baseUrl + path, {
    method,
    cache: 'no-store',
    body: JSON.stringify(body),
    headers: {
      Authorization: `Basic ${base64(`${ANN.username}:${ANN.password}`)}`,
      'Content-Type': 'application/json',
    },
  });
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
  return response.json();
}

describeLive('Gitea', (startWith) => {
  const name = uniqueName();
  const [repository, api] = [`/gh/ann/${name}`, `/repos/ann/${name}`];
  const start = (basic = ANN) => startWith(withGitHub({ at: '/gh', baseUrl, basic }));

  const textOn = async (ref: string, path: string) => {
    const file = await ask('GET', `${api}/contents/${path}?ref=${ref}`);
    return file && gitHubFileText(file);
  };
  const onBoth = (path: string) => Promise.all(['main', 'dev'].map((ref) => textOn(ref, path)));
  const commitAsOther = async (branch: string, path: string) => {
    const { sha } = await ask('GET', `${api}/contents/${path}?ref=${branch}`);
    await ask('PUT', `${api}/contents/${path}`, { branch, sha, content: base64('Theirs') });
  };

  // Each spec has a file of its own, which is the same on both branches.
  beforeAll(async () => {
    await ask('POST', '/user/repos', {
      name,
      private: true,
      auto_init: true,
      default_branch: 'main',
    });
    const files = ['saved', 'listed', 'stale', 'deleted'].map((file) => ({
      operation: 'create',
      path: `docs/${file}.md`,
      content: base64('Old'),
    }));
    await ask('POST', `${api}/contents`, { files });
    await ask('POST', `${api}/branches`, { new_branch_name: 'dev' });
  });

  it('opens a private repository by Basic, with a password that is not ASCII', async () => {
    expect((await (await start()).markersOf(repository))[0]).toBe('GitHubRepository');
  });

  it('is refused with a wrong password', async () => {
    const app = await start({ ...ANN, password: 'password' });
    expect((await app.errorOf(repository))?.kind).toBe('unauthorized');
  });

  it('commits two quick saves to the branch on show, and to no other', async () => {
    const app = await start();
    await app.go(`${repository}/contents/docs/saved.md?ref=dev`);
    const saves = ['First', 'Zwëite'].map((text) => app.traverser.save('.', { text }));
    expect((await Promise.all(saves)).map(({ status }) => status)).toEqual(['done', 'done']);
    await app.idle();
    expect(await onBoth('docs/saved.md')).toEqual(['Old', 'Zwëite']);
    expect(gitHubFileText(app.context())).toBe('Zwëite');
  });

  it("does not overwrite a commit to a file that was opened by its listing's link", async () => {
    const app = await start();
    await app.go(`${repository}/contents/docs`);
    await app.go(app.context().find(({ name }) => name === 'listed.md').url);
    expect(app.location.url).toBe(`${repository}/contents/docs/listed.md?ref=main`);
    await commitAsOther('main', 'docs/listed.md');
    expect((await app.traverser.save('.', { text: 'Mine' })).error?.kind).toBe('conflict');
    await app.idle();
    expect(await onBoth('docs/listed.md')).toEqual(['Theirs', 'Old']);
    expect(gitHubFileText(app.context())).toBe('Theirs');
  });

  it('neither deletes a file that has changed, nor drops an ETag that it cannot check', async () => {
    const app = await start();
    await app.go(`${repository}/contents/docs/stale.md?ref=dev`);
    expect(app.select(TraverserSelectors.getETag('.'))).toBeUndefined();
    await commitAsOther('dev', 'docs/stale.md');
    expect((await app.traverser.remove('.')).error?.kind).toBe('conflict');
    const { error } = await app.traverser.save('.', { text: 'Mine' }, { etag: '"1"' });
    expect(error?.message).toContain('TRV305');
    expect(await onBoth('docs/stale.md')).toEqual(['Old', 'Theirs']);
  });

  it('adds a file to the branch on show, lists it, and does not add it twice', async () => {
    const app = await start();
    await app.go(`${repository}/contents/docs?ref=dev`);
    const { path } = await app.traverser.create('.', { name: 'né w.md', text: 'New' });
    expect(path).toBe(`${repository}/contents/docs/n%C3%A9%20w.md?ref=dev`);
    await app.idle();
    expect(app.context().map(({ name }) => name)).toContain('né w.md');
    const again = await app.traverser.create('.', { name: 'né w.md', text: 'Again' });
    expect([again.status, await onBoth('docs/né w.md')]).toEqual(['failed', [undefined, 'New']]);
  });

  it('uploads to the branch on show', async () => {
    const app = await start();
    await app.go(`${repository}/contents/docs?ref=dev`);
    expect((await app.traverser.upload('.', new File(['Bÿtes'], 'up.txt'))).status).toBe('done');
    expect(await onBoth('docs/up.txt')).toEqual([undefined, 'Bÿtes']);
  });

  it('makes a repository by a call, and the page follows its renaming', async () => {
    const app = await start();
    const [first, second] = [uniqueName(), uniqueName()];
    const request = { method: 'POST', body: { name: first } };
    await app.go((await app.traverser.call('/gh/@user/repos', request)).body.url);
    expect((await app.traverser.move('.', { name: second })).status).toBe('done');
    await app.idle();
    expect([app.location.url, app.context().name]).toEqual([`/gh/ann/${second}`, second]);
  });

  it('deletes from the branch on show, and stays on that branch', async () => {
    const app = await start();
    await app.go(`${repository}/contents/docs/deleted.md?ref=dev`);
    expect((await app.traverser.remove('.')).status).toBe('done');
    await app.idle();
    expect(await onBoth('docs/deleted.md')).toEqual(['Old', undefined]);
    expect(app.location.url).toBe(`${repository}/contents/docs?ref=dev`);
  });

  it('pages by Link, with the total from a header', async () => {
    const app = await start();
    const address = `${repository}/branches?limit=1`;
    const branches = await app.allOf<{ name: string }>(address);
    expect(branches.map(({ name }) => name).sort()).toEqual(['dev', 'main']);
    expect((await app.pagesOf(address)).total()).toBe(2);
  });
});
