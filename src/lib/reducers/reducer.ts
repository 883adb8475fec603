import { Action } from '@ngrx/store';
import { InternalAction, STATE_REPLACED } from '../actions/internal-actions';
import { keysChangedBy, reduceCache } from './cache-reducer';
import { reduceRegions } from './regions-reducer';
import { START, State, TraverserState } from './state';

/** @param before the state before the action, which the earlier reducers may have changed since */
type FeatureReducer = (state: State, action: InternalAction, before: State) => State;

const featureReducers: FeatureReducer[] = [];

/**
 * Adds the reducer of a feature, such as writes, which is in the bundle only if that feature is. It
 * is added here and not in an injector because applications may register `reducer` themselves.
 */
export function addReducer(given: FeatureReducer, isFirst = false): void {
  if (!featureReducers.includes(given)) featureReducers[isFirst ? 'unshift' : 'push'](given);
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
  for (const reduce of featureReducers) after = reduce(after, action, before);
  return after;
}
