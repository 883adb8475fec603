import { ERASED, InternalAction, STATE_REPLACED } from '../actions/internal-actions';
import {
  FailedWrite,
  PendingWrite,
  WRITE_ACCEPTED,
  WRITE_FAILED,
  WRITE_QUEUED,
  WRITE_WITHDRAWN,
  WRITES_DISMISSED,
} from '../actions/internal-write-actions';
import { addressOfWrite, isWriteTo } from '../address/write-address';
import { changeEntry } from '../reducers/cache-tree';
import { nextState, State } from '../reducers/state';
import { covers, outlineOf } from './fields';
import { absorb, entriesAt, layOver } from './layers';

/** Keeps the list of writes, and lays the pending saves over the cache. It runs after the main reducer. */
export function reduceWrites(state: State, action: InternalAction, before: State): State {
  const after = reduceList(state, action);
  if (after === state && (after === before || !(before.writes?.length || after.writes?.length)))
    return after;
  const cache = layOver(before, after);
  if (after === state && cache === after.cache) return after;
  return nextState(before, state, { writes: after.writes, cache });
}

function reduceList(state: State, action: InternalAction): State {
  const { writes = [] } = state;
  const without = (isGone: (write: PendingWrite) => boolean): PendingWrite[] =>
    writes.filter((write) => !isGone(write));

  switch (action.type) {
    case WRITE_QUEUED: {
      const { write } = action;
      // A write that waits is queued again when its resource moves, and keeps its place.
      if (writes.some(({ id }) => id === write.id))
        return { ...state, writes: writes.map((each) => (each.id === write.id ? write : each)) };
      return { ...state, writes: [...without(isRetriedBy(write)), write] };
    }
    case WRITE_ACCEPTED: {
      const listed = writes.find(({ id }) => id === action.write.id);
      const write = listed ?? (action.isForeign && action.write);
      if (!write) return state;
      const { saved } = action;
      return {
        ...state,
        // Of two creates that were under way together, neither is a retry of the other.
        writes: without(
          (each) => each === write || (!!saved && !!listed && isRetriedBy(write)(each)),
        ),
        cache:
          saved && write.variant === state.variant
            ? absorb(state.cache, write, saved)
            : state.cache,
      };
    }
    case WRITE_FAILED: {
      const { id, error } = action;
      const failed = writes.map((each) => (each.id === id ? { ...each, error } : each));
      return { ...state, writes: failed.filter(isWorthListing) };
    }
    case WRITE_WITHDRAWN:
      return { ...state, writes: without(({ id }) => id === action.id) };
    case WRITES_DISMISSED: {
      const isMeant = (write: PendingWrite): boolean =>
        write.variant === state.variant &&
        isWriteTo(write, action) &&
        write.id === (action.id ?? write.id);
      return { ...state, writes: without((each) => 'error' in each && isMeant(each)) };
    }
    case ERASED:
      return writes.length ? { ...state, writes: [] } : state;
    case STATE_REPLACED:
      return writes.length ? failPending(action.isReset ? { ...state, writes: [] } : state) : state;
    default:
      return state;
  }
}

/** Nothing is sending the writes that a replaced state lists as pending. */
function failPending(state: State): State {
  let { cache } = state;
  const unstored = state.writes?.filter(({ storedAs }) => !storedAs);
  const writes = unstored?.map((write) => {
    if ('error' in write) return write;
    const { path } = write;
    for (const entry of entriesAt(cache, path)) {
      cache = changeEntry(cache, entry.key, () => ({ ...entry, isCleaned: true, needsLoad: true }));
    }
    const message = `The write to ${path} was interrupted. It may or may not have been carried out.`;
    return { ...write, error: { kind: 'unknown', path, message } };
  });
  return { ...state, cache, writes: writes?.filter(isWorthListing) };
}

/** A failed call cannot be tried again without its body, and nobody wants an aborted upload back. */
function isWorthListing(write: PendingWrite): boolean {
  const { kind, error } = write as Partial<FailedWrite>;
  return !error || (kind !== 'call' && !(kind === 'upload' && error.kind === 'aborted'));
}

/** A failed write is kept until another sets all of its fields, and a stored one until it is dismissed. */
function isRetriedBy(later: PendingWrite): (write: PendingWrite) => boolean {
  return (write) =>
    'error' in write &&
    !write.storedAs &&
    write.kind === later.kind &&
    write.variant === later.variant &&
    write.file?.name === later.file?.name &&
    addressOfWrite(write).key === addressOfWrite(later).key &&
    covers(outlineOf(later), write.changes);
}
