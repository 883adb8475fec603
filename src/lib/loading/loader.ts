import { inject, Injectable } from '@angular/core';
import { Observable } from 'rxjs';
import { Load, LOAD } from '../actions/internal-actions';
import { Address } from '../address/address';
import { Entry } from '../reducers/entry';
import { andThen, Later, observe } from '../async/later';
import { TraversalStore } from '../store/traversal-store';
import { followRedirects, redirectOf } from '../selectors/follow-redirects';
import { Freshness } from './freshness';
import { Readers } from './readers';

export interface LoadOptions extends Pick<Load, 'reload' | 'restart'> {
  /** The Resolver gets the view of this address, even if the key is on show with another. */
  readonly isNavigation?: boolean;
}

/** Asks the load effect for keys, and waits for them. */
@Injectable({ providedIn: 'root' })
export class Loader {
  readonly #store = inject(TraversalStore);
  readonly #readers = inject(Readers);
  readonly #freshness = inject(Freshness);
  #lastRequest = 0;

  constructor() {
    this.#readers.needs.subscribe((address) => this.request(address));
  }

  /** Starts a request, unless one is under way. It is aborted when the key has no reader. */
  request(
    asked: Address,
    { reload, restart, isNavigation }: LoadOptions = {},
    then?: () => void,
  ): void {
    const { page, tiles } = this.#store.state;
    // The answer replaces the context on show, so it must be the answer for the view on show.
    const shown =
      !isNavigation &&
      [page, ...tiles.map((tile) => tile.address)].find((each) => each?.key === asked.key);
    const request = ++this.#lastRequest;
    this.#store.dispatch({ type: LOAD, request, address: shown || asked, reload, restart }, then);
  }

  /** As `request`, but it is a reader of the key, and emits when `Readers` reports the outcome. */
  load(address: Address, options?: LoadOptions): Observable<void> {
    return new Observable((subscriber) => {
      let isRequested = false;
      const onChange = (entry: Entry | undefined): void => {
        if (!isRequested || !entry || entry.loading || entry.needsLoad) return;
        subscriber.next();
        subscriber.complete();
      };
      subscriber.add(this.#readers.add({ address, onChange }));
      this.request(address, options, () => (isRequested = true));
    });
  }

  /**
   * Gets a key ready for a navigation, as the freshness rule says. The caller must be its reader.
   *
   * @param from the address that redirected here
   */
  obtain(address: Address, from?: Address, isNavigation?: boolean): Later<void> {
    const verdict = this.#freshness.of(address, from);
    if (verdict === 'fresh') return undefined;
    if (verdict !== 'stale') return this.load(address, { isNavigation });

    // The stale entry serves at once. A page reads it from then on, but other callers leave.
    const options = staleOptions(this.#store.entry(address.key));
    if (isNavigation) return this.request(address, { ...options, isNavigation });
    return void this.load(address, options).subscribe();
  }

  /**
   * Loads an address past its redirects, and emits the last address. It is a reader of them all
   * until then.
   *
   * @param get gets one key ready; by default as for a navigation
   */
  fetch(
    start: Address,
    get = (address: Address, from?: Address): Later<unknown> => this.obtain(address, from),
  ): Observable<Address> {
    return new Observable((subscriber) => {
      const end = followRedirects(start, (address, from) => {
        if (address.error) return undefined;
        subscriber.add(this.#readers.add({ address }));
        return andThen(get(address, from), () =>
          redirectOf(this.#store.entry(address.key), address),
        );
      });
      return observe(end).subscribe(subscriber);
    });
  }
}

/** The browser obeys `stale-while-revalidate` too, and would answer a refresh with its own stale copy. */
export function staleOptions(entry: Entry | undefined): LoadOptions {
  return { reload: /stale-while/i.test(entry?.headers?.['cache-control'] ?? '') };
}
