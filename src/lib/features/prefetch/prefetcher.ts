import { inject, Injectable } from '@angular/core';
import { defer, finalize, map, Observable, of, switchMap } from 'rxjs';
import { Address } from '../../address/address';
import { redirected } from '../../address/redirect';
import { MAX_REDIRECTS } from '../../errors/traverse-error';
import { Entry } from '../../reducers/entry';
import { Loader } from '../../loading/loader';
import { Readers } from '../../loading/readers';
import { redirectOf, Resources } from '../../loading/traverser-cache';
import { contentAt } from '../../selectors/target-data';
import { TraversalStore } from '../../store/traversal-store';
import { LazyViews } from '../../views/lazy-views';
import { Regions } from '../../views/regions';
import { Reservations } from './reservations';

/** Loads what a navigation to an address would load: its resource, and then its lazy view. */
@Injectable({ providedIn: 'root' })
export class Prefetcher {
  private readonly store = inject(TraversalStore);
  private readonly readers = inject(Readers);
  private readonly resources = inject(Resources);
  private readonly loader = inject(Loader);
  private readonly page = inject(Regions).page;
  private readonly lazyViews = inject(LazyViews);
  private readonly reservations = inject(Reservations);

  /** Completes when both are there, or have failed. */
  prefetch(address: Address): Observable<unknown> {
    const isOnShow = address.key === this.store.state.page?.key;
    return isOnShow ? defer(() => this.loadView(address)) : this.visit(address, []);
  }

  /** @param loaded the redirects on the way here that were asked for anew */
  private visit(
    address: Address,
    loaded: readonly Entry[],
    hops = 0,
    via?: Entry,
  ): Observable<unknown> {
    return defer(() => {
      const reader = this.readers.add(address);
      const before = this.store.entry(address.key);
      return this.obtain(address, via).pipe(
        switchMap((entry) => {
          // A hit keeps the lifetime that it has. What came along with a redirect is as new as that.
          const isNew = entry !== before || (loaded.length && via?.loadedAt === entry?.loadedAt);
          const all = entry && !entry.error && isNew ? [...loaded, entry] : loaded;
          const moved = redirectOf(entry);
          if (moved && hops < MAX_REDIRECTS) {
            return this.visit(redirected(address, moved), all, hops + 1, entry);
          }
          all.forEach((each) => this.reservations.add(each, address.key));
          return this.loadView(address);
        }),
        finalize(() => reader.unsubscribe()),
      );
    });
  }

  /** Unlike a navigation, it waits for the refresh of a stale entry. */
  private obtain(address: Address, via?: Entry): Observable<Entry | undefined> {
    return this.resources.obtain(address, via).pipe(
      switchMap(() => (this.loader.isLoading(address.key) ? this.loader.load(address) : of(null))),
      map(() => this.store.entry(address.key)),
    );
  }

  private async loadView(address: Address): Promise<void> {
    const { cache, prefix } = this.store.state;
    // Where a permission is refused, the lookup gives an error view and not the view itself.
    const { candidate } = this.page.choose(
      { ...address, id: 0 },
      prefix,
      contentAt(cache, address),
    );
    if (candidate?.view.kind !== 'view' || candidate.component) return;
    // The navigation tries a chunk that failed again, and reports it then.
    await this.lazyViews.load(candidate.view).catch(() => undefined);
  }
}
