import { inject } from '@angular/core';
import { Types } from '../actions/types';
import { TraversalStore } from './traversal-store';

/**
 * Calls back whenever the user's data is erased, for the application's life. NgRx's `Actions` would
 * miss the resets of `withUser` and of a meta-reducer.
 */
export function onReset(forget: () => void): void {
  const store = inject(TraversalStore);
  store.actions.subscribe(({ type }) => type === Types.ResetTraverser && forget());
  store.replacements.subscribe(({ isReset }) => isReset && forget());
}
