import { inject, Injectable } from '@angular/core';
import { defer, dematerialize, filter, materialize, Observable, tap } from 'rxjs';
import { onReset } from '../store/on-reset';
import { TraversalStore } from '../store/traversal-store';

export const VARIANT_HAS_CHANGED = {
  kind: 'conflict',
  status: 0,
  message: 'The variant changed before the write could be sent, so it was not sent.',
};

/** Stops a write of several requests when the user changes, so that the next one is not sent as the new user. */
@Injectable({ providedIn: 'root' })
export class Resets {
  readonly #store = inject(TraversalStore);
  #count = 0;

  constructor() {
    onReset(() => this.#count++);
  }

  /** Gives a function that tells whether a reset has come since this call. */
  watch(): () => boolean {
    const count = this.#count;
    return () => {
      this.#store.checkSources?.();
      return count !== this.#count;
    };
  }

  /** As `unlessReset`, for a step before anything is written. It fails if the variant has changed. */
  beforeWrite<T>(step: Observable<T>): Observable<T> {
    return defer(() => {
      const { variant } = this.#store;
      return this.unlessReset(step).pipe(
        tap(() => {
          if (variant !== this.#store.variant) throw VARIANT_HAS_CHANGED;
        }),
      );
    });
  }

  /** Lets a step run to its end. If a reset came meanwhile, it completes with no answer and no error. */
  unlessReset<T>(step: Observable<T>): Observable<T> {
    return defer(() => {
      const wasReset = this.watch();
      return step.pipe(
        materialize(),
        filter(() => !wasReset()),
        dematerialize(),
      );
    });
  }
}
