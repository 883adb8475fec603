import { inject, InjectionToken } from '@angular/core';
import { ContextFound } from '../actions/event-actions';
import { Address, formatAddress, ShownAddress } from '../address/address';
import { andThen, firstValue, Later, MaybeAsync } from '../async/later';
import { withCurrentError } from '../reducers/regions-reducer';
import { contentAt } from '../selectors/target-data';
import { TraversalStore } from '../store/traversal-store';
import { PendingNavigation, Stage } from './pending-navigation';

/** Runs when a page is ready to show. The page waits for the promise or the Observable that it gives. */
export type NavigationHook = (address: Address) => MaybeAsync<unknown>;

export const NAVIGATION_HOOKS = /* @__PURE__ */ new InjectionToken<readonly NavigationHook[]>(
  'NAVIGATION_HOOKS',
);

/** Looks the view up, loads it if it is lazy, and runs the hooks of features. */
export function chooseView(): Stage {
  const store = inject(TraversalStore);
  const hooks = inject(NAVIGATION_HOOKS, { optional: true }) ?? [];

  function choose(navigation: PendingNavigation): Later<undefined> {
    const { region, id } = navigation;
    if (!navigation.address.path) return undefined;
    // Drop the error if the key loaded successfully while the lazy view was downloading.
    const address: ShownAddress = Object.assign(
      {},
      withCurrentError(store.state.cache, navigation.address),
      { id },
    );
    const { candidate } = (navigation.choice = region.choose(address));
    navigation.address = address;
    if (!candidate || candidate.component) return undefined;
    return andThen(region.loadView(address, candidate.view), () => choose(navigation));
  }

  return (navigation) => {
    const { id, address, isPage } = navigation;
    // The error of a first page comes here again, and a hook that has failed would fail again.
    if (!isPage || navigation.hasRunHooks) return choose(navigation);
    navigation.hasRunHooks = true;
    if (contentAt(store.state.cache, address).context !== undefined) {
      store.dispatch(new ContextFound({ id, address: formatAddress(address), key: address.key }));
    }
    // A hook may wait, and meanwhile the context or the views may change.
    return hooks.reduce(
      (ready, hook) =>
        andThen(ready, () =>
          andThen(firstValue(hook(navigation.address)), () => choose(navigation)),
        ),
      choose(navigation),
    );
  };
}
