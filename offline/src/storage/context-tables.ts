import { IDBPTransaction } from 'idb';
import { ContextRecord, Meta, RecordKey, Schema, SizeRecord } from './format';

// The steps of a transaction that keep each context and its size together.

/** The records, in every variant, whose keys begin with `prefix` and pass `test`. */
export interface Removal {
  readonly prefix: string;
  readonly test: (key: string) => boolean;
}

export type Tables = IDBPTransaction<Schema, ['contexts', 'sizes', 'meta'], 'readwrite'>;

export function sizeOf({ key, variant, loadedAt, json }: ContextRecord): SizeRecord {
  return { key, variant, loadedAt, bytes: 2 * (key.length + json.length) };
}

export function totalBytes(sizes: readonly (SizeRecord | undefined)[]): number {
  return sizes.reduce((sum, size) => sum + (size?.bytes ?? 0), 0);
}

/** A corrupt one counts as missing. */
export async function readMeta(tables: Tables): Promise<Meta | undefined> {
  const meta = await tables.objectStore('meta').get('meta');
  return Number.isFinite(meta?.bytes) ? meta : undefined;
}

export function writeMeta(tables: Tables, meta: Meta): Promise<unknown> {
  return tables.objectStore('meta').put(meta, 'meta');
}

/** Ends the transaction. Left to itself, it would first wait for the answer to each request. */
export async function commitWith(tables: Tables, meta: Meta): Promise<void> {
  const written = writeMeta(tables, meta);
  tables.commit();
  await written;
}

export function put(tables: Tables, record: ContextRecord): Promise<unknown> {
  return Promise.all([
    tables.objectStore('contexts').put(record),
    tables.objectStore('sizes').put(sizeOf(record)),
  ]);
}

export function remove(tables: Tables, { key, variant }: SizeRecord): Promise<unknown> {
  const id: RecordKey = [key, variant];
  return Promise.all([
    tables.objectStore('contexts').delete(id),
    tables.objectStore('sizes').delete(id),
  ]);
}

/** Gives the bytes that it has freed. */
export async function removeMatches(tables: Tables, removals: readonly Removal[]): Promise<number> {
  let freed = 0;
  for (const { prefix, test } of removals) {
    const range = IDBKeyRange.bound([prefix], [`${prefix}\uffff`]);
    const found = (await tables.objectStore('sizes').getAll(range)).filter(({ key }) => test(key));
    await Promise.all(found.map((size) => remove(tables, size)));
    freed += totalBytes(found);
  }
  return freed;
}

/** Removes the oldest record until one may stay. Gives the bytes that are left. */
export async function evict(
  tables: Tables,
  bytes: number,
  mustGo: (oldest: SizeRecord, bytes: number) => boolean,
): Promise<number> {
  let left = bytes;
  let oldest = await tables.objectStore('sizes').index('loadedAt').openCursor();
  while (oldest && mustGo(oldest.value, left)) {
    left -= oldest.value.bytes;
    await remove(tables, oldest.value);
    oldest = await oldest.continue();
  }
  return left;
}

/** Gives the bytes that are left. */
export async function clear(tables: Tables): Promise<number> {
  await Promise.all([tables.objectStore('contexts').clear(), tables.objectStore('sizes').clear()]);
  return 0;
}
