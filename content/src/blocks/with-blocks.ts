import {
  EnvironmentProviders,
  inject,
  provideEnvironmentInitializer,
  Provider,
} from '@angular/core';
import {
  ContextOf,
  TraverserFeature,
  ViewDefinition,
  ɵBLOCK_EXPLAINER as BLOCK_EXPLAINER,
  ɵCheckedList as CheckedList,
  ɵViewRegistry as ViewRegistry,
} from 'ngrx-traverser';
import { feature, mountFeature } from 'ngrx-traverser/extend';
import { BlockDefinition, DEFAULT_BLOCKS, OWN_BLOCKS } from './block-lookup';
import { injectExplainBlocks } from './explain-blocks';

/** Definitions whose predicates each get the data type of their own markers. */
type BlocksFor<Markers> = {
  [I in keyof Markers]: BlockDefinition<
    ContextOf<Markers[I] extends readonly (infer M)[] ? M : Markers[I]>
  > & { readonly for: Markers[I] };
};

/**
 * Registers the components that `<traverser-blocks>` shows. Where `MarkerTypes` declares a block's
 * type, its component's `block` input must fit.
 *
 * @example
 * withBlocks([
 *   { for: 'hero', component: Hero },
 *   { for: 'map', loadComponent: () => import('./map') },
 * ])
 */
export function withBlocks<const M extends readonly unknown[], const L extends readonly object[]>(
  blocks: CheckedList<L, BlocksFor<M>, 'block'>,
): TraverserFeature;
/** For a list of no fixed shape, such as one that a condition chooses. Its predicates get `any`. */
export function withBlocks<const L extends readonly object[]>(
  blocks: CheckedList<L, readonly BlockDefinition[], 'block'>,
): TraverserFeature;
export function withBlocks(blocks: unknown): TraverserFeature {
  return feature(...provideBlocks(OWN_BLOCKS, blocks as readonly BlockDefinition[]));
}

/**
 * For a backend's author: components for the blocks of one mount. For each type, those of
 * `withBlocks` come first.
 *
 * @param name says whose they are, such as `plone`. Mounts that give one name share its components.
 */
export function withDefaultBlocks(
  name: string,
  blocks: readonly BlockDefinition[],
): TraverserFeature {
  return mountFeature(
    { provide: DEFAULT_BLOCKS, multi: true, useValue: name },
    ...provideBlocks(name, blocks),
  );
}

function provideBlocks(
  name: string,
  blocks: readonly BlockDefinition[],
): (Provider | EnvironmentProviders)[] {
  const register = (): void => {
    const registry = inject(ViewRegistry);
    if (name !== OWN_BLOCKS && registry.all('block').some((known) => known.name === name)) return;
    // The registry only keeps `when`. BlockLookup calls it, with the block.
    for (const block of blocks) registry.define('block', { ...block, name } as ViewDefinition);
  };
  return [
    provideEnvironmentInitializer(register),
    { provide: BLOCK_EXPLAINER, useFactory: injectExplainBlocks },
  ];
}
