import { inject, Injectable } from '@angular/core';
import { finalize, Subscription } from 'rxjs';
import { Address, formatPath } from '../../address/address';
import { BrowserTab } from '../../loading/browser-tab';
import { TraversalStore } from '../../store/traversal-store';
import { Prefetcher } from './prefetcher';
import { PREFETCH_SETTINGS } from './settings';

interface QueuedPrefetch {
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
  private readonly waiting = {
    intent: new Set<QueuedPrefetch>(),
    visible: new Set<QueuedPrefetch>(),
  };
  private readonly running = new Set<string>();
  private isStarting = false;

  constructor() {
    this.store.listen(
      ({ navigation }) => navigation && !this.store.state.navigation && this.startAll(),
    );
  }

  /** Unsubscribing withdraws a prefetch that still waits. One that has started runs to its end. */
  add(reason: 'intent' | 'visible', prefetch: QueuedPrefetch): Subscription {
    this.waiting[reason].add(prefetch);
    this.startAll();
    return new Subscription(() => this.waiting[reason].delete(prefetch));
  }

  private next(): QueuedPrefetch | undefined {
    const { connection } = (this.navigator ?? {}) as { connection?: { saveData?: boolean } };
    const isFull = this.running.size + 1 > this.concurrency;
    if (isFull || this.store.state.navigation || connection?.saveData) return undefined;
    const { intent, visible } = this.waiting;
    return (intent.size ? intent : visible).values().next().value;
  }

  private startAll(): void {
    // A prefetch that ends synchronously calls this again. The running loop starts the next one.
    if (this.isStarting) return;
    this.isStarting = true;
    for (let prefetch = this.next(); prefetch; prefetch = this.next()) {
      Object.values(this.waiting).forEach((queue) => queue.delete(prefetch));
      prefetch.onStart?.();
      this.start(prefetch.address);
    }
    this.isStarting = false;
  }

  private start(address: Address): void {
    const name = formatPath(address);
    if (this.running.has(name)) return;
    this.running.add(name);
    const end = (): void => {
      this.running.delete(name);
      this.startAll();
    };
    this.prefetcher
      .prefetch(address)
      .pipe(finalize(end))
      .subscribe({ error: (thrown: unknown) => this.store.report(thrown) });
  }
}
