import { Action, ActionReducer } from '@ngrx/store';
import { ERASED, InternalAction } from '../actions/internal-actions';
import {
  PendingWrite,
  WRITE_ACCEPTED,
  WRITE_FAILED,
  WRITE_QUEUED,
  WRITES_DISMISSED,
} from '../actions/internal-write-actions';
import { State } from '../reducers/state';
import { covers } from './fields';
import { absorb, layOver } from './layers';

/** Extends the library's reducer with the list of writes, and the layer that the saves make. */
export function reducingWrites(reducer: ActionReducer<State>): ActionReducer<State> {
  return (before: State | undefined, action: Action) => {
    const after = reduceWrites(reducer(before, action), action as InternalAction);
    if (!before || (after.cache === before.cache && after.writes === before.writes)) return after;
    const cache = layOver(before, after);
    return cache === after.cache ? after : { ...after, cache };
  };
}

function reduceWrites(state: State, action: InternalAction): State {
  const { writes = [] } = state;
  const without = (isGone: (write: PendingWrite) => boolean): PendingWrite[] =>
    writes.filter((write) => !isGone(write));

  switch (action.type) {
    case WRITE_QUEUED:
      return { ...state, writes: [...without(isRetriedBy(action.write)), action.write] };
    case WRITE_ACCEPTED: {
      const write = writes.find(({ id }) => id === action.id);
      if (!write) return state;
      const { saved } = action;
      return {
        ...state,
        // Of two creates that were under way together, neither is a retry of the other.
        writes: without((each) => each === write || (!!saved && isRetriedBy(write)(each))),
        cache: saved ? absorb(state.cache, write, saved) : state.cache,
      };
    }
    case WRITE_FAILED: {
      const { id, error } = action;
      return {
        ...state,
        writes: writes.map((each) => (each.id === id ? { ...each, error } : each)),
      };
    }
    case WRITES_DISMISSED: {
      const isMeant = ({ path, id }: PendingWrite): boolean =>
        path === action.path && id === (action.id ?? id);
      return { ...state, writes: without((each) => 'error' in each && isMeant(each)) };
    }
    case ERASED:
      return writes.length ? { ...state, writes: [] } : state;
    default:
      return state;
  }
}

/** A failed write is kept until another sets all of its fields. */
function isRetriedBy({ kind, path, changes }: PendingWrite): (write: PendingWrite) => boolean {
  return (write) =>
    'error' in write &&
    write.kind === kind &&
    write.path === path &&
    covers(changes, write.changes);
}
