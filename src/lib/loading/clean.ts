import { inject } from '@angular/core';
import { CLEANED, InternalAction } from '../actions/internal-actions';
import { matches, Pattern } from '../address/pattern';
import { Invalidations } from './invalidations';
import { Readers } from './readers';

/** Gives the function that makes the action for a clean. The keys with readers stay, and reload. */
export function injectClean(): (
  patterns: readonly Pattern[],
  isPaused?: boolean,
) => InternalAction {
  const readers = inject(Readers);
  const invalidations = inject(Invalidations);
  return (patterns, isPaused) => {
    for (const pattern of patterns) invalidations.add(pattern);
    const keep = readers.keys().filter((key) => patterns.some((pattern) => matches(pattern, key)));
    return { type: CLEANED, patterns, keep, isPaused };
  };
}
