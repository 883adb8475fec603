import { inject, Injectable } from '@angular/core';
import { Entry } from '../../reducers/entry';
import { Lifetime, LifetimePolicy } from '../../loading/freshness';
import { TraversalStore } from '../../store/traversal-store';
import { PREFETCH_SETTINGS } from './settings';

interface Reservation {
  readonly loadedAt: number;
  /** The key that the navigation ends on, past any redirects. */
  readonly destination: string;
}

/** Keeps each prefetched answer fresh for one navigation, so that the click needs no second request. */
@Injectable({ providedIn: 'root' })
export class Reservations implements LifetimePolicy {
  readonly rank = 2;

  private readonly store = inject(TraversalStore);
  private readonly keepFor = inject(PREFETCH_SETTINGS).keepFor;
  private readonly byKey = new Map<string, Reservation>();

  constructor() {
    this.store.listen((before) => {
      const { page } = this.store.state;
      if (page?.id !== before.page?.id) this.drop(({ destination }) => destination === page?.key);
    });
  }

  add({ key, loadedAt }: Entry, destination: string): void {
    this.drop((reservation) => this.hasLapsed(reservation));
    if (loadedAt !== undefined) this.byKey.set(key, { loadedAt, destination });
  }

  lifetimeOf({ key, loadedAt }: Entry): Lifetime {
    const found = this.byKey.get(key);
    return { isReserved: !!found && found.loadedAt === loadedAt && !this.hasLapsed(found) };
  }

  private hasLapsed({ loadedAt }: Reservation): boolean {
    const age = Date.now() - loadedAt;
    return age < 0 || age >= this.keepFor;
  }

  private drop(isSpent: (reservation: Reservation) => boolean): void {
    this.byKey.forEach((reservation, key) => isSpent(reservation) && this.byKey.delete(key));
  }
}
