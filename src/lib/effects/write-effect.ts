import { inject, Provider } from '@angular/core';
import { createEffect, ofType } from '@ngrx/effects';
import { catchError, defer, filter, map, mergeMap, Observable, of, race, switchMap } from 'rxjs';
import { WRITE_QUEUED, WRITES_DISMISSED } from '../actions/internal-write-actions';
import { Types } from '../actions/types';
import { DismissFailedWrites, WriteRequest } from '../actions/write-actions';
import { writeFilter } from '../address/write-address';
import { Addresses } from '../mounts/addresses';
import { addReducer } from '../reducers/reducer';
import { AnyAction, TraversalStore } from '../store/traversal-store';
import { injectFinishWrite } from '../writing/finish-write';
import { abortOf } from '../writing/queued-write';
import { refuseWrite, WRITE_TYPES } from '../writing/refuse-write';
import { WriteQueue } from '../writing/write-queue';
import { Writers } from '../writing/writers';
import { reduceWrites } from '../writing/writes-reducer';
import { WRITE_EFFECT } from './runtime';

/** Lists each write in the state, sends it to its Writer when its turn comes, and emits how it ended. */
export const writeEffect = /* @__PURE__ */ createEffect(
  (
    store = inject(TraversalStore),
    addresses = inject(Addresses),
    queue = inject(WriteQueue),
    writers = inject(Writers),
    finish = injectFinishWrite(),
  ) => {
    return store.actions.pipe(
      ofType<WriteRequest | DismissFailedWrites>(...WRITE_TYPES, Types.DismissFailedWrites),
      mergeMap((request): Observable<AnyAction> | AnyAction[] => {
        if (request.type === Types.DismissFailedWrites) {
          const { page } = store.state;
          const address = store.attempt(() => addresses.require(request.payload.path));
          if (!address) return [];
          const meant = writeFilter(request.payload.path, address, page);
          return [{ type: WRITES_DISMISSED, ...meant, id: request.payload.id }];
        }
        return defer(() => of(queue.open(request))).pipe(
          filter((queued) => !queue.outbox?.take(queued)),
          switchMap((queued) =>
            store.dispatchAndWait({ type: WRITE_QUEUED, write: queued.write }).pipe(
              // An upload that is aborted while it waits ends at once, and is never sent.
              switchMap(() =>
                race(queue.outbox?.before(queued.write) ?? of(undefined), abortOf(queued)),
              ),
              switchMap(() => race(queue.turnOf(queued), abortOf(queued))),
              switchMap(() =>
                writers.send(queued).pipe(
                  map((receipt) => finish.accepted(queued, receipt)),
                  catchError((thrown: unknown) => of(finish.failed(queued, thrown))),
                ),
              ),
              mergeMap((result) => result),
            ),
          ),
          catchError((thrown: unknown) => of(refuseWrite(store, request, () => thrown))),
        );
      }),
    );
  },
  { functional: true },
);

/** What every Writer needs. An application without one has none of this in its bundle. */
export function provideWrites(): Provider {
  addReducer(reduceWrites);
  return { provide: WRITE_EFFECT, useValue: writeEffect };
}
