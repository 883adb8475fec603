import { inject } from '@angular/core';
import { timer } from 'rxjs';
import { formatAddress } from '../address/address';
import { parseAddress } from '../address/parse';
import { NavigationHook } from '../navigation/choose-view';
import { BrowserHistory } from '../history/browser-history';
import { Regions } from '../views/regions';
import { injectWindow } from './browser/inject-window';
import { LOAD_DOCUMENT } from './browser/load-document';
import { SessionList } from './browser/session-list';
import { TraverserFeature } from './feature';
import { withNavigationHook } from './with-hooks';

/** The error view waits this long for the document to go. The person may choose to stay. */
const GRACE = 3000;

/**
 * Loads the whole page at the address asked for when a lazy view fails to load, as it does once a
 * deployment has removed its chunk. If that view fails again, the `lazy-load` error view shows.
 */
export function withChunkRecovery(): TraverserFeature {
  return withNavigationHook(recoverChunks);
}

function recoverChunks(): NavigationHook {
  const window = injectWindow();
  if (!window) return () => undefined;
  const history = inject(BrowserHistory);
  const { page } = inject(Regions);
  const loadDocument = inject(LOAD_DOCUMENT);
  // By view, not by address: there are only so many views, so no redirect can make a loop.
  const tried = new SessionList<string>(window, 'chunks', (item) => typeof item === 'string');

  return (target) => {
    // Without the navigation's id, the lookup gives the view that failed and not the error view.
    const { candidate } = page.choose({ ...target, id: 0 });
    if (candidate?.view.kind !== 'view' || !candidate.view.loadComponent) return undefined;

    const view = `${candidate.view.name} ${candidate.view.marker}`;
    const views = tried.read();
    if (candidate.component) {
      if (views.includes(view)) tried.write(views.filter((other) => other !== view));
      return undefined;
    }
    // Offline, the browser would put its own error page in the place of a working application.
    if (views.includes(view) || !window.navigator.onLine || !tried.write([...views, view])) {
      return undefined;
    }
    const address = formatAddress(target);
    const isInUrl = formatAddress(parseAddress(history.read())) === address;
    loadDocument(isInUrl ? undefined : history.href(address));
    return timer(GRACE);
  };
}
