import { inject, Injectable, signal } from '@angular/core';
import { ɵCacheAccess as CacheAccess, ɵonReset as onReset } from 'ngrx-traverser';
import { Subscription } from 'rxjs';
import { Network } from '../browser/network';
import { Owner } from '../browser/owner';

/** The keys whose last load did not reach the backend. Those with readers are tried until one does. */
@Injectable({ providedIn: 'root' })
export class StaleKeys {
  /** No load has reached the backend since one failed to. */
  hasLastLoadFailed = false;
  readonly #cache = inject(CacheAccess);
  readonly #network = inject(Network);
  readonly #keys = new Set<string>();
  readonly #changes = signal(0);
  #failures = 0;
  #waiting = Subscription.EMPTY;

  constructor() {
    const forget = (): void => this.#keys.forEach((key) => this.#delete(key));
    onReset(forget);
    this.#cache.variantChanges.subscribe(forget);
    this.#cache.changes.subscribe((key) => this.#cache.entry(key) || this.#delete(key));
    // Only now can the storage be read.
    inject(Owner).changes.subscribe(() => queueMicrotask(() => this.#retry()));
  }

  /** In a signal, it is tracked. */
  has(key: string): boolean {
    this.#changes();
    return this.#keys.has(key);
  }

  /** A key's load has reached the backend, or has not. */
  note(key: string, isReached: boolean): void {
    this.hasLastLoadFailed = !isReached;
    if (isReached) return this.#delete(key);
    if (!this.#keys.has(key)) this.#changes.update((count) => count + 1);
    this.#keys.add(key);
    if (this.#waiting.closed) this.#wait();
  }

  #delete(key: string): void {
    if (!this.#keys.delete(key)) return;
    this.#changes.update((count) => count + 1);
    if (this.#keys.size) return;
    this.#failures = 0;
    this.#waiting.unsubscribe();
  }

  #wait(): void {
    this.#waiting = this.#network.nextTry(this.#failures++).subscribe(() => {
      this.#wait();
      this.#retry();
    });
  }

  #retry(): void {
    for (const key of [...this.#keys]) this.#cache.retry(key);
  }
}
