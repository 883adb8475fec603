import { inject, Injectable, InjectionToken } from '@angular/core';
import { createEffect } from '@ngrx/effects';
import { AnyContext } from '../actions/target';
import { Types } from '../actions/types';
import { WriteRequest, WriteResult } from '../actions/write-actions';
import { failure } from '../errors/failure';
import { toTraverseError } from '../errors/to-traverse-error';
import { Mounts } from '../mounts/mounts';
import { TraversalStore } from '../store/traversal-store';
import { onAction } from './on-action';
import { Outcome, Outcomes } from '../store/outcome';

/** How a write ended. It is `cancelled` only by `ResetTraverser`. */
export interface WriteOutcome extends Outcome {
  /** When done: the path that was written. After a create it is the new one, if the backend said it. */
  readonly path?: string;
  /** When done: the ETag that the backend answered with. */
  readonly etag?: string;
  /** When failed: the changes of a save, or the body of a create. The backend's is `error.body`. */
  readonly changes?: AnyContext;
}

/** The machinery that `withWriter` and `withHttpWrites` bring. `start` throws to refuse a write. */
export const WRITES = /* @__PURE__ */ new InjectionToken<{ start(request: WriteRequest): void }>(
  'WRITES',
);

export function noWriter(path: string): Error {
  return failure(300, `There is no Writer for ${path}. Add withHttpWrites() or withWriter().`);
}

/** All that the core knows of writes: whom to hand them to, and how to fail one that cannot start. */
@Injectable({ providedIn: 'root' })
export class WriteEffects {
  private readonly store = inject(TraversalStore);
  private readonly outcomes = inject(Outcomes);
  private readonly mounts = inject(Mounts);
  private readonly writes = [this.mounts.root, ...this.mounts.others]
    .map(({ injector }) => injector.get(WRITES, null))
    .find(Boolean);

  readonly write = createEffect(
    () => {
      return onAction(
        [Types.SaveResource, Types.CreateResource, Types.DeleteResource],
        (action) => {
          const { path, parent = path, changes, body = changes }: AnyContext = action.payload ?? {};
          try {
            if (!this.writes) throw noWriter(parent);
            this.writes.start(action);
          } catch (thrown) {
            const error = toTraverseError(thrown, parent);
            const result = {
              type: `${action.type} failure`,
              payload: { ...action.payload, error },
            };
            const outcome: WriteOutcome = { status: 'failed', error, changes: body };
            this.store.dispatch(result as WriteResult, () => this.outcomes.settle(action, outcome));
            this.store.report(thrown);
          }
        },
      );
    },
    { dispatch: false },
  );
}
