import { inject } from '@angular/core';
import { createEffect, ofType } from '@ngrx/effects';
import { map } from 'rxjs';
import { WriteRequest } from '../actions/write-actions';
import { TraversalStore } from '../store/traversal-store';
import { noWriter, refuseWrite, WRITE_TYPES } from '../writing/refuse-write';

/** Fails every write, in an application that has no Writer. */
export const refuseWritesEffect = /* @__PURE__ */ createEffect(
  (store = inject(TraversalStore)) => {
    return store.actions.pipe(
      ofType<WriteRequest>(...WRITE_TYPES),
      map((request) => refuseWrite(store, request, noWriter)),
    );
  },
  { functional: true },
);
