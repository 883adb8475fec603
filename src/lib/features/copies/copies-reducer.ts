import { COPIED, InternalAction } from '../../actions/internal-actions';
import { changeEntry } from '../../reducers/cache-tree';
import { patched } from '../../reducers/patched';
import { nextState, State } from '../../reducers/state';

/** Runs before the reducer of writes, which lays a key's own pending saves over the result. */
export function reduceCopies(state: State, action: InternalAction, before: State): State {
  if (action.type !== COPIED) return state;
  const cache = action.changes.reduce(
    (next, { key, base, context, copied }) =>
      changeEntry(next, key, (entry) =>
        entry && entry.context === base
          ? patched(entry, {
              context,
              copied,
              shown: copied,
              // The browser's HTTP cache has the old copies.
              isWritten: entry.isWritten || context !== base,
            })
          : entry,
      ),
    state.cache,
  );
  return cache === state.cache ? state : nextState(before, state, { cache });
}
