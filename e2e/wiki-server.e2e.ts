import type { APIRequestContext } from '@playwright/test';
import Database from 'libsql';
import { expect, logIn, test } from './support/wiki';

const NEW_PAGE = { name: 'NewPage', title: 'New', text: '' };

async function change(request: APIRequestContext, name: string, headers = {}) {
  const response = await request.patch(`/api/wiki/${name}`, {
    data: { text: 'Changed.' },
    headers: { 'If-Match': '"1"', ...headers },
  });
  return response.status();
}

test('the server enforces the roles', async ({ request }) => {
  const add = async () => (await request.post('/api/wiki', { data: NEW_PAGE })).status();
  expect([await add(), await change(request, 'SandBox')]).toEqual([401, 401]);

  await logIn(request, 'basic');
  expect(await add()).toBe(201);
  expect([await change(request, 'NewPage'), await change(request, 'FrontPage')]).toEqual([
    200, 403,
  ]);

  await logIn(request, 'editor');
  expect(await change(request, 'SandBox')).toBe(200);
  expect(await (await request.get('/api/wiki/SandBox')).json()).toMatchObject({
    owner: 'basic',
    author: 'editor',
    title: 'Sandbox',
  });
});

test('a change must name the current revision', async ({ request }) => {
  await logIn(request, 'editor');
  expect((await request.patch('/api/wiki/SandBox', { data: { text: '' } })).status()).toBe(428);
  const statuses = await Promise.all([1, 2, 3].map(() => change(request, 'SandBox')));
  expect(statuses.sort()).toEqual([200, 412, 412]);
});

test('a write is refused under the cookie of another user than its own', async ({ request }) => {
  await logIn(request, 'editor');
  expect(await change(request, 'SandBox', { 'Wiki-Writer': 'basic' })).toBe(401);
  expect(await change(request, 'SandBox', { 'Wiki-Writer': 'editor' })).toBe(200);
});

test('a context is private, and no 304 gives one user another’s', async ({ request }) => {
  const first = (await request.get('/api/wiki/SandBox')).headers();
  expect(first).toMatchObject({ 'cache-control': 'private, no-cache', vary: 'Cookie' });
  await logIn(request, 'editor');
  const headers = { 'If-None-Match': first['etag'] };
  const second = await request.get('/api/wiki/SandBox', { headers });
  expect(await second.json()).toMatchObject({ permissions: ['edit'] });
});

test('scripts cannot read the cookie, and a logout ends its session', async ({ request }) => {
  await logIn(request, 'editor');
  const [cookie] = (await request.storageState()).cookies;
  expect(cookie).toMatchObject({ httpOnly: true, sameSite: 'Lax' });

  const withCookie = { Cookie: `other=1; ${cookie.name}=${cookie.value}` };
  expect(await change(request, 'FrontPage', withCookie)).toBe(200);
  await request.delete('/api/session');
  expect(await change(request, 'SandBox', withCookie)).toBe(401);
});

test('writes from another origin are refused', async ({ request, baseURL }) => {
  await logIn(request, 'editor');
  const foreign: Record<string, string>[] = [
    { Origin: 'https://example.test' },
    { Origin: 'http://localhost' },
    { Origin: 'null' },
    { 'Sec-Fetch-Site': 'same-site' },
  ];
  for (const headers of foreign) {
    expect([
      await change(request, 'SandBox', headers),
      (await request.post('/api/wiki', { data: NEW_PAGE, headers })).status(),
      (
        await request.post('/api/session', { data: { name: 'basic', password: 'basic' }, headers })
      ).status(),
      (await request.delete('/api/session', { headers })).status(),
    ]).toEqual([403, 403, 403, 403]);
  }
  expect(await change(request, 'SandBox', { Origin: baseURL })).toBe(200);
});

test('the file holds hashes of passwords and tokens', async ({ request, wikiServer }) => {
  await logIn(request, 'basic');
  const [cookie] = (await request.storageState()).cookies;
  const database = new Database(wikiServer.database);
  const column = (sql: string) => database.prepare(sql).pluck().all();
  const hash = expect.stringMatching(/^scrypt:[\da-f]{32}:[\da-f]{128}$/);

  expect(column('SELECT password_hash FROM users')).toEqual([hash, hash]);
  expect(column('SELECT token_hash FROM sessions')).toEqual([
    expect.not.stringContaining(cookie.value),
  ]);
  database.close();
});

test('bad input is refused with its cause, and odd text comes back as it went', async ({
  request,
}) => {
  await logIn(request, 'basic');
  for (const [fields, status, cause] of [
    [{ name: '..' }, 400, 'A name is'],
    [{ name: '@@edit' }, 400, 'A name is'],
    [{ name: 'x'.repeat(65) }, 400, 'A name is'],
    [{ name: 'SandBox' }, 409, 'already'],
    [{ title: '  ' }, 400, 'The title must have'],
    [{ text: 7 }, 400, 'The text must be a string'],
    [{ text: 'a\0b' }, 400, 'NUL'],
    [{ text: 'x'.repeat(100_001) }, 400, '100,000'],
    [{ text: 'x'.repeat(2_000_000) }, 413, '1 MB'],
  ] as const) {
    const response = await request.post('/api/wiki', { data: { ...NEW_PAGE, ...fields } });
    expect([response.status(), await response.text()]).toEqual([
      status,
      expect.stringContaining(cause),
    ]);
  }
  expect((await request.post('/api/wiki', { form: NEW_PAGE })).status()).toBe(415);

  const data = { name: 'Café', title: `'); DROP TABLE users; --`, text: '😀 $1 ?\r\n' };
  const created = await request.post('/api/wiki', { data });
  expect(await (await request.get(created.headers()['location'])).json()).toMatchObject(data);
});
