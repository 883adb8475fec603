import { inject } from '@angular/core';
import { createEffect, ofType } from '@ngrx/effects';
import { filter, from, mergeMap, Observable } from 'rxjs';
import { LOADED } from '../actions/internal-actions';
import { Navigations } from '../navigation/navigations';
import { redirectOf } from '../selectors/follow-redirects';
import { AnyAction, TraversalStore } from '../store/traversal-store';
import { Region } from '../views/region';
import { Regions } from '../views/regions';

/** Takes a region along when a refresh finds that its resource has moved. */
export const redirectEffect = /* @__PURE__ */ createEffect(
  (
    store = inject(TraversalStore),
    regions = inject(Regions),
    navigations = inject(Navigations),
  ) => {
    function follow(region: Region, key: string): Observable<AnyAction> {
      return new Observable((subscriber) => {
        // A navigation that loaded the key itself has followed the redirect already.
        if (navigations.pending.get(region)?.from?.key === key) return subscriber.complete();
        navigations.whenIdle(region, () => {
          const { address } = region.current;
          // A tile that follows the page goes where the page goes.
          const isOwn =
            address?.key === key && (region === regions.page || address !== store.state.page);
          const moved = isOwn && redirectOf(store.entry(key), address);
          // Only a navigation may leave the site.
          if (moved && !moved.external) subscriber.next(region.replacing(moved));
          subscriber.complete();
        });
      });
    }

    return store.actions.pipe(
      ofType(LOADED),
      filter(({ key }) => !!store.entry(key)?.movedTo),
      mergeMap(({ key }) =>
        from([regions.page, ...regions.tiles.values()]).pipe(
          mergeMap((region) => follow(region, key)),
        ),
      ),
    );
  },
  { functional: true },
);
