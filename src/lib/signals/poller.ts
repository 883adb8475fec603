import { inject, Injectable, NgZone } from '@angular/core';
import { defer, filter, Observable, repeat, switchMap, tap } from 'rxjs';
import { Address } from '../address/address';
import { BrowserTab } from '../loading/browser-tab';
import { TraverserCache } from '../loading/traverser-cache';
import { TraversalStore } from '../store/traversal-store';

/** Loads keys again and again while the tab is visible. */
@Injectable({ providedIn: 'root' })
export class Poller {
  private readonly store = inject(TraversalStore);
  private readonly cache = inject(TraverserCache);
  private readonly tab = inject(BrowserTab);
  private readonly zone = inject(NgZone);

  /**
   * Polls a key, which must have a reader. The interval counts from the last answer, whoever asked
   * for it, so that a slow backend is not flooded and pollers of one key share their requests.
   */
  poll(address: Address, interval: number): Observable<unknown> {
    const loadedAt = (): number | undefined => this.store.entry(address.key)?.loadedAt;
    let triedAt = loadedAt() ?? Date.now();
    const timeLeft = (): number => {
      const now = Date.now();
      // Ignore a time in the future, which means that the clock was set back.
      const times = [triedAt, loadedAt() ?? triedAt].filter((time) => time <= now);
      return Math.max(...times) + interval - now;
    };

    return defer(() => this.tab.wait(timeLeft())).pipe(
      switchMap(() => this.tab.whenVisible()),
      filter(() => timeLeft() <= 0),
      switchMap(() => this.zone.run(() => this.cache.refresh(address))),
      tap(() => (triedAt = Date.now())),
      repeat(),
    );
  }
}
