import { inject, Injectable } from '@angular/core';
import { defer, distinctUntilChanged, map, Observable, Subscription } from 'rxjs';
import { Address } from '../address/address';
import { entriesOf } from '../reducers/cache-tree';
import { Entry } from '../reducers/entry';
import { entryOf, readEntry } from '../selectors/read-entry';
import { observe } from '../async/later';
import { TraversalStore } from '../store/traversal-store';
import { followRedirects, redirectOf } from '../selectors/follow-redirects';
import { cameWith, Freshness } from './freshness';
import { Loader, LoadOptions, staleOptions } from './loader';
import { Readers } from './readers';

/** Reads the cache by address, and loads what is missing. Every method follows redirects but `keep`. */
@Injectable({ providedIn: 'root' })
export class TraverserCache {
  readonly #store = inject(TraversalStore);
  readonly #readers = inject(Readers);
  readonly #freshness = inject(Freshness);
  readonly #loader = inject(Loader);

  /** The entry as it is now. It loads nothing. */
  get(address: Address): Entry | undefined {
    return readEntry(this.#store.state.cache, address);
  }

  /** Every entry, redirects too. It reads the whole cache. */
  entries(): Entry[] {
    return entriesOf(this.#store.state.cache);
  }

  /** Emits the entry now and on each change. It is a reader, and loads what is missing or old. */
  read(start: Address): Observable<Entry | undefined> {
    const end = followRedirects(start, (address, from) => this.#watchRedirect(address, from));
    return observe(end).pipe(
      map((address) => entryOf(this.#store.state.cache, address)),
      distinctUntilChanged(),
    );
  }

  /** Loads the entry unless it is fresh, and emits it once. A failure is the entry's `error`. */
  fetch(address: Address): Observable<Entry | undefined> {
    return defer(() => {
      // A fresh entry is given with no action, so nothing else would notice a change of user or variant.
      this.#store.checkSources?.();
      return this.#loader.fetch(address);
    }).pipe(map((end) => entryOf(this.#store.state.cache, end)));
  }

  /** Asks the backend again, past every cache. */
  reload(address: Address): void {
    this.refresh(address, { restart: true }).subscribe();
  }

  /** Keeps one key in the cache until the subscription ends. It loads it only after a clean or a reset. */
  keep(address: Address, onChange?: () => void): Subscription {
    return this.#readers.add({ address, onChange });
  }

  /** @internal Loads an address whatever its age, and emits when that is done. */
  refresh(start: Address, options?: LoadOptions): Observable<unknown> {
    return this.#loader.fetch(start, (address, from) =>
      from && cameWith(this.#store.entry(from.key), this.#store.entry(address.key))
        ? undefined
        : this.#loader.load(address, { ...options, reload: true }),
    );
  }

  /** Emits where a key redirects to when that changes, and undefined on each change while it does not. */
  #watchRedirect(address: Address, from?: Address): Observable<Address | undefined> {
    return new Observable<Address | undefined>((subscriber) => {
      const onChange = (entry?: Entry): void => subscriber.next(redirectOf(entry, address));
      if (address.error) return onChange();
      this.#store.checkSources?.();
      subscriber.add(this.#readers.add({ address, onChange }));
      const verdict = this.#freshness.of(address, from);
      if (verdict === 'stale')
        this.#loader.request(address, staleOptions(this.#store.entry(address.key)));
      else if (verdict === 'expired') this.#loader.request(address);
      onChange(this.#store.entry(address.key));
    }).pipe(distinctUntilChanged((a, b) => !!a && a.key === b?.key));
  }
}
