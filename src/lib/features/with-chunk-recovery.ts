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

/** How long to wait for the reload before the error view shows. The user may refuse to leave the page. */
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
  // The views that have caused a reload. A list of addresses could grow for ever, through redirects.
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
    // Offline, the browser would replace a working application with its own error page.
    if (views.includes(view) || !window.navigator.onLine || !tried.write([...views, view])) {
      return undefined;
    }
    const address = formatAddress(target);
    const isInUrl = formatAddress(parseAddress(history.read())) === address;
    loadDocument(isInUrl ? undefined : history.href(address));
    return timer(GRACE);
  };
}
