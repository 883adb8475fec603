import { inject, Injectable } from '@angular/core';
import { defer, Observable, switchMap } from 'rxjs';
import { Address } from '../../address/address';
import { andThen, Later } from '../../async/later';
import { cameWith, Freshness } from '../../loading/freshness';
import { Loader, staleOptions } from '../../loading/loader';
import { TraversalStore } from '../../store/traversal-store';
import { LazyViews } from '../../views/lazy-views';
import { Regions } from '../../views/regions';
import { Reservations } from './reservations';

/** Loads what a navigation to an address would load: its resource, and then its lazy view. */
@Injectable({ providedIn: 'root' })
export class Prefetcher {
  readonly #store = inject(TraversalStore);
  readonly #freshness = inject(Freshness);
  readonly #loader = inject(Loader);
  readonly #page = inject(Regions).page;
  readonly #lazyViews = inject(LazyViews);
  readonly #reservations = inject(Reservations);

  /** Completes when both are there, or have failed. */
  prefetch(start: Address): Observable<unknown> {
    if (start.key === this.#store.state.page?.key) return defer(() => this.#loadView(start));
    const loaded: string[] = [];
    return this.#loader
      .fetch(start, (address, from) => this.#load(address, from, loaded))
      .pipe(
        switchMap((end) => {
          for (const key of loaded) {
            const entry = this.#store.entry(key);
            if (entry && !entry.error) this.#reservations.add(entry, end.key);
          }
          return this.#loadView(end);
        }),
      );
  }

  /** Adds the key to `loaded` if its answer is new. A key that was fresh keeps the lifetime it has. */
  #load(address: Address, from: Address | undefined, loaded: string[]): Later<unknown> {
    const entry = this.#store.entry(address.key);
    const verdict = this.#freshness.of(address, from);
    if (verdict === 'fresh' && !entry?.loading) {
      const isNew =
        from && loaded.includes(from.key) && cameWith(this.#store.entry(from.key), entry);
      return isNew && loaded.push(address.key);
    }
    // Unlike a navigation, it waits for the refresh of a stale entry.
    const load = this.#loader.load(address, verdict === 'stale' ? staleOptions(entry) : {});
    return andThen(load, () => loaded.push(address.key));
  }

  async #loadView(address: Address): Promise<void> {
    // Where a permission is refused, the lookup gives an error view and not the view itself.
    const { candidate } = this.#page.choose(address);
    if (candidate?.view.kind !== 'view' || candidate.component) return;
    // Ignore a chunk that fails. The navigation loads it again, and reports the error.
    await this.#lazyViews.load(candidate.view).catch(() => undefined);
  }
}
