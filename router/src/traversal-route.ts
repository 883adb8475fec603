import { inject } from '@angular/core';
import { CanActivateFn, CanDeactivateFn, Route } from '@angular/router';
import { TraverserOutlet, ɵfailure as failure } from 'ngrx-traverser';
import { BrowserHistory } from 'ngrx-traverser/extend';
import { Handover } from './handover';
import { matcherFor } from './matcher';
import { mappingOf, TraversalPaths } from './paths';
import { RouterHistory } from './router-history';

type RouteOptions = Pick<
  Route,
  | 'canActivate'
  | 'canDeactivate'
  | 'canMatch'
  | 'component'
  | 'data'
  | 'loadComponent'
  | 'providers'
  | 'resolve'
  | 'runGuardsAndResolvers'
  | 'title'
>;

/** The paths of a traversal route, and what any route may have. A `component` holds the outlet. */
export interface TraversalRouteOptions extends TraversalPaths, RouteOptions {}

/**
 * A route that hands its path, and all below it, to the traverser. It needs `withRouter()`.
 *
 * @example
 * provideRouter([
 *   { path: 'about', component: About },
 *   traversalRoute({ path: 'content' }),
 *   traversalRoute({ path: 'users/:id/files', root: '/home/:id', canActivate: [isSignedIn] }),
 * ]);
 */
export function traversalRoute(options: TraversalRouteOptions): Route {
  const { path, root, component = TraverserOutlet, loadComponent, ...rest } = options;
  return {
    ...rest,
    matcher: matcherFor(mappingOf({ path, root })),
    // In a child, the traverser is asked only once the route's own guards have agreed.
    children: [
      {
        path: '',
        ...(loadComponent ? { loadComponent } : { component }),
        runGuardsAndResolvers: 'always',
        canActivate: [canActivate],
        canDeactivate: [canDeactivate],
      },
    ],
  };
}

const canActivate: CanActivateFn = (_route, state) => {
  if (inject(BrowserHistory) instanceof RouterHistory) return inject(Handover).canActivate(state);
  throw failure(
    550,
    'traversalRoute() needs the Router to own the history. Add withRouter() to provideTraverser().',
  );
};

const canDeactivate: CanDeactivateFn<unknown> = (_component, _route, _state, next) =>
  inject(Handover).canDeactivate(next);
