import {
  effect,
  EnvironmentInjector,
  inject,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { TraversalStore } from '../store/traversal-store';

/**
 * Calls an application's functions whenever a signal that they read changes, and before every
 * action: an effect alone runs at the next change detection, when a request may have gone out.
 * A function that fails gives `null`. It needs an injection context.
 *
 * @param validate throws for a value that is not allowed
 * @returns a function that calls them now
 */
export function watchSources<T>(
  sources: readonly (() => T)[],
  validate: (value: T) => T,
  onValues: (values: (T | null)[]) => void,
): () => void {
  const store = inject(TraversalStore);
  const injector = inject(EnvironmentInjector);
  /** Each fault is reported once, and not at every action. */
  const broken = new Set<() => T>();
  let isAsking = false;

  function ask(source: () => T): T | null {
    try {
      const value = validate(runInInjectionContext(injector, source));
      broken.delete(source);
      return value;
    } catch (error) {
      if (!broken.has(source)) untracked(() => store.report(error));
      broken.add(source);
      return null;
    }
  }

  function follow(): void {
    // A source may create a service that dispatches, which leads here again.
    if (isAsking) return;
    // Readers still dispatch while the application is being destroyed, when nothing can be injected.
    if (injector.destroyed) return;
    isAsking = true;
    const values = sources.map(ask);
    isAsking = false;
    untracked(() => onValues(values));
  }

  const check = (): void => untracked(follow);
  const reruns = signal(0);
  effect(() => {
    reruns();
    // With zone.js a source may start change detection. This run then reads nothing, and would be the last.
    if (isAsking) queueMicrotask(() => reruns.update((count) => count + 1));
    follow();
  });
  const checkOthers = store.checkSources;
  store.checkSources = () => (checkOthers?.(), check());
  return check;
}
