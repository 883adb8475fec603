import { openDB } from 'idb';

/**
 * Makes a database as version 1 of the format has it. Every later release must open
 * it, so this file never changes, and imports nothing of the library.
 */
export async function createVersion1(name: string) {
  const database = await openDB(name, 1, {
    upgrade(made) {
      const keyPath = ['key', 'variant'];
      made.createObjectStore('contexts', { keyPath });
      made.createObjectStore('sizes', { keyPath }).createIndex('loadedAt', 'loadedAt');
      made.createObjectStore('meta');
      made.createObjectStore('writes', { keyPath: 'order', autoIncrement: true });
      made.createObjectStore('endings', { keyPath: 'id' }).createIndex('time', 'time');
    },
  });
  const owner = '"ann"';
  const loadedAt = 1798070400000;
  const contexts = {
    '/a': '{"context":{"title":"Stored","text":"old"},"headers":{"etag":"\\"0\\""}}',
    '/old': '{"movedTo":{"key":"/a","path":"/a","viewPath":"","query":"","fragment":""}}',
  };
  for (const [key, json] of Object.entries(contexts)) {
    await database.put('contexts', { key, variant: '', loadedAt, isOutdated: false, json });
    await database.put('sizes', { key, variant: '', loadedAt, bytes: 150 });
  }
  await database.put('meta', { owner, login: owner, version: '', bytes: 300 }, 'meta');
  const error = { kind: 'conflict', path: '/x', message: 'HTTP status 412', status: 412 };
  for (const write of [
    {
      id: 'a1',
      write: { kind: 'save', path: '/x', changes: { title: 'Refused' } },
      etag: '"9"',
      error,
    },
    {
      id: 'a2',
      write: { kind: 'save', path: '/a', changes: { text: 'typed' } },
      etag: '"0"',
    },
    { id: 'a3', write: { kind: 'create', path: '/', changes: { title: 'Lost answer' } }, sends: 1 },
    { id: 'a4', write: { kind: 'move', path: '/x', name: 'y' }, etag: '"0"', isEtagRequired: true },
    { id: 'a5', write: { kind: 'delete', path: '/a/b' }, etag: '"0"', sends: 1, sentEtag: '"0"' },
    {
      id: 'a6',
      write: { kind: 'save', path: '/', changes: { title: 'Home' } },
      seen: { title: 'zt8ff8.t2yz6p' },
    },
  ])
    await database.add('writes', { owner, ...write });
  await database.put('endings', { id: 'a0', time: loadedAt, isAccepted: true });
  database.close();
}
