import { inject, Injectable } from '@angular/core';
import { ɵCacheAccess as CacheAccess } from 'ngrx-traverser';
import { StoredWrite } from '../storage/format';

/** The waiting writes that every form in this tab knows of. Any other may be newer than an open form. */
@Injectable({ providedIn: 'root' })
export class FamiliarWrites {
  /** The ids of those that this tab has made. */
  readonly own = new Set<string>();
  readonly #cache = inject(CacheAccess);
  #foundAtStart?: ReadonlySet<string>;

  has(id: string): boolean {
    return this.own.has(id) || !!this.#foundAtStart?.has(id);
  }

  /** Takes the queue each time that storage gives it. Only the first counts. */
  noteStored(writes: readonly StoredWrite[]): void {
    if (this.#foundAtStart) return;
    const found = new Set(writes.map(({ id }) => id));
    // A page that shows already, as after server rendering, may have filled its form without them.
    if (this.#cache.page) {
      this.#foundAtStart = new Set();
      this.#cache.nextPage().subscribe(() => (this.#foundAtStart = found));
    } else this.#foundAtStart = found;
  }
}
