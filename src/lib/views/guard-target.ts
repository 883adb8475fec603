import { inject } from '@angular/core';
import { Address } from '../address/address';
import { TraversalStore } from '../store/traversal-store';
import { namingsOf } from './candidates';
import { fullTarget } from './full-target';
import { GuardTarget } from './view';
import { ViewRegistry } from './view-registry';

/**
 * Where a navigation is going, as a guard sees it. Its view is the longest name that is registered,
 * or else the first segment, so that `@@edit/more` does not slip past a guard for `edit`. It needs
 * an injection context.
 */
export function guardTarget(address: Address | null): GuardTarget {
  const views = inject(ViewRegistry).all('view');
  const namings = namingsOf(address?.viewPath ?? '');
  const naming =
    namings.find(({ name }) => views.some((view) => view.name === name)) ?? namings.at(-1);
  const { prefix } = inject(TraversalStore).state;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  const { context, component, ...target } = fullTarget({ address, prefix }, naming);
  return target;
}
