import { createEntityAdapter, EntityAdapter, EntityState } from '@ngrx/entity';

// An entity adapter copies its whole table on each write. So a table that outgrows MAX_ROWS is
// split by a hash of the id into WAYS smaller ones, and a write copies only a handful of slots.
const MAX_ROWS = 6;
const BITS = 3;
const WAYS = 8;
const HASH_BITS = 30;

interface Row {
  readonly id: string;
}

/** An immutable set of rows by id, whose writes cost about the same at any size. */
export type Table<T extends Row> = EntityState<T> | Table<T>[] | null;

const adapter: EntityAdapter<Row> = /* @__PURE__ */ createEntityAdapter<Row>();

// V8 remembers only so many first keys of plain objects. Past that, every object that the page
// builds key by key gets slower. So all tables begin with one key, which is no row's id.
const EMPTY_LEAF = { ids: [], entities: { _: 0 as never } };

export function getRow<T extends Row>(table: Table<T>, id: string, shift = 0): T | undefined {
  let part = table;
  for (
    let hash = Array.isArray(part) ? hashOf(id) >>> shift : 0;
    Array.isArray(part);
    hash >>>= BITS
  ) {
    part = part[hash % WAYS];
  }
  return part?.entities[id];
}

/** Sets a row, or removes it where `row` is undefined. */
export function setRow<T extends Row>(
  table: Table<T>,
  id: string,
  row: T | undefined,
  shift = 0,
): Table<T> {
  if (Array.isArray(table)) {
    const way = (hashOf(id) >>> shift) % WAYS;
    const ways = table.slice();
    ways[way] = setRow(table[way], id, row, shift + BITS);
    return row || ways.some(Boolean) ? ways : null;
  }
  if (row && table?.entities[id]) {
    // As `adapter.setOne`, whose spreads take a fifth of an update's time in Angular's build.
    // Without a prototype it is a hash table, and needs no new shape for its unique keys.
    const entities = Object.assign(Object.create(null), table.entities);
    entities[id] = row;
    return { ids: table.ids, entities };
  }
  const leaf = table ?? EMPTY_LEAF;
  const next = (row ? adapter.setOne(row, leaf) : adapter.removeOne(id, leaf)) as EntityState<T>;
  if (next.ids.length <= MAX_ROWS || shift >= HASH_BITS) return next.ids.length ? next : null;
  return rowsOf(next).reduce<Table<T>>(
    (split, each) => setRow(split, each.id, each, shift),
    Array<Table<T>>(WAYS).fill(null),
  );
}

export function rowsOf<T extends Row>(table: Table<T>): T[] {
  return Array.isArray(table)
    ? table.flatMap((way) => rowsOf(way))
    : (table?.ids.map((id) => table.entities[id] as T) ?? []);
}

/** Visits the rows that differ, passing over every part that the two tables share. */
export function diffRows<T extends Row>(
  before: Table<T>,
  after: Table<T>,
  visit: (before: T | undefined, after: T | undefined) => void,
  shift = 0,
): void {
  if (before === after) return;
  if (Array.isArray(before) && Array.isArray(after)) {
    before.forEach((way, index) => diffRows(way, after[index], visit, shift + BITS));
    return;
  }
  for (const row of rowsOf(before)) {
    if (!getRow(after, row.id, shift)) visit(row, undefined);
  }
  for (const row of rowsOf(after)) {
    const old = getRow(before, row.id, shift);
    if (old !== row) visit(old, row);
  }
}

function hashOf(id: string): number {
  let hash = 0;
  for (let index = 0; index < id.length; index++) {
    hash = Math.imul(hash ^ id.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
