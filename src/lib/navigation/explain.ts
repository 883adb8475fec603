import { inject, untracked } from '@angular/core';
import { Address } from '../address/address';
import { Loader } from '../loading/loader';
import { Addresses } from '../mounts/addresses';
import { contentAt } from '../selectors/target-data';
import { TraversalStore } from '../store/traversal-store';
import { Explanation, explanationOf } from '../views/explanation';
import { ViewLookup } from '../views/view-lookup';

/** Gives the function that loads an address as a navigation would, and explains its view lookup. */
export function injectExplain(): (text: string, tile: string | undefined) => Promise<Explanation> {
  const store = inject(TraversalStore);
  const addresses = inject(Addresses);
  const loader = inject(Loader);
  const views = inject(ViewLookup);

  function explain(end: Address, tile: string | undefined): Explanation {
    const { cache, prefix, page } = store.state;
    const error = end.error ?? (page?.key === end.key ? page : store.entry(end.key))?.error;
    const address = { ...end, error };
    return explanationOf(views, { address, prefix, tile, ...contentAt(cache, address) });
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
