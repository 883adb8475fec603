import { inject } from '@angular/core';
import { PAGE_CHANGED } from '../actions/internal-actions';
import { EVERYTHING } from '../address/pattern';
import { BrowserHistory } from '../history/browser-history';
import { Invalidations } from '../loading/invalidations';
import { Loader } from '../loading/loader';
import { Readers } from '../loading/readers';
import { Navigations } from '../navigation/navigations';
import { TraversalStore } from '../store/traversal-store';
import { Regions } from '../views/regions';

/**
 * Goes on after the state was replaced: by Redux DevTools, a logout meta-reducer or a stored copy.
 * The reducer drops the requests of the new state, and this brings the rest in line with it.
 */
export function followReplacedState(): void {
  const store = inject(TraversalStore);
  const history = inject(BrowserHistory);
  const navigations = inject(Navigations);
  const readers = inject(Readers);
  const loader = inject(Loader);
  const invalidations = inject(Invalidations);
  const { page } = inject(Regions);

  function loadMissing(restart?: boolean): void {
    for (const key of readers.keys()) {
      const address = readers.addressOf(key);
      const entry = store.entry(key);
      if (address && (!entry || entry.needsLoad || (restart && entry.loading)))
        loader.request(address, { restart });
    }
  }

  store.replacements.subscribe((repair) => {
    invalidations.add(EVERYTHING);
    if (!repair.keepsPage) navigations.cancelAll();

    store.after(repair, () => {
      const pending = navigations.pending.get(page);
      if (!repair.keepsPage && store.state.page && !pending) {
        if (history.read() !== store.state.location) history.write(store.state.location, true);
        history.settle();
      }
      const navigation = pending && !pending.isCommitted ? pending.id : 0;
      if (navigation !== store.state.navigation)
        store.dispatch({ type: PAGE_CHANGED, changes: { navigation } });
      loadMissing();
    });
  });
  // A stored state may have brought tiles, whose requests were made before the load effect ran.
  loadMissing(true);
}
