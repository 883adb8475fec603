import Database from 'libsql';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, logIn, pictureOf, test } from './support/wiki';

/** The session whose hash the dump holds. */
const OLD_COOKIE = 'wiki_session=e-G031EpTm-QVG2n0IOYEJ2GVms-2AKMsaIn01-_gK0';

function inDatabase<T>(file: string, work: (database: Database.Database) => T): T {
  const database = new Database(file);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

const rowsOf = (database: Database.Database) =>
  ['users', 'sessions', 'revisions'].map((table) =>
    database.prepare(`SELECT * FROM ${table}`).all(),
  );

test('a database of version 1 keeps every row, and gains renames and pictures', async ({
  page,
  wikiServer,
}) => {
  const { database: file } = wikiServer;
  let before: unknown;
  await wikiServer.restart(() => {
    rmSync(file);
    before = inDatabase(file, (database) => {
      database.exec(readFileSync(join(__dirname, 'support/wiki-v1.sql'), 'utf8'));
      database.exec(`UPDATE sessions SET expires = ${Date.now() + 3_600_000}`);
      return rowsOf(database);
    });
  });
  // The second start finds nothing to do.
  await wikiServer.restart();
  expect(inDatabase(file, rowsOf)).toEqual(before);

  const { request } = page;
  const headers = { Cookie: OLD_COOKIE, Destination: '/api/wiki/Bistro' };
  await expect(await request.fetch('/api/wiki/Café', { method: 'MOVE', headers })).toBeOK();
  expect(await (await request.get('/api/wiki/Bistro/2')).json()).toMatchObject({
    before: { text: 'First.' },
    after: { title: "Zoë's café", text: 'Second, with 😀.' },
  });
  await logIn(request, 'editor');
  await expect(
    await request.post('/api/wiki', { multipart: { file: await pictureOf(page) } }),
  ).toBeOK();
});
