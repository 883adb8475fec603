import { Action } from '@ngrx/store';
import { InternalAction } from '../actions/internal-actions';
import { reduceCache } from './cache-reducer';
import { patched } from './patched';
import { START, State, TraverserState } from './state';
import { reduceTargets } from './regions-reducer';

/** The library's reducer. It registers itself; an application need not. */
export function reducer(state: TraverserState = START, action: Action): TraverserState {
  const before = state as State;
  const cache = reduceCache(before.cache, action as InternalAction);
  const cached = cache === before.cache ? before : patched(before, { cache });
  return reduceTargets(cached, action as InternalAction);
}
