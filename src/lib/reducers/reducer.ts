import { Action } from '@ngrx/store';
import { InternalAction, STATE_REPLACED } from '../actions/internal-actions';
import { keysChangedBy, reduceCache } from './cache-reducer';
import { reduceRegions } from './regions-reducer';
import { START, State, TraverserState } from './state';

type WritesReducer = (state: State, action: InternalAction, before: State) => State;

let reduceWrites: WritesReducer | undefined;

/**
 * Adds the reducer of writes, which is in the bundle only if a Writer is. It is set here and not in
 * an injector because applications may register `reducer` themselves.
 */
export function useWritesReducer(given: WritesReducer): void {
  reduceWrites = given;
}

/** The library's reducer. It registers itself; an application need not. */
export function reducer(state: TraverserState = START, given: Action): TraverserState {
  const action = given as InternalAction;
  const before = (state as State)?.format === 2 ? (state as State) : START;
  const cache = reduceCache(before.cache, action);
  const regions = reduceRegions(before, action, cache);
  const isReplaced = action.type === STATE_REPLACED;

  let after = before;
  if (regions || cache !== before.cache || isReplaced) {
    const revision = isReplaced ? action.revision : before.revision + 1;
    after = Object.assign({}, before, regions, {
      cache,
      revision,
      changedKeys: keysChangedBy(action),
    });
  }
  return reduceWrites?.(after, action, before) ?? after;
}
