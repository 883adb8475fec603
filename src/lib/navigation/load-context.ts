import { inject, InjectionToken } from '@angular/core';
import { namesView } from '../address/absolute';
import { Address } from '../address/address';
import { andThen } from '../async/later';
import { Loader } from '../loading/loader';
import { Readers } from '../loading/readers';
import { Mounts } from '../mounts/mounts';
import { Entry } from '../reducers/entry';
import { State } from '../reducers/state';
import { redirectOf } from '../selectors/follow-redirects';
import { contentAt } from '../selectors/target-data';
import { TraversalStore } from '../store/traversal-store';
import { injectLeaveSite } from './leave-site';
import { PendingNavigation, Stage } from './pending-navigation';

/** Gives the address that the page goes on to, where a context is one that sends visitors on. */
export type PageRedirect = (address: Address, entry: Entry | undefined) => Address | undefined;

export const PAGE_REDIRECT = /* @__PURE__ */ new InjectionToken<PageRedirect>('PAGE_REDIRECT');

/** Gets the context into the cache, unless it is fresh there or on show. */
export function loadContext(): Stage {
  const store = inject(TraversalStore);
  const readers = inject(Readers);
  const loader = inject(Loader);
  const mounts = inject(Mounts);
  const leaveSite = injectLeaveSite();

  return (navigation) => {
    const { address, from, life } = navigation;
    if (!address.key) return undefined;
    life.add(readers.add({ address }));

    const noteError = (error = address.error): undefined => {
      if (error) navigation.address = { ...address, error };
    };
    if (navigation.keepsPage || isOnShow(navigation, store.state))
      return noteError(store.state.page?.error);
    return andThen(loader.obtain(address, from, true), () => {
      const entry = store.entry(address.key);
      const onward = navigation.isPage ? mounts.provided(address.path, PAGE_REDIRECT) : null;
      const moved = redirectOf(entry, address) ?? onward?.(address, entry);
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
