import { inject, Injectable, InjectionToken } from '@angular/core';
import { Subject, Subscription } from 'rxjs';
import { EVICTED } from '../actions/internal-actions';
import { Address } from '../address/address';
import { diffEntries } from '../reducers/cache-tree';
import { Entry } from '../reducers/entry';
import { TraversalStore } from '../store/traversal-store';

export const MAX_ENTRIES = /* @__PURE__ */ new InjectionToken<number | undefined>('MAX_ENTRIES');

type Wake = (entry: Entry | undefined) => void;

interface Read {
  readonly address: Address;
  readonly readers: Set<{ readonly wake?: Wake }>;
}

/** Knows who reads each key. It wakes them when the key changes, and evicts what nobody reads. */
@Injectable({ providedIn: 'root' })
export class Readers {
  /** Emits a key when its last reader has left. */
  readonly abandoned = new Subject<string>();
  /** Emits a key that was evicted just as a reader came for it. */
  readonly lost = new Subject<Address>();

  private readonly store = inject(TraversalStore);
  private readonly maxEntries = inject(MAX_ENTRIES, { optional: true }) ?? 5000;
  private readonly reads = new Map<string, Read>();
  /** The cached keys without readers, the least recently used first. */
  private readonly unread = new Set<string>();
  /** Kept between evictions, since a new iterator walks past the hole of each key evicted before. */
  private oldest?: SetIterator<string>;

  constructor() {
    const onChange = (key: string, entry: Entry | undefined): void => {
      const read = this.reads.get(key);
      this.unlist(key);
      if (read)
        [...read.readers].forEach((reader) => read.readers.has(reader) && reader.wake?.(entry));
      else if (entry) this.unread.add(key);
      // Its last reader left while the clean was in the store's queue.
      if (!read && entry?.stale) this.abandoned.next(key);
    };
    diffEntries(undefined, this.store.state.cache, onChange);
    this.store.listen((before) => {
      if (before.cache === this.store.state.cache) return;
      diffEntries(before.cache, this.store.state.cache, onChange);
      this.evict();
    });
  }

  /** Counts a reader of an address until the subscription ends. It loads nothing. */
  add(address: Address, wake?: Wake): Subscription {
    const { key } = address;
    if (!key) return new Subscription();
    const read = this.reads.get(key) ?? { address, readers: new Set() };
    const reader = { wake };
    this.reads.set(key, read);
    this.unlist(key);
    read.readers.add(reader);

    return new Subscription(() => {
      read.readers.delete(reader);
      if (read.readers.size) return;
      this.reads.delete(key);
      if (this.store.entry(key)) this.unread.add(key);
      this.abandoned.next(key);
      this.evict();
    });
  }

  has(key: string): boolean {
    return this.reads.has(key);
  }

  /** An address for each key that has readers. */
  addresses(): Address[] {
    return Array.from(this.reads.values(), ({ address }) => address);
  }

  private unlist(key: string): void {
    // An iterator that stands still would keep each of the set's outgrown tables alive.
    if (this.unread.delete(key)) this.oldest = undefined;
  }

  private evict(): void {
    if (this.unread.size <= this.maxEntries) return;
    const keys: string[] = [];
    this.oldest ??= this.unread.values();
    while (this.unread.size > this.maxEntries) {
      const key = this.oldest.next().value as string;
      this.unread.delete(key);
      keys.push(key);
    }
    this.store.dispatch({ type: EVICTED, keys }, () => {
      for (const key of keys) {
        const read = this.reads.get(key);
        if (read) this.lost.next(read.address);
      }
    });
  }
}
