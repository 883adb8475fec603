import { inject } from '@angular/core';
import { EMPTY } from 'rxjs';
import { ViewChosen } from '../actions/event-actions';
import { PAGE_SHOWN, TILE_SHOWN } from '../actions/internal-actions';
import { formatAddress, ShownAddress } from '../address/address';
import { BrowserHistory } from '../history/browser-history';
import { TraversalStore } from '../store/traversal-store';
import { pageViewOf, Regions } from '../views/regions';
import { Navigations } from './navigations';
import { Stage } from './pending-navigation';

/**
 * Puts the new target in the store with one action, so that view and context change together.
 * `Regions` listens to the store, and has the outlet show it.
 */
export function commit(): Stage {
  const store = inject(TraversalStore);
  const history = inject(BrowserHistory);
  const regions = inject(Regions);
  const navigations = inject(Navigations);

  /** A tile that follows the page gives up the loads that began before this navigation. */
  function takeFollowers(id: number): string[] {
    return regions.followers().flatMap((tile) => {
      if ((navigations.pending.get(tile)?.id ?? id) < id) navigations.cancel(tile, 'superseded');
      if (tile.loadId > id) return [];
      tile.loadId = 0;
      return tile.tile as string;
    });
  }

  return (navigation) => {
    const { id, region, choice = {}, life } = navigation;
    const address = navigation.address as ShownAddress;
    if (region.tile !== undefined) {
      navigation.isCommitted = true;
      region.loadId = id;
      return store.dispatchAndWait({
        type: TILE_SHOWN,
        tile: { name: region.tile, address: address.path ? address : undefined },
      });
    }

    const { candidate } = choice;
    if (candidate?.view.kind === 'view') {
      const { name: view, marker } = candidate;
      store.dispatch(new ViewChosen({ id, address: formatAddress(address), view, marker }));
      // An effect of the application may have navigated.
      if (life.closed) return EMPTY;
    }
    navigation.isCommitted = true;
    history.settle();
    return store.dispatchAndWait({
      type: PAGE_SHOWN,
      page: address,
      pageView: pageViewOf(choice, address.viewPath),
      location: history.read(),
      followers: takeFollowers(id),
    });
  };
}
