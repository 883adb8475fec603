import {
  APP_BOOTSTRAP_LISTENER,
  ApplicationRef,
  effect,
  EnvironmentProviders,
  inject,
  provideAppInitializer,
  TransferState,
  untracked,
} from '@angular/core';
import {
  HydrationFeature,
  HydrationFeatureKind,
  provideClientHydration,
  withNoHttpTransferCache,
} from '@angular/platform-browser';
import { Outlets } from '../directives/outlets';
import { PROJECTION } from '../directives/region-view';
import { Navigations } from '../navigation/navigations';
import { LIFETIME_POLICIES } from '../loading/freshness';
import { TraversalStore } from '../store/traversal-store';
import { LazyViews } from '../views/lazy-views';
import { ViewRegistry } from '../views/view-registry';
import { feature, TraverserFeature } from './feature';
import { injectShowError } from './hydration/error-page';
import { hydratedProjection } from './hydration/projection';
import { lazyViewsOf, SNAPSHOT } from './hydration/snapshot';
import { Transferred } from './hydration/transferred';

/**
 * Takes over a page that `ngrx-traverser/server` has rendered, with its DOM and its contexts. It
 * stands in for `provideClientHydration`, and takes the same features. Angular's HTTP transfer cache
 * is off unless `withHttpTransferCacheOptions` is among them.
 *
 * @example
 * withHydration(withEventReplay())
 */
export function withHydration(
  ...features: HydrationFeature<HydrationFeatureKind>[]
): TraverserFeature {
  return feature(
    provideHydration(features),
    provideAppInitializer(takeOver),
    { provide: PROJECTION, useFactory: hydratedProjection },
    { provide: LIFETIME_POLICIES, multi: true, useExisting: Transferred },
    { provide: APP_BOOTSTRAP_LISTENER, multi: true, useFactory: releaseWhenStable },
  );
}

function provideHydration(
  features: HydrationFeature<HydrationFeatureKind>[],
): EnvironmentProviders {
  try {
    return provideClientHydration(...features, withNoHttpTransferCache());
  } catch {
    // Beside `withHttpTransferCacheOptions`, a development build throws. In production the options win.
    return provideClientHydration(...features);
  }
}

/** Gathers all that the first page needs, so that the very first rendering matches the server's. */
function takeOver(): Promise<unknown> | undefined {
  const state = inject(TransferState);
  const snapshot = state.get(SNAPSHOT, null);
  if (!snapshot) return undefined;
  state.remove(SNAPSHOT);
  // The server may not have known the variant, such as a language that is kept in the browser.
  if (snapshot.variant !== inject(TraversalStore).variant) return undefined;
  const transferred = inject(Transferred);
  transferred.adopt(snapshot);

  const outlets = inject(Outlets).all;
  const navigations = inject(Navigations);
  const showError = injectShowError();
  // This runs after the root component's constructor, which may add views and guards, and before its
  // bindings, which would throw the server's DOM away if they saw no page.
  effect(() => {
    if (!outlets()) return;
    untracked(() => {
      if (snapshot.error) showError(snapshot.error);
      navigations.startFirst();
    });
  });

  const lazyViews = inject(LazyViews);
  const needed = lazyViewsOf(inject(ViewRegistry)).filter(([name]) =>
    snapshot.views.includes(name),
  );
  // Ignore what fails. The navigation loads it again, and reports the error.
  return Promise.allSettled([
    transferred.loadWithheld(snapshot),
    ...needed.map(([, view]) => lazyViews.load(view)),
  ]);
}

function releaseWhenStable(): () => void {
  const application = inject(ApplicationRef);
  const transferred = inject(Transferred);
  return () => void application.whenStable().then(() => transferred.release());
}
