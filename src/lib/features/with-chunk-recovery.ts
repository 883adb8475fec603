import { inject } from '@angular/core';
import { Observable, of, timer } from 'rxjs';
import { Place } from '../actions/internal-actions';
import { formatAddress } from '../address/address';
import { parseAddress } from '../address/parse';
import { BEFORE_SHOW } from '../navigation/navigations';
import { BrowserHistory } from '../history/browser-history';
import { contentAt } from '../selectors/target-data';
import { TraversalStore } from '../store/traversal-store';
import { Regions } from '../views/regions';
import { injectWindow } from './browser/inject-window';
import { LOAD_DOCUMENT } from './browser/load-document';
import { SessionList } from './browser/session-list';
import { feature, TraverserFeature } from './feature';

/** The error view waits this long for the document to go. The person may choose to stay. */
const GRACE = 3000;

/**
 * Loads the whole page at the address asked for when a lazy view fails to load, as it does once a
 * deployment has removed its chunk. If that view fails again, the `lazy-load` error view shows.
 */
export function withChunkRecovery(): TraverserFeature {
  return feature({ provide: BEFORE_SHOW, multi: true, useFactory: recoverChunks });
}

function recoverChunks(): (place: Place) => Observable<unknown> {
  const window = injectWindow();
  if (!window) return () => of(true);
  const store = inject(TraversalStore);
  const history = inject(BrowserHistory);
  const { page } = inject(Regions);
  const loadDocument = inject(LOAD_DOCUMENT);
  // By view, not by address: there are only so many views, so no redirect can make a loop.
  const tried = new SessionList<string>(window, 'chunks', (item) => typeof item === 'string');

  return (place) => {
    const { cache, prefix } = store.state;
    // Failures are kept by a place's id, so without it the lookup gives the view that was wanted.
    const { candidate } = page.choose({ ...place, id: 0 }, prefix, contentAt(cache, place));
    if (candidate?.view.kind !== 'view' || !candidate.view.loadComponent) return of(true);

    const view = `${candidate.view.name} ${candidate.view.marker}`;
    const views = tried.read();
    if (candidate.component) {
      if (views.includes(view)) tried.write(views.filter((other) => other !== view));
      return of(true);
    }
    // Offline, the browser would put its own error page in the place of a working application.
    if (views.includes(view) || !window.navigator.onLine || !tried.write([...views, view])) {
      return of(true);
    }
    const address = formatAddress(place);
    const isInUrl = formatAddress(parseAddress(history.read())) === address;
    loadDocument(isInUrl ? undefined : history.href(address));
    return timer(GRACE);
  };
}
