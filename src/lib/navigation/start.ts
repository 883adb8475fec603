import { inject } from '@angular/core';
import { NavigationStart } from '../actions/event-actions';
import { TILE_STARTED } from '../actions/internal-actions';
import { formatAddress } from '../address/address';
import { TraversalStore } from '../store/traversal-store';
import { Stage } from './pending-navigation';

/** Announces the navigation. The next stages see every clean or update that was dispatched earlier. */
export function start(): Stage {
  const store = inject(TraversalStore);
  return ({ id, asked, region: { tile }, options: { trigger = 'application' } }) =>
    store.dispatchAndWait(
      tile === undefined
        ? new NavigationStart({ id, address: formatAddress(asked), trigger })
        : { type: TILE_STARTED, name: tile, id },
    );
}
