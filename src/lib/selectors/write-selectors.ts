import { createSelector, createSelectorFactory, defaultMemoize } from '@ngrx/store';
import { FailedWrite, PendingWrite } from '../actions/internal-write-actions';
import { addressAt, entryFor, isSameList } from './cache-selectors';
import { stateOf } from '../reducers/state';
import { Selector } from './page-selectors';

/** Makes a selector of the writes to a path that await their answer, or of all, oldest first. */
export function getPendingWrites(path?: string): Selector<readonly PendingWrite[]> {
  return writesAt(path, false);
}

/** Makes a selector of the failed writes to a path, or of all, oldest first. */
export function getFailedWrites(path?: string): Selector<readonly FailedWrite[]> {
  return writesAt(path, true);
}

/** Makes a selector of a path's ETag. A form keeps it when it opens, and saves with it. */
export function getETag(path: string): Selector<string | undefined> {
  return createSelector(entryFor(path), (entry) => entry?.headers?.['etag']);
}

function writesAt<T extends PendingWrite>(
  path: string | undefined,
  haveFailed: boolean,
): Selector<readonly T[]> {
  const address = path === undefined ? undefined : addressAt(path);
  return createSelectorFactory<object, readonly T[]>((project) =>
    defaultMemoize(project, undefined, isSameList),
  )(
    (root: object) => stateOf(root).writes,
    (root: object) => address?.(root).path,
    (writes: readonly PendingWrite[] = [], at?: string) =>
      writes.filter((write) => 'error' in write === haveFailed && (!address || write.path === at)),
  );
}
