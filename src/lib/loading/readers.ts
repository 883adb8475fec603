import { inject, Injectable, InjectionToken } from '@angular/core';
import { Subject, Subscription } from 'rxjs';
import { EVICTED, RELEASED } from '../actions/internal-actions';
import { Address } from '../address/address';
import { diffEntries, entryAt } from '../reducers/cache-tree';
import { Entry, isTemporary } from '../reducers/entry';
import { TraversalStore } from '../store/traversal-store';

export const MAX_ENTRIES = /* @__PURE__ */ new InjectionToken<number | undefined>('MAX_ENTRIES');

export interface Reader {
  readonly address: Address;
  readonly onChange?: (entry: Entry | undefined) => void;
  /** It keeps the entry and a request under way, but never causes a request. */
  readonly isPassive?: boolean;
}

/** Knows who reads each key. It tells them when the key changes, and evicts what nobody reads. */
@Injectable({ providedIn: 'root' })
export class Readers {
  /** Emits each key whose entry has changed. */
  readonly changes = new Subject<string>();
  /** Emits an address whose readers have lost their entry, or have had it cleaned. */
  readonly needs = new Subject<Address>();
  /** The readers of each key that has any. Only this class changes it. */
  readonly byKey = new Map<string, Set<Reader>>();

  readonly #store = inject(TraversalStore);
  readonly #maxEntries = inject(MAX_ENTRIES, { optional: true }) ?? 5000;
  /**
   * The entries without readers, the least recently used first. Not their keys: a large set gets
   * slower each time that one value is deleted and added again.
   */
  readonly #unread = new Set<Entry>();
  /** Kept between evictions, because a new iterator must skip all that was deleted before. */
  #oldest?: SetIterator<Entry>;

  constructor() {
    const store = this.#store;
    diffEntries(undefined, store.state.cache, (_, entry) => this.#release(entry));
    store.listen(({ cache }, changedKeys) => {
      if (cache === store.state.cache) return;
      const onChange = (key: string): void => {
        this.#unlist(entryAt(cache, key));
        this.#onChange(key, store.entry(key));
      };
      if (changedKeys) changedKeys.forEach(onChange);
      else diffEntries(cache, store.state.cache, onChange);
      this.#evict();
    });
  }

  /** Counts a reader until the subscription ends. It loads nothing yet. */
  add(reader: Reader): Subscription {
    const { key } = reader.address;
    if (!key) return new Subscription();
    const readers = this.byKey.get(key) ?? new Set();
    this.byKey.set(key, readers.add(reader));
    this.#unlist(this.#store.entry(key));

    return new Subscription(() => {
      readers.delete(reader);
      if (readers.size) return;
      this.byKey.delete(key);
      this.#release(this.#store.entry(key));
      this.#evict();
    });
  }

  keys(): string[] {
    return [...this.byKey.keys()];
  }

  /** The address that a key's readers would load it by. It is undefined if all are passive. */
  addressOf(key: string): Address | undefined {
    for (const { address, isPassive } of this.byKey.get(key) ?? []) if (!isPassive) return address;
    return undefined;
  }

  #onChange(key: string, entry: Entry | undefined): void {
    const readers = this.byKey.get(key);
    this.changes.next(key);
    if (!readers) return this.#release(entry);
    const address = (!entry || entry.needsLoad) && this.addressOf(key);
    if (address) this.needs.next(address);
    for (const reader of [...readers]) if (readers.has(reader)) reader.onChange?.(entry);
  }

  /** Lists an entry without readers for eviction, and ends its request. */
  #release(entry: Entry | undefined): void {
    if (!entry) return;
    this.#unread.add(entry);
    if (entry.loading || entry.needsLoad || isTemporary(entry))
      this.#store.dispatch({ type: RELEASED, key: entry.key });
  }

  #unlist(entry: Entry | undefined): void {
    // An iterator that never moves on would keep the set's old tables in memory.
    if (this.#unread.delete(entry as Entry)) this.#oldest = undefined;
  }

  #evict(): void {
    const keys: string[] = [];
    while (this.#unread.size > this.#maxEntries) {
      const entry = (this.#oldest ??= this.#unread.values()).next().value as Entry;
      this.#unread.delete(entry);
      // A listener that runs before this one may evict while a replaced entry is still listed.
      if (entry === this.#store.entry(entry.key)) keys.push(entry.key);
    }
    if (keys.length) this.#store.dispatch({ type: EVICTED, keys });
  }
}
