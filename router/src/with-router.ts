import { inject, provideEnvironmentInitializer } from '@angular/core';
import { TraverserFeature } from 'ngrx-traverser';
import { BrowserHistory, feature } from 'ngrx-traverser/extend';
import { finishUndo } from './finish-undo';
import { Handover } from './handover';
import { keepViews } from './keep-views';
import { mappingOf, TraversalPaths } from './paths';
import { protectNames } from './protect-names';
import { retryWrites } from './retry-writes';
import { LAZY_MAPPINGS, RouteUrls } from './route-urls';
import { RouterHistory } from './router-history';

/** What `withRouter` cannot find out for itself. */
export interface RouterOptions {
  /**
   * The traversal routes below `loadChildren`, with their paths from the application's root, so that
   * links can lead to them before their chunk is loaded.
   */
  readonly lazyRoutes?: readonly TraversalPaths[];
}

/**
 * Leaves the browser's history to Angular Router, in which `traversalRoute` marks the traverser's URLs.
 *
 * @example
 * providers: [
 *   provideRouter([{ path: 'about', component: About }, traversalRoute({ path: 'content' })]),
 *   provideTraverser(withRouter(), withHttpBackend({ baseUrl: '/api' })),
 * ]
 */
export function withRouter({ lazyRoutes = [] }: RouterOptions = {}): TraverserFeature {
  return feature(
    { provide: BrowserHistory, useClass: RouterHistory },
    { provide: LAZY_MAPPINGS, useValue: lazyRoutes.map(mappingOf) },
    provideEnvironmentInitializer(() => {
      const urls = inject(RouteUrls);
      protectNames(() => urls.table);
      inject(Handover);
      retryWrites();
      finishUndo();
      keepViews();
    }),
  );
}
