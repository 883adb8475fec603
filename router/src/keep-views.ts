import { Location } from '@angular/common';
import { DestroyRef, inject } from '@angular/core';
import { Router } from '@angular/router';
import { ɵHIDE_VIEWS as HIDE_VIEWS } from 'ngrx-traverser';
import { positionOf } from './position';
import { RouterSteps } from './router-steps';

/**
 * Gets the views of `withKeepAlive` out of a route's outlet before the Router destroys it. The Router
 * has no event for that moment, but just before it takes its new state and writes the URL.
 */
export function keepViews(): void {
  const hide = inject(HIDE_VIEWS, { optional: true });
  if (!hide) return;
  const router = inject(Router);
  const routeNow = (): unknown => positionOf(router.routerState.snapshot)?.route;
  let shown: unknown;
  inject(RouterSteps).ended.subscribe(() => (shown = routeNow()));
  const stop = inject(Location).onUrlChange(() => {
    if (shown && shown !== routeNow()) hide();
  });
  inject(DestroyRef).onDestroy(stop);
}
