import { inject, InjectionToken, untracked } from '@angular/core';
import { Target } from '../actions/target';
import { Address } from '../address/address';
import { Loader } from '../loading/loader';
import { Addresses } from '../mounts/addresses';
import { Mounts } from '../mounts/mounts';
import { contentAt } from '../selectors/target-data';
import { TraversalStore } from '../store/traversal-store';
import { ExplainedBlock, Explanation, explanationOf } from '../views/explanation';
import { fullTarget } from '../views/full-target';
import { ViewLookup } from '../views/view-lookup';

/** Provided along with the components for blocks, by the application or by a mount. */
export const BLOCK_EXPLAINER = /* @__PURE__ */ new InjectionToken<
  (target: Target) => ExplainedBlock[]
>('BLOCK_EXPLAINER');

/** Gives the function that loads an address as a navigation would, and explains its view lookup. */
export function injectExplain(): (text: string, tile: string | undefined) => Promise<Explanation> {
  const store = inject(TraversalStore);
  const addresses = inject(Addresses);
  const loader = inject(Loader);
  const views = inject(ViewLookup);
  const mounts = inject(Mounts);

  function explain(end: Address, tile: string | undefined): Explanation {
    const { cache, prefix, page } = store.state;
    const error = end.error ?? (page?.key === end.key ? page : store.entry(end.key))?.error;
    const address = { ...end, error };
    const lookup = { address, prefix, tile, ...contentAt(cache, address) };
    const explanation = explanationOf(views, lookup);
    const explainBlocks = mounts.of(address.path).injector.get(BLOCK_EXPLAINER, null);
    return explainBlocks
      ? { ...explanation, blocks: explainBlocks(fullTarget(lookup)) }
      : explanation;
  }

  return (text, tile) => {
    const start = untracked(() => addresses.parse(text));
    return new Promise((resolve) =>
      loader
        .fetch(start, (address, from) =>
          address.key === store.state.page?.key ? undefined : loader.obtain(address, from),
        )
        .subscribe((end) => resolve(explain(end, tile))),
    );
  };
}
