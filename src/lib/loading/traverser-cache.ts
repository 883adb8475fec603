import { inject, Injectable } from '@angular/core';
import { distinctUntilChanged, Observable, of, Subscriber, Subscription, switchMap } from 'rxjs';
import { Address } from '../address/address';
import { parseAddress } from '../address/parse';
import { MAX_REDIRECTS, tooManyRedirects } from '../errors/traverse-error';
import { entryAt } from '../reducers/cache-tree';
import { Entry } from '../reducers/entry';
import { failedEntry } from '../selectors/read-entry';
import { TraversalStore } from '../store/traversal-store';
import { Freshness, Verdict } from './freshness';
import { Loader } from './loader';
import { Readers } from './readers';

/** Reads the cache, and has the loader fetch what the freshness rule asks for. */
@Injectable({ providedIn: 'root' })
export class Resources {
  private readonly store = inject(TraversalStore);
  private readonly readers = inject(Readers);
  private readonly freshness = inject(Freshness);
  private readonly loader = inject(Loader);

  /** The entry that an address leads to, now and on each change. It loads what is missing or old. */
  read(address: Address): Observable<Entry | undefined> {
    return new Observable<Entry | undefined>((subscriber) =>
      this.watch(address, subscriber, 0),
    ).pipe(distinctUntilChanged());
  }

  /**
   * Emits when the store has what a navigation may show for a key, which must have a reader.
   *
   * @param via the redirect that led here
   */
  obtain(address: Address, via?: Entry): Observable<void> {
    const verdict = this.judge(address, via);
    if (verdict === 'fresh') return of(undefined);
    const settled = this.load(address, verdict);
    return verdict === 'stale' ? of(undefined) : settled;
  }

  /** As a navigation would, obtains the entry that an address leads to, and then lets go of it. */
  fetch(address: Address, hops = 0, via?: Entry): Observable<Entry | undefined> {
    if (address.error) return of(failedEntry(address.error));
    if (hops > MAX_REDIRECTS) return of(failedEntry(tooManyRedirects(address.path)));
    return new Observable((subscriber) => {
      const reader = this.readers.add(address);
      subscriber.add(reader);
      const obtained = this.obtain(address, via).subscribe(() => {
        // A stale entry is given at once, and its refresh would end with this reader.
        if (this.loader.isLoading(address.key)) this.hold(address, this.loader.load(address));
        const entry = this.store.entry(address.key);
        const moved = redirectOf(entry);
        (moved ? this.fetch(moved, hops + 1, entry) : of(entry)).subscribe(subscriber);
      });
      return obtained;
    });
  }

  /** Asks the backend again, past every cache, and is a reader until it has answered. */
  reload(address: Address): void {
    if (!address.error)
      this.hold(
        address,
        this.refresh(address, (each) => this.loader.reload(each)),
      );
  }

  /** Loads a key, and then the one it redirects to, unless the redirect brought that along. */
  refresh(
    address: Address,
    load: (address: Address) => Observable<void>,
    hops = 0,
  ): Observable<void> {
    const before = this.store.state.cache;
    return load(address).pipe(
      switchMap(() => {
        const moved = redirectOf(this.store.entry(address.key));
        const isDue = moved && entryAt(before, moved.key) === this.store.entry(moved.key);
        return isDue && hops < MAX_REDIRECTS ? this.refresh(moved, load, hops + 1) : of(undefined);
      }),
    );
  }

  private hold(address: Address, settled: Observable<void>): void {
    const reader = this.readers.add(address);
    settled.subscribe({ complete: () => reader.unsubscribe() });
  }

  private load(address: Address, verdict: Verdict): Observable<void> {
    // The browser obeys this directive too, and would answer the refresh with its own stale copy.
    const control = this.store.entry(address.key)?.headers?.['cache-control'] ?? '';
    return this.loader.load(address, verdict === 'stale' && /stale-while/i.test(control));
  }

  private watch(
    address: Address,
    subscriber: Subscriber<Entry | undefined>,
    hops: number,
    via?: Entry,
  ): Subscription | undefined {
    const error = hops > MAX_REDIRECTS ? tooManyRedirects(address.path) : address.error;
    if (error) return void subscriber.next(failedEntry(error));

    let movedTo: string | undefined;
    let beyond: Subscription | undefined;
    const onChange = (entry: Entry | undefined): void => {
      const moved = redirectOf(entry);
      if (moved && entry?.movedTo === movedTo) return;
      movedTo = moved && entry?.movedTo;
      beyond?.unsubscribe();
      beyond = moved && this.watch(moved, subscriber, hops + 1, entry);
      if (beyond) reader.add(beyond);
      if (!moved) subscriber.next(entry);
    };
    const reader = this.readers.add(address, onChange);
    const verdict = this.judge(address, via);
    if (verdict === 'stale' || verdict === 'expired') this.load(address, verdict);
    onChange(this.store.entry(address.key));
    return reader;
  }

  private judge({ key }: Address, via: Entry | undefined): Verdict {
    const entry = this.store.entry(key);
    // A redirect that brought the context along is not asked for a second time.
    const cameAlong = via && via.loadedAt === entry?.loadedAt && !entry?.stale && !entry?.error;
    return cameAlong ? 'fresh' : this.freshness.of(entry);
  }
}

/** Where an entry says that its resource has moved. */
export function redirectOf(entry: Entry | undefined): Address | undefined {
  return entry?.movedTo && !entry.error ? parseAddress(entry.movedTo) : undefined;
}
