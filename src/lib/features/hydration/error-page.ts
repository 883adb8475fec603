import { inject } from '@angular/core';
import { PAGE_CHANGED } from '../../actions/internal-actions';
import { TraverseError } from '../../errors/traverse-error';
import { BrowserHistory } from '../../history/browser-history';
import { Addresses } from '../../mounts/addresses';
import { Navigations } from '../../navigation/navigations';
import { State } from '../../reducers/state';
import { TraversalStore } from '../../store/traversal-store';
import { pageViewOf, Regions } from '../../views/regions';

/** The page's error, if its load failed on the server. */
export function pageErrorOf({ page }: State): TraverseError | undefined {
  if (!page?.key || !page.error) return undefined;
  // The body, and a message that is not about the backend's answer, may tell of the server's inside.
  const { kind, path, status, message } = page.error;
  return { kind, path, status, message: status ? message : `The server could not load ${path}.` };
}

/**
 * Gives the function that puts the server's error on show, with no navigation and so with no event.
 * The first navigation then asks again, since the browser may have a token that the server lacked.
 */
export function injectShowError(): (error: TraverseError) => void {
  const store = inject(TraversalStore);
  const history = inject(BrowserHistory);
  const addresses = inject(Addresses);
  const navigations = inject(Navigations);
  const region = inject(Regions).page;

  return (error) => {
    const address = addresses.parse(history.read());
    // A static host may send one error page for every path.
    if (navigations.hasBegun || address.path !== error.path) return;
    // With a key, the page would count as loaded.
    const page = { ...address, key: '', error, id: navigations.nextId() };
    const pageView = pageViewOf(region.choose(page), page.viewPath);
    store.dispatch({ type: PAGE_CHANGED, changes: { page, pageView } });
  };
}
