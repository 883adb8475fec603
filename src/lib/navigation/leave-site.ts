import { DOCUMENT, inject, InjectionToken } from '@angular/core';
import { EMPTY } from 'rxjs';
import { andThen } from '../async/later';
import { BrowserHistory } from '../history/browser-history';
import { TraversalStore } from '../store/traversal-store';
import { Regions } from '../views/regions';
import { askInTurn, leaveQuestions } from './check-guards';
import { Navigations } from './navigations';
import { PendingNavigation, Stage } from './pending-navigation';

/** Loads another site. A server has no such thing as `location.replace`, and answers with a redirect. */
export const LOAD_SITE = /* @__PURE__ */ new InjectionToken<
  (url: string, method: 'assign' | 'replace') => void
>('LOAD_SITE', {
  factory:
    (document = inject(DOCUMENT)) =>
    (url, method) =>
      document.location?.[method]?.(url),
});

/** Gives the function that ends a navigation of the page by going to another site. */
export function injectLeaveSite(): (
  navigation: PendingNavigation,
  url: string,
) => ReturnType<Stage> {
  const store = inject(TraversalStore);
  const history = inject(BrowserHistory);
  const regions = inject(Regions);
  const navigations = inject(Navigations);
  const loadSite = inject(LOAD_SITE);

  return ({ region, agreed, options }, url) =>
    andThen(askInTurn(leaveQuestions([region, ...regions.followers()], null, agreed)), (answer) => {
      if (answer !== true) return EMPTY;
      const { page, location } = store.state;
      const hasEntry = !page || (options.navigate !== false && history.read() !== location);
      // The document stays if the URL is a download, so its URL must be that of the page on show.
      if (page && hasEntry) history.write(location, true);
      history.settle();
      navigations.leftFor = url;
      navigations.cancel(region, 'external');
      // The other site takes this navigation's entry, or else Back would be redirected again.
      loadSite(url, hasEntry ? 'replace' : 'assign');
      return EMPTY;
    });
}
