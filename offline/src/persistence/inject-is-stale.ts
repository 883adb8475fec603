import { computed, inject, Signal } from '@angular/core';
import { injectAddress, injectRegionAddress, TraverserCache } from 'ngrx-traverser/extend';
import { StaleKeys } from './stale-keys';

/**
 * Whether a context is an old one, because the backend could not be reached for a newer one.
 *
 * @param address by default the page's, or inside a tile the tile's
 */
export function injectIsStale(
  address?: string | (() => string | null | undefined),
): Signal<boolean> {
  const asked =
    address === undefined
      ? injectRegionAddress(injectIsStale)
      : injectAddress(address, injectIsStale);
  const [cache, stale] = [inject(TraverserCache), inject(StaleKeys)];
  return computed(() => {
    const current = asked();
    const entry = current ? cache.get(current) : undefined;
    return stale.has(entry?.key ?? '') && entry?.context !== undefined;
  });
}
