import { inject, provideEnvironmentInitializer } from '@angular/core';
import {
  filter,
  ignoreElements,
  merge,
  Observable,
  startWith,
  switchMap,
  takeUntil,
  tap,
} from 'rxjs';
import { checkChoice } from '../errors/check-choice';
import { BrowserTab } from '../loading/browser-tab';
import { Freshness } from '../loading/freshness';
import { Loader } from '../loading/loader';
import { Readers } from '../loading/readers';
import { TraversalStore } from '../store/traversal-store';
import { feature, TraverserFeature } from './feature';

/** When to reload. `true` reloads the keys that are not fresh, and `'always'` the fresh ones too. */
export interface RevalidationOptions {
  /** When the tab becomes visible or its window gets the focus; `true` by default. */
  readonly onFocus?: boolean | 'always';
  /** When the network returns; `true` by default. */
  readonly onReconnect?: boolean | 'always';
}

/** Switching tabs fires two events, and a quick backend may answer between them. */
const SAME_OCCASION = 1000;

/**
 * Reloads the keys with readers that are not fresh, in place, when the tab gets the focus or the
 * network returns. A key without a `maxAge` is never fresh.
 */
export function withRevalidation({
  onFocus = true,
  onReconnect = true,
}: RevalidationOptions = {}): TraverserFeature {
  checkChoice('onFocus', onFocus, [true, false, 'always']);
  checkChoice('onReconnect', onReconnect, [true, false, 'always']);

  return feature(
    provideEnvironmentInitializer(() => {
      const tab = inject(BrowserTab);
      const revalidate = injectRevalidate();
      if (onFocus) returnsTo(tab).subscribe(() => revalidate(onFocus === 'always'));
      if (onReconnect) tab.onWindow('online').subscribe(() => revalidate(onReconnect === 'always'));
    }),
  );
}

function injectRevalidate(): (evenIfFresh: boolean) => void {
  const store = inject(TraversalStore);
  const readers = inject(Readers);
  const freshness = inject(Freshness);
  const loader = inject(Loader);

  return (evenIfFresh) => {
    for (const key of readers.keys()) {
      // It is undefined for a navigation that still waits for its guards.
      const address = readers.addressOf(key);
      if (!address || !store.entry(key)) continue;
      if (evenIfFresh || freshness.of(address) !== 'fresh')
        loader.request(address, { reload: true });
    }
  };
}

/** Emits once each time that the user returns to the tab. */
function returnsTo(tab: BrowserTab): Observable<unknown> {
  let returnedAt = -Infinity;
  let hasStayed = false;
  // The window loses the focus to an iframe too. Some browsers show where it went only afterwards.
  const blurs = tab.onWindow('blur').pipe(
    switchMap(() => tab.wait(0).pipe(startWith(null), takeUntil(tab.onWindow('focus')))),
    tap(() => {
      hasStayed = tab.isFocusInOtherFrame;
      returnedAt = -Infinity;
    }),
    ignoreElements(),
  );
  const focuses = tab.onWindow('focus').pipe(filter(() => !hasStayed));

  return merge(blurs, focuses, tab.onDocument('visibilitychange')).pipe(
    filter(() => {
      if (tab.isVisible && Math.abs(Date.now() - returnedAt) < SAME_OCCASION) return false;
      returnedAt = tab.isVisible ? Date.now() : -Infinity;
      return tab.isVisible;
    }),
  );
}
