import { inject } from '@angular/core';
import { createEffect, ofType } from '@ngrx/effects';
import { map } from 'rxjs';
import { Types } from '../actions/types';
import { TraversalStore } from '../store/traversal-store';
import { noWriter, refuseWrite } from '../writing/refuse-write';

/** Fails every write, in an application that has no Writer. */
export const refuseWritesEffect = /* @__PURE__ */ createEffect(
  (store = inject(TraversalStore)) => {
    return store.actions.pipe(
      ofType(Types.SaveResource, Types.CreateResource, Types.DeleteResource),
      map((request) => refuseWrite(store, request, noWriter)),
    );
  },
  { functional: true },
);
