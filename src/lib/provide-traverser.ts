import {
  EnvironmentInjector,
  EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import { Runtime } from './effects/runtime';
import { failure } from './errors/failure';
import { providersOf, TraverserFeature } from './features/feature';

/**
 * Sets traversal up, among the application's root providers and beside the NgRx store.
 *
 * @example
 * bootstrapApplication(App, {
 *   providers: [provideStore(), provideTraverser(withHttpBackend({ baseUrl: '/api' }), withViews(views))],
 * });
 */
export function provideTraverser(...features: TraverserFeature[]): EnvironmentProviders {
  return makeEnvironmentProviders([provideEnvironmentInitializer(start), ...providersOf(features)]);
}

function start(): void {
  if (inject(Runtime).injector === inject(EnvironmentInjector)) return;
  throw failure(
    2,
    ngDevMode && 'provideTraverser() is in a child injector. Move it to the root providers.',
  );
}
