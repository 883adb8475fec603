import { assertInInjectionContext, inject, InjectionToken } from '@angular/core';
import { BehaviorSubject, EMPTY, Observable, switchMap } from 'rxjs';

/** Provided to a view that `withKeepAlive` may hide, and to all inside it. */
export const VIEW_SHOWN = /* @__PURE__ */ new InjectionToken<Observable<boolean>>('VIEW_SHOWN');

/**
 * Emits `true` at once, `false` when `withKeepAlive` hides the view around the caller, and `true`
 * when it shows it again. It is no signal, because a hidden view runs no effects.
 */
export function injectViewShown(): Observable<boolean> {
  if (ngDevMode) assertInInjectionContext(injectViewShown);
  return inject(VIEW_SHOWN, { optional: true }) ?? new BehaviorSubject(true).asObservable();
}

/** Pauses a source while the view that calls this is hidden. Outside an injection context it cannot. */
export function whileShown<T>(source: Observable<T>): Observable<T> {
  let shown: Observable<boolean> | null = null;
  try {
    shown = inject(VIEW_SHOWN, { optional: true });
  } catch {
    // Angular has no other way to ask for an injection context.
  }
  return shown ? shown.pipe(switchMap((isShown) => (isShown ? source : EMPTY))) : source;
}
