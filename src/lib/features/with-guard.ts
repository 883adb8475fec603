import {
  EnvironmentInjector,
  inject,
  provideEnvironmentInitializer,
  runInInjectionContext,
} from '@angular/core';
import { Guards } from '../navigation/check-guards';
import { MaybeAsync } from '../store/later';
import { TraversalStore } from '../store/traversal-store';
import { GuardTarget } from '../views/view';
import { ViewLookup } from '../views/view-lookup';
import { feature, TraverserFeature } from './feature';

/**
 * Asks before each navigation, and again after each redirect. `true` lets it pass, `false` stops it,
 * and an address, relative to the one asked for, sends it there. Guards run in the order given, in
 * an injection context.
 *
 * @example
 * withGuard(({ view }) => view !== 'edit' || inject(Session).isOpen() || '@@login')
 */
export function withGuard(
  guard: (target: GuardTarget) => MaybeAsync<boolean | string>,
): TraverserFeature {
  return feature(
    provideEnvironmentInitializer(() => {
      const injector = inject(EnvironmentInjector);
      const store = inject(TraversalStore);
      const lookup = inject(ViewLookup);
      inject(Guards).add((address) =>
        runInInjectionContext(injector, () =>
          guard(lookup.destination(address, store.state.prefix)),
        ),
      );
    }),
  );
}
