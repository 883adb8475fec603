import { assertInInjectionContext, computed, inject, InjectionToken, Signal } from '@angular/core';
import { MarkerTypes, Target, ɵfailure as failure } from 'ngrx-traverser';
import { Addresses, injectRegionAddress } from 'ngrx-traverser/extend';

/** How many lists of blocks may lie inside one another. */
export const MAX_DEPTH = 32;

/** What the blocks of one `<traverser-blocks>` have in common. */
export abstract class BlockList {
  /** The list of the block that holds this one. */
  abstract readonly outer: BlockList | undefined;
  abstract readonly value: Signal<unknown>;
  /** The address that the blocks came from, where that is not the page's or the tile's. */
  abstract readonly base: Signal<string | null | undefined>;
  /** The path that the blocks came from. It chooses the mount. */
  abstract readonly path: Signal<string>;
  abstract readonly target: Signal<Target>;
}

/** What a block's component, and everything inside it, knows of the block. */
export interface BlockScope {
  readonly data: Signal<unknown>;
  readonly list: BlockList;
}

export const BLOCK_SCOPE = /* @__PURE__ */ new InjectionToken<BlockScope>('BLOCK_SCOPE');

/** The data of the block that this component shows, or lies in. */
export function injectBlock<T = Target['context']>(): Signal<T>;
/** The block's data, with the type that `MarkerTypes` declares for a marker. */
export function injectBlock<M extends keyof MarkerTypes>(marker: M): Signal<MarkerTypes[M]>;
export function injectBlock(): Signal<unknown> {
  if (ngDevMode) assertInInjectionContext(injectBlock);
  const scope = inject(BLOCK_SCOPE, { optional: true });
  if (scope) return scope.data;
  throw failure(
    801,
    ngDevMode && 'injectBlock() is outside a block. Register the component with withBlocks().',
  );
}

/** The path of `base`, or without one that of the page or the tile. */
export function injectBasePath(base: Signal<string | null | undefined>): Signal<string> {
  const addresses = inject(Addresses);
  const shown = injectRegionAddress();
  return computed(() => {
    const given = base();
    return (given ? addresses.parse(given, shown) : shown())?.path ?? '/';
  });
}
