import { inject, Injectable, untracked } from '@angular/core';
import { of } from 'rxjs';
import { Address } from '../address/address';
import { Addresses } from '../mounts/addresses';
import { Readers } from '../loading/readers';
import { contentAt } from '../selectors/target-data';
import { TraversalStore } from '../store/traversal-store';
import { Explanation, explanationOf } from '../views/explanation';
import { ViewLookup } from '../views/view-lookup';
import { Journeys } from './pipeline';

/** Goes to an address as a navigation would, but past the guards, and shows nothing there. */
@Injectable({ providedIn: 'root' })
export class Explainer {
  private readonly store = inject(TraversalStore);
  private readonly addresses = inject(Addresses);
  private readonly readers = inject(Readers);
  private readonly journeys = inject(Journeys);
  private readonly lookup = inject(ViewLookup);

  explain(text: string, tile: string | undefined): Promise<Explanation> {
    const address = untracked(() => this.addresses.parse(text));
    return new Promise((resolve) =>
      // After whatever was dispatched earlier has reached the cache.
      this.store.dispatch([], () => {
        const life = this.readers.add(address);
        const arrival = this.journeys.travel(
          { id: 0, address, life },
          { admit: () => of(true), isOnShow: ({ key }) => key === this.store.state.page?.key },
        );
        life.add(
          arrival.subscribe((place) => {
            resolve(this.explanationAt(place ?? address, tile));
            life.unsubscribe();
          }),
        );
      }),
    );
  }

  private explanationAt(address: Address, tile: string | undefined): Explanation {
    const { cache, prefix } = this.store.state;
    return explanationOf(this.lookup, { address, prefix, tile, ...contentAt(cache, address) });
  }
}
