import { inject } from '@angular/core';
import { NavigationEnd, NavigationError } from '../actions/event-actions';
import { ResolveContext } from '../actions/navigation-actions';
import { UpdateTile } from '../actions/tile-actions';
import { LOAD_TILE } from '../actions/core-types';
import { formatAddress } from '../address/address';
import { toTraverseError } from '../errors/to-traverse-error';
import { BrowserHistory } from '../history/browser-history';
import { Addresses } from '../mounts/addresses';
import { withoutEmpty } from '../selectors/target-data';
import { outcomeOf } from '../store/outcome';
import { AnyAction, TraversalStore } from '../store/traversal-store';
import { Navigations, traverseLocation } from './navigations';
import { PendingNavigation } from './pending-navigation';

/**
 * The `ResolveContext` and `UpdateTile` actions that announce a navigation. An application dispatches
 * the same types to ask for one.
 */
export const announcements = /* @__PURE__ */ new WeakSet<object>();

/** The three ways in which the stages end. Each gives the actions to dispatch. */
export interface Endings {
  done(navigation: PendingNavigation): AnyAction[];
  refused(navigation: PendingNavigation): AnyAction[];
  /** Gives nothing where no page is on show yet. The navigation then goes on, to show the error. */
  threw(navigation: PendingNavigation, thrown: unknown): AnyAction[] | undefined;
}

export function injectEndings(): Endings {
  const store = inject(TraversalStore);
  const history = inject(BrowserHistory);
  const addresses = inject(Addresses);
  const navigations = inject(Navigations);

  const announce = (action: AnyAction): AnyAction[] => (announcements.add(action), [action]);

  return {
    done(navigation) {
      const { id, action, region, isPage, address } = navigation;
      const { target, error } = region.current;
      navigations.end(navigation, outcomeOf(error));
      if (!isPage) {
        const isLoaded = action.type === LOAD_TILE && !error;
        return isLoaded ? announce(new UpdateTile({ tile: region.tile as string, target })) : [];
      }
      const step = { id, address: formatAddress(address) };
      return [
        ...(withoutEmpty(target.context) === undefined ? [] : announce(new ResolveContext(target))),
        error ? new NavigationError({ ...step, error }) : new NavigationEnd(step),
      ];
    },

    refused({ region, isPage, asked, options }) {
      if (isPage) history.restore();
      navigations.cancel(region, 'guard');
      if (
        !isPage ||
        store.state.page ||
        options.trigger === 'location' ||
        navigations.pending.has(region)
      )
        return [];
      // It may have superseded the very first navigation, and left nothing to show.
      const location = history.read();
      return addresses.parse(location).key === asked.key ? [] : [traverseLocation(location)];
    },

    threw(navigation, thrown) {
      const { id, isPage, asked, life } = navigation;
      const error = toTraverseError(thrown, asked.path);
      store.report(thrown);
      // The application's `ErrorHandler` may have navigated.
      if (life.closed) return [];
      if (isPage && !store.state.page)
        return void (navigation.address = { ...asked, key: '', error });
      // What is on show stays, because it may hold what the person has typed.
      navigations.end(navigation, outcomeOf(error));
      if (!isPage) return [];
      history.restore();
      return [new NavigationError({ id, address: formatAddress(asked), error })];
    },
  };
}
