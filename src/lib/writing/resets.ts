import { inject, Injectable } from '@angular/core';
import { ofType } from '@ngrx/effects';
import { defer, dematerialize, filter, materialize, merge, Observable } from 'rxjs';
import { Types } from '../actions/types';
import { TraversalStore } from '../store/traversal-store';

/** Stops a write of several requests when the user changes, so that the next one is not sent as the new user. */
@Injectable({ providedIn: 'root' })
export class Resets {
  readonly #store = inject(TraversalStore);
  #count = 0;

  constructor() {
    const { actions, replacements } = this.#store;
    merge(actions.pipe(ofType(Types.ResetTraverser)), replacements).subscribe(() => this.#count++);
  }

  /** Lets a step run to its end. If a reset came meanwhile, it completes with no answer and no error. */
  unlessReset<T>(step: Observable<T>): Observable<T> {
    return defer(() => {
      const count = this.#count;
      const isCurrent = (): boolean => (this.#store.checkSources?.(), count === this.#count);
      return step.pipe(materialize(), filter(isCurrent), dematerialize());
    });
  }
}
