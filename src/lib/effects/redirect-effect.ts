import { inject } from '@angular/core';
import { createEffect, ofType } from '@ngrx/effects';
import { mergeMap } from 'rxjs';
import { LOADED } from '../actions/internal-actions';
import { Navigations } from '../navigation/navigations';
import { redirectOf } from '../selectors/follow-redirects';
import { TraversalStore } from '../store/traversal-store';
import { Regions } from '../views/regions';

/** Takes a region along when a refresh finds that its resource has moved. */
export const redirectEffect = /* @__PURE__ */ createEffect(
  (
    store = inject(TraversalStore),
    regions = inject(Regions),
    navigations = inject(Navigations),
  ) => {
    return store.actions.pipe(
      ofType(LOADED),
      mergeMap(({ key }) =>
        [regions.page, ...regions.tiles.values()].flatMap((region) => {
          const { address } = region.current;
          // A tile that follows the page goes where the page goes.
          const isOwn =
            address?.key === key && (region === regions.page || address !== store.state.page);
          const moved =
            isOwn && !navigations.pending.has(region) && redirectOf(store.entry(key), address);
          return moved ? region.replacing(moved) : [];
        }),
      ),
    );
  },
  { functional: true },
);
