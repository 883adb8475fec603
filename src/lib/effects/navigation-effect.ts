import { inject } from '@angular/core';
import { createEffect, ofType } from '@ngrx/effects';
import { EMPTY, map, mergeMap, Observable } from 'rxjs';
import { Traverse } from '../actions/navigation-actions';
import {
  EMPTY_TILE,
  LOAD_TILE,
  RESOLVE_CONTEXT,
  TRAVERSE,
  TRAVERSE_AND_NAVIGATE,
  UPDATE_TILE,
} from '../actions/core-types';
import { BrowserHistory } from '../history/browser-history';
import { announcements } from '../navigation/endings';
import { Navigations } from '../navigation/navigations';
import { injectPipeline } from '../navigation/pipeline';
import { injectReadRequest, NavigationAction } from '../navigation/read-request';
import { AnyAction, TraversalStore } from '../store/traversal-store';

/** Takes each request of the page or a tile through the pipeline, and emits how it ended. */
export const navigationEffect = /* @__PURE__ */ createEffect(
  (
    store = inject(TraversalStore),
    navigations = inject(Navigations),
    readRequest = injectReadRequest(),
    navigate = injectPipeline(),
  ) => {
    return store.actions.pipe(
      ofType<NavigationAction>(
        TRAVERSE,
        TRAVERSE_AND_NAVIGATE,
        RESOLVE_CONTEXT,
        LOAD_TILE,
        EMPTY_TILE,
        UPDATE_TILE,
      ),
      // Not `switchMap`: each region has its own newest navigation, and `begin` cancels the older.
      mergeMap((action): Observable<AnyAction> => {
        const request = !announcements.has(action) && store.attempt(() => readRequest(action));
        return request ? navigate(navigations.begin(request)) : EMPTY;
      }),
    );
  },
  { functional: true },
);

/** Navigates on Back and Forward. */
export const historyEffect = /* @__PURE__ */ createEffect(
  (history = inject(BrowserHistory)) => {
    return history.moves.pipe(
      map(() => new Traverse(history.read(), { replace: true, trigger: 'history' })),
    );
  },
  { functional: true },
);
