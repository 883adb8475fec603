import { assertInInjectionContext, computed, inject, Signal } from '@angular/core';
import { AnyContext, Target } from '../actions/target';
import { Address } from '../address/address';
import { Runtime } from '../effects/runtime';
import { TraverseError } from '../errors/traverse-error';
import { MarkerTypes } from '../views/marker-types';
import { RegionSnapshot } from '../views/region';
import { Regions } from '../views/regions';
import { VIEW_SCOPE } from '../views/view-scope';

/** The target of the page, or inside a tile that of the tile. */
export function injectTarget<T = AnyContext>(): Signal<Target<T>> {
  const snapshot = injectSnapshot(injectTarget);
  return computed(() => snapshot().target);
}

/** The context of the page, or inside a tile that of the tile. It is `{}` while there is none. */
export function injectContext<T = AnyContext>(): Signal<T>;
/** The context, with the type that `MarkerTypes` declares for a marker. */
export function injectContext<M extends keyof MarkerTypes>(marker: M): Signal<MarkerTypes[M]>;
export function injectContext(): Signal<unknown> {
  const snapshot = injectSnapshot(injectContext);
  return computed(() => snapshot().target.context);
}

/** Why the page, or inside a tile the tile, cannot be shown. It is for error views. */
export function injectTraverseError(): Signal<TraverseError | undefined> {
  const snapshot = injectSnapshot(injectTraverseError);
  return computed(() => snapshot().error);
}

/**
 * The address that the page shows, or inside a tile the tile. It is null while there is none.
 *
 * @param caller is named in the error outside an injection context
 */
export function injectRegionAddress(
  caller: (...args: never[]) => unknown = injectRegionAddress,
): Signal<Address | null> {
  const snapshot = injectSnapshot(caller);
  return computed(() => snapshot().address);
}

export function injectSnapshot(caller: (...args: never[]) => unknown): Signal<RegionSnapshot> {
  if (ngDevMode) assertInInjectionContext(caller);
  inject(Runtime);
  return inject(VIEW_SCOPE, { optional: true })?.snapshot ?? inject(Regions).page.snapshot;
}
