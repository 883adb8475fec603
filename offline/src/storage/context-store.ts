import { inject, Injectable } from '@angular/core';
import { ANONYMOUS } from '../browser/owner';
import { SETTINGS } from '../persistence/options';
import {
  clear,
  commitWith,
  evict,
  put,
  readMeta,
  Removal,
  remove,
  removeMatches,
  sizeOf,
  Tables,
  totalBytes,
  writeMeta,
} from './context-tables';
import { Database } from './database';
import { ContextRecord, Meta, RecordKey, SizeRecord } from './format';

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
    return this.#change(async (tables) => {
      const meta = await readMeta(tables);
      const login = owner === ANONYMOUS && !isChange ? (meta?.login ?? owner) : owner;
      const bytes = meta && this.#isOwn(meta, owner) ? meta.bytes : await clear(tables);
      await writeMeta(tables, { owner, login, version: this.#settings.version, bytes });
    }).catch(() => void (claim.hasFailed = true));
  }

  /** Repeats a claim that has failed. Until it works, storage names the last user. */
  mendClaim(): void {
    if (this.#claim?.hasFailed) void this.claim(this.#claim.owner, this.#claim.isChange);
  }

  erase(): Promise<void> {
    return this.#change(async (tables) => {
      const [meta, bytes] = await Promise.all([readMeta(tables), clear(tables)]);
      if (meta) await writeMeta(tables, { ...meta, bytes });
    }).catch(() => undefined);
  }

  /** Removes, then stores, then evicts the oldest. If that fails all is erased, so nothing outdated stays. */
  update(
    owner: string | undefined,
    removals: readonly Removal[],
    records: readonly ContextRecord[],
  ): Promise<void> {
    this.mendClaim();
    return this.#change((tables) => this.#update(tables, owner, removals, records)).catch(() =>
      this.erase(),
    );
  }

  /** Each wait is a trip to another process, so a usual change waits once to read and once to write. */
  async #update(
    tables: Tables,
    owner: string | undefined,
    removals: readonly Removal[],
    records: readonly ContextRecord[],
  ): Promise<void> {
    const { maxBytes, version } = this.#settings;
    const freed = await removeMatches(tables, removals);
    const sizes = tables.objectStore('sizes');
    const [meta, oldest, replaced] = await Promise.all([
      readMeta(tables),
      sizes.index('loadedAt').get(IDBKeyRange.lowerBound(-Infinity)),
      Promise.all(records.map(({ key, variant }) => sizes.get([key, variant]))),
    ]);
    if (!meta) {
      // The storage was cleared while the application ran.
      if (owner === undefined) return;
      await writeMeta(tables, { owner, login: owner, version, bytes: await clear(tables) });
      return this.#update(tables, owner, [], records);
    }

    // Another tab may have learnt of another user, whose answers this one is now getting.
    const own = this.#isOwn(meta, owner) ? records : [];
    const fits = ({ bytes }: SizeRecord): boolean => bytes <= maxBytes;
    const added = own.map(sizeOf).filter(fits);
    const writes = Promise.all(
      own.map(async (record) =>
        fits(sizeOf(record)) ? put(tables, record) : remove(tables, sizeOf(record)),
      ),
    );
    let bytes = meta.bytes - freed - totalBytes(own.length ? replaced : []) + totalBytes(added);
    const mustGo = ({ loadedAt }: SizeRecord, left: number): boolean =>
      left > maxBytes || loadedAt <= this.#oldestAllowed();
    if ([oldest, ...added].some((size) => size && mustGo(size, bytes))) {
      await writes;
      bytes = await evict(tables, bytes, mustGo);
    }
    await Promise.all([writes, commitWith(tables, { ...meta, bytes })]);
  }

  #change(work: (tables: Tables) => Promise<void>): Promise<void> {
    return this.#database.run(['contexts', 'sizes', 'meta'], 'readwrite', work);
  }

  #isOwn(meta: Meta | undefined, owner: string | undefined): boolean {
    return !!meta && meta.owner === owner && meta.version === this.#settings.version;
  }

  #oldestAllowed(): number {
    return Date.now() - this.#settings.maxAge;
  }
}
