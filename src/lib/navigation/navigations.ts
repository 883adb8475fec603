import { DestroyRef, inject, Injectable, PendingTasks } from '@angular/core';
import { Subject, Subscription } from 'rxjs';
import { CancelReason, NavigationCancel } from '../actions/event-actions';
import { Traverse } from '../actions/navigation-actions';
import { formatAddress } from '../address/address';
import { BrowserHistory } from '../history/browser-history';
import { Readers } from '../loading/readers';
import { CANCELLED, Outcome, settleOutcome } from '../store/outcome';
import { TraversalStore } from '../store/traversal-store';
import { Region } from '../views/region';
import { Regions } from '../views/regions';
import { PendingNavigation } from './pending-navigation';

export type NavigationRequest = Pick<
  PendingNavigation,
  'action' | 'region' | 'options' | 'text' | 'asked' | 'isGiven'
>;

/** Knows the navigation that each region has under way. The newest wins. */
@Injectable({ providedIn: 'root' })
export class Navigations {
  /** Whether the page has been asked to navigate. */
  hasBegun = false;
  /** The URL of another site that a redirect has led the page to. */
  leftFor?: string;
  readonly pending = new Map<Region, PendingNavigation>();

  readonly #store = inject(TraversalStore);
  readonly #history = inject(BrowserHistory);
  readonly #readers = inject(Readers);
  readonly #tasks = inject(PendingTasks);
  readonly #page = inject(Regions).page;
  #lastId = 0;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.cancelAll());
  }

  /** Traverses the browser's URL, unless a navigation has been asked for. */
  startFirst(): void {
    if (!this.hasBegun) this.#store.dispatch(traverseLocation(this.#history.read()));
  }

  /** An id above all that the state has, since a stored state may have been put back. */
  nextId(): number {
    const { page, tiles } = this.#store.state;
    const ids = tiles.map(({ address }) => address?.id ?? 0);
    return (this.#lastId = Math.max(this.#lastId, page?.id ?? 0, ...ids) + 1);
  }

  begin(request: NavigationRequest): PendingNavigation {
    const { region, asked } = request;
    const isPage = region === this.#page;
    const life = new Subscription(this.#tasks.add());
    // Added before the older navigation ends, so that a request for the same key goes on.
    life.add(this.#readers.add({ address: asked, isPassive: true }));
    const navigation = Object.assign(request, {
      id: this.nextId(),
      isPage,
      address: asked,
      agreed: new Set<never>(),
      life,
      cancelled: new Subject<void>(),
    });
    this.cancel(region, 'superseded');
    this.pending.set(region, navigation);
    this.hasBegun ||= isPage;
    return navigation;
  }

  end(navigation: PendingNavigation, outcome: Outcome): void {
    if (this.pending.get(navigation.region) === navigation) this.pending.delete(navigation.region);
    navigation.life.unsubscribe();
    settleOutcome(navigation.action, outcome);
  }

  /** Ends a region's navigation, if it has one. */
  cancel(region: Region, reason: CancelReason): void {
    const navigation = this.pending.get(region);
    if (!navigation || navigation.isCommitted) return;
    navigation.cancelled.next();
    this.end(navigation, CANCELLED);
    if (!navigation.isPage) return;
    const address = formatAddress(navigation.asked);
    this.#store.dispatch(new NavigationCancel({ id: navigation.id, address, reason }));
  }

  /** Calls back once a region has no navigation under way, which may be now. */
  whenIdle(region: Region, then: () => void): void {
    const navigation = this.pending.get(region);
    // In a microtask, because a newer navigation may be about to take its place.
    if (navigation) navigation.life.add(() => queueMicrotask(() => this.whenIdle(region, then)));
    else then();
  }

  cancelAll(): void {
    for (const region of [...this.pending.keys()]) this.cancel(region, 'superseded');
  }
}

export function traverseLocation(address: string): Traverse {
  return new Traverse(address, { replace: true, trigger: 'location' });
}
