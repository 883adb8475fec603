import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { startServer } from './support/server';
import { ACCENTED, ODD_NAMES, SECRET } from './support/sample-folder';
import { expect, test } from './support/test';

/** Sends the path as written: `fetch` would resolve its dot segments first. */
async function ask(url: string, path: string, headers = {}) {
  const [response] = await once(get(url, { path, headers }), 'response');
  return { status: response.statusCode, body: await text(response) };
}

const namesIn = (folder) => folder.items.map((item) => item.name);

test.describe('the server', () => {
  test('lists folders first, and no dotfile', async ({ request }) => {
    const root = await (await request.get('/api/files')).json();
    expect(root).toMatchObject({ type: 'Folder', name: 'sample', readme: '/files/README.md' });
    expect(namesIn(root)).toEqual([
      ...['docs', 'empty', 'links', 'many', 'odd', 'pictures', 'src', 'text'],
      ...['binary.dat', 'huge.log', 'page.html', 'README.md'],
    ]);
  });

  test('lists and follows only the links that stay inside', async ({ request }) => {
    const links = await (await request.get('/api/files/links')).json();
    expect([links.total, namesIn(links)]).toEqual([1, ['to-docs']]);
    expect(await (await request.get('/raw/links/to-docs/notes.txt')).text()).toBe('Plain notes\n');
  });

  test('answers for what is hidden or outside as for what is missing', async ({ server }) => {
    const paths = [
      '/.env',
      '/%2eenv',
      '/.git/config',
      '/../outside/secret.txt',
      '/%2e%2e/outside/secret.txt',
      '/docs%2f..%2f..%2foutside%2fsecret.txt',
      '/docs%5c..%5c..%5coutside%5csecret.txt',
      '/links/to-dotfile',
      '/links/to-secret.txt',
      '/links/to-outside/secret.txt',
      '/links/to-outside/back-in/README.md',
      '/links/to-twin/secret.txt',
      '/links/to-itself',
      '/README.md/below',
      '/README.md%00',
      `/${'long'.repeat(100)}`,
    ];
    for (const base of ['/api/files', '/raw']) {
      const missing = await ask(server.url, `${base}/missing`);
      expect(missing.status).toBe(404);
      for (const path of paths) expect(await ask(server.url, base + path), path).toEqual(missing);
    }
    expect((await ask(server.url, '/../../../.env')).body).not.toContain(SECRET);
  });

  test('answers only to a localhost Host', async ({ server }) => {
    const statusFor = async (host) => (await ask(server.url, '/api/files', { host })).status;
    for (const host of ['localhost', 'LOCALHOST:80', '127.0.0.1:4200', '[::1]:4200']) {
      expect(await statusFor(host), host).toBe(200);
    }
    for (const host of ['example.com', 'localhost.example.com', 'example.com:80@localhost']) {
      expect(await statusFor(host), host).toBe(403);
    }
  });

  test('says what is wrong with a path or a page', async ({ request }) => {
    for (const [path, status, message] of [
      ['/caf%E9', 400, 'not percent-encoded UTF-8'],
      ['/many?page=0', 400, 'whole number'],
      ['/many?page=1&page=2', 400, 'whole number'],
      ['/many?page=101', 404, 'ends at page 100'],
    ] as const) {
      const response = await request.get(`/api/files${path}`);
      expect(response.status(), path).toBe(status);
      expect((await response.json()).message).toContain(message);
    }
  });

  test('pages 10,000 entries in natural order', async ({ request }) => {
    const folder = await (await request.get('/api/files/many?page=2')).json();
    expect(folder).toMatchObject({ total: 10_000, page: 2, pages: 100 });
    expect(namesIn(folder)).toEqual(Array.from({ length: 100 }, (_, n) => `item-${n + 101}.txt`));
  });

  test('answers to PUBLIC_HOST too', async ({ folder }) => {
    const { url, stop } = await startServer(folder, { PUBLIC_HOST: 'Demo.example' });
    try {
      const page = await ask(url, '/files/docs/notes.txt', { host: 'demo.example' });
      expect(page).toEqual({ status: 200, body: expect.stringContaining('Plain notes') });
      expect((await ask(url, '/files', { host: 'other.example' })).status).toBe(403);
    } finally {
      await stop();
    }
  });

  test('states the caching of every answer', async ({ request }) => {
    const controlOf = async (path, headers = {}) =>
      (await request.get(path, { headers })).headers()['cache-control'];
    const files = (await (await request.get('/')).text()).match(
      /[\w/-]+-[A-Z\d]{8}\.(js|css|woff2)/g,
    )!;
    for (const file of files) {
      expect(await controlOf(file), file).toBe('public, max-age=31536000, immutable');
    }
    expect(await controlOf(files[0], { range: 'bytes=99999999-' })).toBe('no-cache');
    for (const path of [
      '/',
      '/logo.svg',
      '/github',
      '/missing',
      '/main-AAAAAAAA.js',
      '/api/x',
      '/raw/x',
    ]) {
      expect(await controlOf(path), path).toBe('no-cache');
    }
  });

  test('gives each odd name a path and a download that lead back to it', async ({ request }) => {
    const folder = await (await request.get('/api/files/odd')).json();
    expect(namesIn(folder).sort()).toEqual([...ODD_NAMES].sort());
    for (const { name, path } of folder.items) {
      const file = await (await request.get(`/api${path}`)).json();
      expect(await (await request.get(file.download)).text()).toBe(`This is ${name}`);
    }
  });

  for (const [name, text, encoding, encodingAssumed] of [
    ['utf-8-bom.txt', ACCENTED, 'UTF-8', false],
    ['utf-16le.txt', ACCENTED, 'UTF-16LE', false],
    ['utf-16be.txt', ACCENTED, 'UTF-16BE', false],
    ['utf-16-unmarked.txt', ACCENTED, 'UTF-16LE', false],
    ['latin-1.txt', ACCENTED, 'Windows-1252', true],
    ['windows-1252.txt', '“€ 5”\n', 'Windows-1252', true],
    ['declared.xml', '<?xml encoding="windows-1251"?>Да', 'WINDOWS-1251', false],
    ['stray-byte.txt', `${ACCENTED}\ufffd`, 'UTF-8', true],
    ['stray-zero.txt', `${ACCENTED}\ufffd${ACCENTED}`, 'UTF-8', false],
    ['empty.txt', '', 'UTF-8', false],
  ]) {
    test(`reads ${name}`, async ({ request }) => {
      const file = await (await request.get(`/api/files/text/${name}`)).json();
      expect(file).toMatchObject({ type: 'Source', text, encoding, encodingAssumed });
    });
  }

  test('sends HTML as a download that no browser runs', async ({ request }) => {
    expect((await request.get('/raw/page.html')).headers()).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment; filename="?page\.html/),
      'content-security-policy': expect.stringContaining('sandbox'),
      'x-content-type-options': 'nosniff',
    });
  });

  test('runs no script of an SVG that is opened as a page', async ({ page, pageErrors }) => {
    await page.goto('/raw/pictures/logo.svg');
    await expect.poll(() => pageErrors).toEqual([expect.stringContaining('Blocked script')]);
    pageErrors.length = 0;
    await expect(page.locator('svg')).not.toHaveAttribute('data-ran');
  });

  test('does not pass its page off as a chunk or an API answer', async ({ request }) => {
    expect((await request.get('/chunk-GONE.js')).status()).toBe(404);
    expect((await request.get('/api/nothing')).status()).toBe(404);
  });
});
