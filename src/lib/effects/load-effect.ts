import { inject, PendingTasks } from '@angular/core';
import { createEffect, ofType } from '@ngrx/effects';
import { catchError, defer, filter, finalize, map, mergeMap, of, takeUntil } from 'rxjs';
import { InternalAction, LOAD, Load, LOAD_FAILED, LOADED } from '../actions/internal-actions';
import { isHttpFailure, toTraverseError } from '../errors/to-traverse-error';
import { injectCallResolver } from '../loading/call-resolver';
import { Readers } from '../loading/readers';
import { TraversalStore } from '../store/traversal-store';

/** Makes every request to a Resolver. An entry holds the id of its current request. */
export const loadEffect = /* @__PURE__ */ createEffect(
  (
    store = inject(TraversalStore),
    readers = inject(Readers),
    tasks = inject(PendingTasks),
    callResolver = injectCallResolver(),
  ) => {
    const isCurrent = ({ address, request }: Load): boolean =>
      store.entry(address.key)?.loading === request;

    return store.actions.pipe(
      ofType(LOAD),
      // If the key had a request already, the reducer has kept that one, and this load shares it.
      filter(isCurrent),
      mergeMap((load) => {
        const { request, address } = load;
        const { key } = address;
        return defer(() => callResolver(load)).pipe(
          map((entries): InternalAction => ({
            type: LOADED,
            key,
            request,
            entries,
            time: Date.now(),
          })),
          catchError((thrown: unknown) =>
            of<InternalAction>({
              type: LOAD_FAILED,
              key,
              request,
              error: toTraverseError(thrown, address.path),
            }).pipe(finalize(() => isHttpFailure(thrown) || store.report(thrown))),
          ),
          // Abort when a clean, a reset or the last reader's leaving takes the id off the entry.
          takeUntil(readers.changes.pipe(filter((changed) => changed === key && !isCurrent(load)))),
          finalize(tasks.add()),
        );
      }),
    );
  },
  { functional: true },
);
