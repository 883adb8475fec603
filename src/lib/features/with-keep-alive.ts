import { inject, Injector, provideEnvironmentInitializer } from '@angular/core';
import { SLOT_FACTORY, RegionView } from '../directives/region-view';
import { checkAmount } from '../errors/check-amount';
import { EntryNames } from '../history/entry-names';
import { LIFETIME_POLICIES, LifetimePolicy } from '../loading/freshness';
import { TraversalStore } from '../store/traversal-store';
import { feature, TraverserFeature } from './feature';
import { HiddenViews, MAX_HIDDEN } from './keep-alive/hidden-views';
import { HIDE_VIEWS } from './keep-alive/hide-views';
import { KeepingSlot } from './keep-alive/keeping-slot';

/** How many views are kept. */
export interface KeepAliveOptions {
  /** The most hidden views; 5 by default. Beyond it the oldest is destroyed. */
  readonly max?: number;
}

/**
 * Hides a view that has `keepAlive: true` when the page goes on, and shows that instance again on
 * Back or Forward.
 *
 * @example
 * provideTraverser(withKeepAlive(), withViews([{ for: 'Folder', component: Listing, keepAlive: true }]))
 */
export function withKeepAlive({ max = 5 }: KeepAliveOptions = {}): TraverserFeature {
  checkAmount('max', max);
  return feature(
    { provide: MAX_HIDDEN, useValue: max },
    { provide: SLOT_FACTORY, useValue: (owner: RegionView) => new KeepingSlot(owner) },
    { provide: LIFETIME_POLICIES, multi: true, useFactory: showAtOnce },
    { provide: HIDE_VIEWS, useFactory: hideNow },
    provideEnvironmentInitializer(() => inject(EntryNames)),
  );
}

/** The browser is at the next entry already, although the page is still on show. */
function hideNow(): () => void {
  const injector = inject(Injector);
  return () => {
    const entry = injector.get(EntryNames).current();
    injector.get(HiddenViews).hiders.forEach((hide) => hide(entry));
  };
}

/** A navigation to a hidden view does not wait for its context, which is refreshed in place. */
function showAtOnce(): LifetimePolicy {
  const store = inject(TraversalStore);
  const injector = inject(Injector);
  return {
    rank: 2,
    lifetimeOf({ key }, { maxAge = 0 }) {
      // Not injected earlier, because the history may depend on the loader, which asks this policy.
      const view =
        store.state.navigation && injector.get(HiddenViews).at(injector.get(EntryNames).current());
      return view && view.address.key === key
        ? { maxAge, staleWhileRevalidate: Infinity }
        : undefined;
    },
  };
}
