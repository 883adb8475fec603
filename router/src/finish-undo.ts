import { Location } from '@angular/common';
import { inject, NgZone, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationStart, Router } from '@angular/router';
import { debounceTime, filter, Subject } from 'rxjs';
import { positionOf } from './position';
import { RouterSteps } from './router-steps';

/** Milliseconds to wait for the browser to undo a move. */
const PATIENCE = 500;

/**
 * Gives the page on show a new entry where the Router has failed to undo a refused Back or Forward.
 * With `canceledNavigationResolution: 'computed'` it counts entries, and so misses its own behind
 * those of an iframe, or from one whose state a script has wiped.
 */
export function finishUndo(): void {
  const router = inject(Router);
  const location = inject(Location);
  const steps = inject(RouterSteps);
  const zone = inject(NgZone);
  const refusals = new Subject<void>();
  let isMove = false;
  let state: unknown;

  const isUrlWrong = (): boolean => {
    const { skipLocationChange, browserUrl } = router.lastSuccessfulNavigation()?.extras ?? {};
    if (skipLocationChange || browserUrl || untracked(router.currentNavigation)) return false;
    const url = router.serializeUrl(router.parseUrl(location.path(true)));
    return url !== router.url && !!positionOf(router.routerState.snapshot);
  };

  router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
    if (event instanceof NavigationStart) isMove = event.navigationTrigger === 'popstate';
  });
  steps.ended.subscribe(() => (state = location.getState()));
  steps.stopped.subscribe(() => isMove && zone.runOutsideAngular(() => refusals.next()));
  refusals
    .pipe(debounceTime(PATIENCE), filter(isUrlWrong), takeUntilDestroyed())
    .subscribe(() => location.go(router.url, '', state));
}
