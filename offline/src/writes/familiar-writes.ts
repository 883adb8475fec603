import { DestroyRef, inject, Injectable } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { createSelector, Store } from '@ngrx/store';
import { TraverserSelectors } from 'ngrx-traverser';
import { filter, take } from 'rxjs';
import { StoredWrite } from '../storage/format';

const { getContextPath, getView } = TraverserSelectors;

/** The waiting writes that every form in this tab knows of. Any other may be newer than an open form. */
@Injectable({ providedIn: 'root' })
export class FamiliarWrites {
  /** The ids of those that this tab has made. */
  readonly own = new Set<string>();
  readonly #store = inject(Store);
  readonly #life = inject(DestroyRef);
  /** Empty until a page shows. */
  readonly #page = createSelector(
    getContextPath,
    getView,
    (path, view) => path && `${path} ${view}`,
  );
  #foundAtStart?: ReadonlySet<string>;

  has(id: string): boolean {
    return this.own.has(id) || !!this.#foundAtStart?.has(id);
  }

  /** Takes the queue each time that storage gives it. Only the first counts. */
  noteStored(writes: readonly StoredWrite[]): void {
    if (this.#foundAtStart) return;
    this.#foundAtStart = new Set();
    // A page that shows already, as after server rendering, may have filled its form without them.
    const shown = this.#store.selectSignal(this.#page)();
    this.#store
      .select(this.#page)
      .pipe(
        filter((page) => !shown || page !== shown),
        take(1),
        takeUntilDestroyed(this.#life),
      )
      .subscribe(() => (this.#foundAtStart = new Set(writes.map(({ id }) => id))));
  }
}
