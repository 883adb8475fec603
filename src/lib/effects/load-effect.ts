import { inject, PendingTasks } from '@angular/core';
import { createEffect, ofType } from '@ngrx/effects';
import { catchError, defer, filter, finalize, map, mergeMap, of, takeUntil } from 'rxjs';
import { InternalAction, LOAD, Load, LOAD_FAILED, LOADED } from '../actions/internal-actions';
import { isHttpFailure, toTraverseError } from '../errors/to-traverse-error';
import { injectCallResolver } from '../loading/call-resolver';
import { Readers } from '../loading/readers';
import { TraversalStore } from '../store/traversal-store';

/** Makes every request to a Resolver. An entry holds the id of the one request that counts for it. */
export const loadEffect = /* @__PURE__ */ createEffect(
  (
    store = inject(TraversalStore),
    readers = inject(Readers),
    tasks = inject(PendingTasks),
    callResolver = injectCallResolver(),
  ) => {
    const counts = ({ address, request }: Load): boolean =>
      store.entry(address.key)?.loading === request;

    return store.actions.pipe(
      ofType(LOAD),
      // Sharing: the reducer gives an entry a new request only if it has none.
      filter(counts),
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
          // Aborting: a clean, a reset or the last reader's leaving takes the id off the entry.
          takeUntil(readers.changes.pipe(filter((changed) => changed === key && !counts(load)))),
          finalize(tasks.add()),
        );
      }),
    );
  },
  { functional: true },
);
