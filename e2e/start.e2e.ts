import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { explorer } from './support/explorer';
import { REPOSITORY, startDevServer, startServer } from './support/server';
import { expect, test } from './support/test';

test('the repository shows its own package.json', async ({ page }) => {
  const server = await startServer(REPOSITORY);
  try {
    await page.goto(`${server.url}/files/package.json`);
    await expect(explorer(page).source).toContainText('"name": "ngrx-traverser"');
  } finally {
    await server.stop();
  }
});

test('the development server renders, and refuses a path that is not UTF-8', async ({
  folder,
  request,
}) => {
  test.slow();
  const { url, stop } = await startDevServer(folder);
  try {
    const page = await request.get(`${url}/files/docs/notes.txt`, { timeout: 0 });
    expect(await page.text()).toContain('Plain notes');
    for (const path of ['/caf%E9', '/files/50%', '/api/files/%C3']) {
      expect((await request.get(url + path)).status(), path).toBe(400);
    }
  } finally {
    await stop();
  }
});

test('`npm start` refuses bad input before it builds', ({ folder }) => {
  for (const [args, PORT, message] of [
    [['nowhere'], '', `${join(folder, 'nowhere')} does not exist`],
    [['README.md'], '', 'README.md is not a folder'],
    [['two', 'words'], '', 'Name one folder'],
    [[], 'http', 'PORT is "http"'],
  ] as const) {
    const { status, stderr } = spawnSync(process.execPath, ['scripts/start.mjs', ...args], {
      cwd: REPOSITORY,
      env: { ...process.env, INIT_CWD: folder, PORT },
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  }
});
