import {
  EnvironmentInjector,
  inject,
  provideEnvironmentInitializer,
  runInInjectionContext,
} from '@angular/core';
import { GUARDS } from '../navigation/check-guards';
import { MaybeAsync } from '../async/later';
import { GuardTarget } from '../views/view';
import { guardTarget } from '../views/guard-target';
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
      inject(GUARDS).push((address) =>
        runInInjectionContext(injector, () => guard(guardTarget(address))),
      );
    }),
  );
}
