import { inject, Injectable } from '@angular/core';
import { finalize, Subscription } from 'rxjs';
import { Address, formatPath } from '../../address/address';
import { BrowserTab } from '../../loading/browser-tab';
import { TraversalStore } from '../../store/traversal-store';
import { Prefetcher } from './prefetcher';
import { PREFETCH_SETTINGS } from './settings';

interface Wish {
  readonly address: Address;
  readonly onStart?: () => void;
}

/** Starts prefetches a few at a time, and none while a navigation is under way. */
@Injectable({ providedIn: 'root' })
export class PrefetchQueue {
  private readonly store = inject(TraversalStore);
  private readonly prefetcher = inject(Prefetcher);
  private readonly navigator = inject(BrowserTab).window?.navigator;
  private readonly concurrency = inject(PREFETCH_SETTINGS).concurrency;
  /** A link that the person points at goes before those that are merely in view. */
  private readonly waiting = { intent: new Set<Wish>(), visible: new Set<Wish>() };
  private readonly running = new Set<string>();

  constructor() {
    this.store.listen(
      ({ navigation }) => navigation && !this.store.state.navigation && this.wake(),
    );
  }

  /** Unsubscribing withdraws a prefetch that still waits. One that has started runs to its end. */
  add(reason: 'intent' | 'visible', wish: Wish): Subscription {
    this.waiting[reason].add(wish);
    this.wake();
    return new Subscription(() => this.waiting[reason].delete(wish));
  }

  private wake(): void {
    // In the store's queue, so that a navigation that has been asked for is in the state.
    if (this.next()) this.store.dispatch([], () => this.startAll());
  }

  private next(): Wish | undefined {
    const { connection } = (this.navigator ?? {}) as { connection?: { saveData?: boolean } };
    const isFull = this.running.size + 1 > this.concurrency;
    if (isFull || this.store.state.navigation || connection?.saveData) return undefined;
    const { intent, visible } = this.waiting;
    return (intent.size ? intent : visible).values().next().value;
  }

  private startAll(): void {
    for (let wish = this.next(); wish; wish = this.next()) {
      Object.values(this.waiting).forEach((wishes) => wishes.delete(wish));
      wish.onStart?.();
      this.start(wish.address);
    }
  }

  private start(address: Address): void {
    const name = formatPath(address);
    if (this.running.has(name)) return;
    this.running.add(name);
    const end = (): void => {
      this.running.delete(name);
      this.wake();
    };
    this.prefetcher
      .prefetch(address)
      .pipe(finalize(end))
      .subscribe({ error: (thrown: unknown) => this.store.report(thrown) });
  }
}
