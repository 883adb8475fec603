import { inject } from '@angular/core';
import { LOADED, MERGED, Stored, STORED } from '../../actions/internal-actions';
import { WRITE_ACCEPTED, WRITE_MOVED } from '../../actions/internal-write-actions';
import { cutPrefix } from '../../address/address';
import { hasSameIds } from '../../address/write-address';
import { AnyAction, TraversalStore } from '../../store/traversal-store';
import { shownKey } from '../../writing/layers';
import { injectRelocation } from '../../writing/moved-pages';
import { parseHttpDate } from '../http-time';
import { CopyEvent } from './copy-ages';
import { addressOfKey, CopyFinder } from './find-copies';

/**
 * Gives the function that tells what an action, which has been reduced, means for copies.
 *
 * `time` is that of the action's data.
 */
export function injectCopyEvents(
  finder: CopyFinder,
): (action: AnyAction, time: number) => CopyEvent[] {
  const store = inject(TraversalStore);
  const relocation = injectRelocation();

  /** Under another query or view, a path may answer with something else, such as a search. */
  const isResource = (key: string): boolean => key === finder.resourceOf(addressOfKey(key));

  function loaded({ key, headers, movedTo, isWritten }: Stored, time: number): CopyEvent[] {
    // The old context that stands in after a move is no news.
    if (movedTo || isWritten || !isResource(key)) return [];
    const news = { fields: store.entry(key)?.context };
    return [{ kind: 'changed', resource: key, time, news, date: parseHttpDate(headers?.['date']) }];
  }

  return (action, time) => {
    if (action.type === LOADED || action.type === STORED)
      return action.entries.flatMap((each) => loaded(each, time));
    if (action.type === MERGED) {
      return action.updates
        .filter(({ key }) => isResource(key))
        .map(({ key, changes }) => ({
          kind: 'changed',
          resource: key,
          time,
          news: { fields: changes },
        }));
    }
    if (action.type !== WRITE_ACCEPTED && action.type !== WRITE_MOVED) return [];
    const { write } = action;
    if (action.type === WRITE_MOVED) {
      const relocate = relocation(write, action.to);
      return [{ kind: 'moved', resource: write.path, time, relocate: (key) => relocate(key)?.key }];
    }
    if (write.kind === 'delete') {
      const covers = (key: string): boolean =>
        !!cutPrefix(key, write.path) && hasSameIds(write, key);
      return [{ kind: 'deleted', resource: write.path, time, covers }];
    }
    if (!action.saved || write.variant !== store.state.variant) return [];
    const resource = finder.resourceOf(addressOfKey(shownKey(store.state.cache, write)));
    const news = { fields: action.saved.context ?? write.changes, replace: write.replace };
    return [{ kind: 'changed', resource, time, news }];
  };
}
