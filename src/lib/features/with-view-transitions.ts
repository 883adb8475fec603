import { afterNextRender, DestroyRef, inject, Injector, NgZone } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { fromEvent, Observable } from 'rxjs';
import { NavigationHook } from '../navigation/choose-view';
import { TraversalStore } from '../store/traversal-store';
import { injectWindow } from './browser/inject-window';
import { TraverserFeature } from './feature';
import { withNavigationHook } from './with-hooks';

/**
 * Animates from one page to the next with the browser's view transitions, unless the person has
 * asked for reduced motion. Style them with `::view-transition-old` and `::view-transition-new`.
 */
export function withViewTransitions(): TraverserFeature {
  return withNavigationHook(animatePages);
}

function animatePages(): NavigationHook {
  const window = injectWindow();
  if (!window?.document.startViewTransition) return () => undefined;
  const store = inject(TraversalStore);
  const start = injectTransitions(window.document);

  // The browser animates a swipe itself. The listener captures, so that it runs before the
  // navigation.
  let swipedAt: number | undefined;
  inject(NgZone).runOutsideAngular(() =>
    fromEvent<PopStateEvent>(window, 'popstate', { capture: true })
      .pipe(takeUntilDestroyed())
      .subscribe((event) => {
        swipedAt = event.hasUAVisualTransition ? store.state.page?.id : undefined;
      }),
  );

  return ({ path, viewPath }) => {
    const { page } = store.state;
    const isAnotherPage = page && (page.path !== path || page.viewPath !== viewPath);
    const isWanted = !window.matchMedia('(prefers-reduced-motion: reduce)').matches;
    return isAnotherPage && isWanted && page.id !== swipedAt ? start : undefined;
  };
}

/**
 * Starts a transition, and emits once the browser has captured the old page. It animates after the
 * next render.
 */
function injectTransitions(document: Document): Observable<void> {
  const injector = inject(Injector);
  let abandon: (() => void) | undefined;
  inject(DestroyRef).onDestroy(() => abandon?.());

  return new Observable((subscriber) => {
    let hasShown = false;
    let finishUpdate: (() => void) | undefined;
    const transition = document.startViewTransition(() => {
      if (subscriber.closed) return undefined;
      hasShown = true;
      return new Promise<void>((resolve) => {
        finishUpdate = resolve;
        afterNextRender({ read: () => resolve() }, { injector });
        subscriber.next();
        subscriber.complete();
      });
    });
    // These promises reject when the transition is skipped, as in a hidden tab. The page shows all
    // the same.
    for (const step of [transition.ready, transition.finished]) step.catch(() => undefined);
    abandon = () => {
      transition.skipTransition();
      finishUpdate?.();
    };
    return () => hasShown || transition.skipTransition();
  });
}
