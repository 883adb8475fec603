import { inject, Injectable } from '@angular/core';
import { Address, ancestorPaths } from '../address/address';
import { Pattern } from '../address/pattern';
import { TraversalStore } from '../store/traversal-store';

const MAX_PATTERNS = 1000;

/**
 * Remembers when keys were last cleaned or written. The browser's HTTP cache may hold them long
 * after the store has dropped them, so their next load must get past it.
 */
@Injectable({ providedIn: 'root' })
export class Invalidations {
  readonly #store = inject(TraversalStore);
  /** By `=path` for a path itself, and by `*path` for what lies below it. */
  readonly #times = new Map<string, number>();

  add({ key, self, below }: Pattern, now = Date.now()): void {
    if (this.#times.size >= MAX_PATTERNS) {
      // Invalidating everything costs a conditional request a key, and keeps the memory bounded.
      this.#times.clear();
      this.#times.set('=/', now).set('*/', now);
    }
    const [path] = key.split('?', 1);
    if (self) this.#times.set(`=${path}`, now);
    if (below) this.#times.set(`*${path}`, now);
  }

  /** When a path was last invalidated, or -1. */
  timeOf(path: string): number {
    if (!this.#times.size) return -1;
    const names = ['/', ...ancestorPaths(path)].map((each) => (each === path ? '=' : '*') + each);
    return Math.max(...names.map((name) => this.#times.get(name) ?? -1));
  }

  /** Whether the browser's HTTP cache may hold an answer from before the key was last invalidated. */
  needsReload({ key, path }: Address): boolean {
    const entry = this.#store.entry(key);
    const answeredAt = entry?.isGiven ? -1 : (entry?.loadedAt ?? -1);
    return !!(entry?.isCleaned || entry?.isWritten) || this.timeOf(path) > answeredAt;
  }
}
