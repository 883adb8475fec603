import { inject } from '@angular/core';
import { namesView } from '../address/absolute';
import { andThen } from '../async/later';
import { Loader } from '../loading/loader';
import { Readers } from '../loading/readers';
import { State } from '../reducers/state';
import { redirectOf } from '../selectors/follow-redirects';
import { contentAt } from '../selectors/target-data';
import { TraversalStore } from '../store/traversal-store';
import { injectLeaveSite } from './leave-site';
import { PendingNavigation, Stage } from './pending-navigation';

/** Gets the context into the cache, unless it is fresh there or on show. */
export function loadContext(): Stage {
  const store = inject(TraversalStore);
  const readers = inject(Readers);
  const loader = inject(Loader);
  const leaveSite = injectLeaveSite();

  return (navigation) => {
    const { address, from, life } = navigation;
    if (!address.key) return undefined;
    life.add(readers.add({ address }));

    const noteError = (error = address.error): undefined => {
      if (error) navigation.address = { ...address, error };
    };
    if (isOnShow(navigation, store.state)) return noteError(store.state.page?.error);
    return andThen(loader.obtain(address, from, true), () => {
      const entry = store.entry(address.key);
      const moved = redirectOf(entry, address);
      if (moved?.external && navigation.isPage) return leaveSite(navigation, moved.external);
      return moved ?? noteError(entry?.error);
    });
  };
}

/** Another view or another fragment of the page on show needs no request. */
function isOnShow(
  { isPage, region, address, text, options }: PendingNavigation,
  { page, cache }: State,
): boolean {
  if (!isPage || page?.key !== address.key) return false;
  const isHistory = options.trigger === 'history';
  const isSameView = page.viewPath === address.viewPath;
  const written = text.trim();
  const isFragment = written[0] === '#' || (isSameView && !!address.fragment && !options.replace);
  if (isFragment || (isHistory && isSameView)) return true;
  if (!namesView(written) && !isHistory) return false;

  // If the page's load failed, it is tried again, unless the view needs no context.
  const content = contentAt(cache, page);
  return (
    content.context !== undefined || !!region.choose(address, content).candidate?.view.contextless
  );
}
