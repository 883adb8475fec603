import { inject, Injectable } from '@angular/core';
import { IDBPTransaction } from 'idb';
import { ANONYMOUS } from '../browser/owner';
import { SETTINGS } from '../persistence/options';
import { Database } from './database';
import { ContextRecord, Meta, RecordKey, Schema, SizeRecord } from './format';

/** The records, in every variant, whose keys begin with `prefix` and pass `test`. */
export interface Removal {
  readonly prefix: string;
  readonly test: (key: string) => boolean;
}

type Names = ['contexts', 'sizes', 'meta'];
type Transaction = IDBPTransaction<Schema, Names, 'readwrite'>;

/** The stored contexts. No method rejects: a failure of storage costs the cache, and nothing else. */
@Injectable({ providedIn: 'root' })
export class ContextStore {
  readonly #database = inject(Database);
  readonly #settings = inject(SETTINGS);
  /** This tab's last claim. */
  #claim?: { readonly owner: string; readonly isChange: boolean; hasFailed?: boolean };

  async read(owner: string, key: RecordKey): Promise<ContextRecord | undefined> {
    const [record, meta] = await this.#database
      .run(['contexts', 'meta'], 'readonly', (transaction) =>
        Promise.all([
          transaction.objectStore('contexts').get(key),
          transaction.objectStore('meta').get('meta'),
        ]),
      )
      .catch(() => []);
    return this.#isOwn(meta, owner) && record && record.loadedAt > this.#oldestAllowed()
      ? record
      : undefined;
  }

  /**
   * Makes the storage this user's. It erases what another user, or another `version`, has stored.
   *
   * @param isChange the tab had another user before
   */
  claim(owner: string, isChange: boolean): Promise<void> {
    const claim = { owner, isChange, hasFailed: false };
    this.#claim = claim;
    return this.#change(async (transaction, meta) => {
      const login = owner === ANONYMOUS && !isChange ? (meta?.login ?? owner) : owner;
      const bytes = meta && this.#isOwn(meta, owner) ? meta.bytes : await clear(transaction);
      return { owner, login, version: this.#settings.version, bytes };
    }).catch(() => void (claim.hasFailed = true));
  }

  /** Repeats a claim that has failed. Until it works, storage names the last user. */
  mendClaim(): void {
    if (this.#claim?.hasFailed) void this.claim(this.#claim.owner, this.#claim.isChange);
  }

  erase(): Promise<void> {
    return this.#change(async (transaction, meta) => {
      const bytes = await clear(transaction);
      return meta && { ...meta, bytes };
    }).catch(() => undefined);
  }

  /** Removes, then stores, then evicts the oldest. If that fails all is erased, so nothing outdated stays. */
  update(
    owner: string | undefined,
    removals: readonly Removal[],
    records: readonly ContextRecord[],
  ): Promise<void> {
    const { maxBytes, version } = this.#settings;
    this.mendClaim();
    return this.#change(async (transaction, known) => {
      // Without `meta`, the storage was cleared while the application ran.
      const meta =
        known ??
        (owner === undefined
          ? undefined
          : { owner, login: owner, version, bytes: await clear(transaction) });
      if (!meta) return undefined;
      const [contexts, sizes] = [
        transaction.objectStore('contexts'),
        transaction.objectStore('sizes'),
      ];
      let { bytes } = meta;
      const remove = (size: SizeRecord): Promise<unknown> => {
        bytes -= size.bytes;
        const key: RecordKey = [size.key, size.variant];
        return Promise.all([contexts.delete(key), sizes.delete(key)]);
      };

      for (const { prefix, test } of removals) {
        const found = await sizes.getAll(IDBKeyRange.bound([prefix], [`${prefix}\uffff`]));
        await Promise.all(found.filter(({ key }) => test(key)).map(remove));
      }
      // Another tab may have learnt of another user, whose answers this one is now getting.
      const own = this.#isOwn(meta, owner) ? records : [];
      await Promise.all(
        own.map(async (record) => {
          const { key, variant, loadedAt } = record;
          const old = await sizes.get([key, variant]);
          const size = { key, variant, loadedAt, bytes: 2 * (key.length + record.json.length) };
          if (size.bytes > maxBytes) return old && remove(old);
          bytes += size.bytes - (old?.bytes ?? 0);
          return Promise.all([contexts.put(record), sizes.put(size)]);
        }),
      );
      let oldest = await sizes.index('loadedAt').openCursor();
      while (oldest && (bytes > maxBytes || oldest.key <= this.#oldestAllowed())) {
        await remove(oldest.value);
        oldest = await oldest.continue();
      }
      return { ...meta, bytes };
    }).catch(() => this.erase());
  }

  #change(
    work: (transaction: Transaction, meta: Meta | undefined) => Promise<Meta | undefined>,
  ): Promise<void> {
    return this.#database.run(
      ['contexts', 'sizes', 'meta'] as Names,
      'readwrite',
      async (transaction) => {
        const store = transaction.objectStore('meta');
        const stored = await store.get('meta');
        const meta = await work(transaction, Number.isFinite(stored?.bytes) ? stored : undefined);
        if (meta) await store.put(meta, 'meta');
      },
    );
  }

  #isOwn(meta: Meta | undefined, owner: string | undefined): boolean {
    return !!meta && meta.owner === owner && meta.version === this.#settings.version;
  }

  #oldestAllowed(): number {
    return Date.now() - this.#settings.maxAge;
  }
}

/** Gives the size that is left. */
async function clear(transaction: Transaction): Promise<number> {
  await Promise.all([
    transaction.objectStore('contexts').clear(),
    transaction.objectStore('sizes').clear(),
  ]);
  return 0;
}
