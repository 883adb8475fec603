import { createSelector, createSelectorFactory, defaultMemoize } from '@ngrx/store';
import { FailedWrite, PendingWrite } from '../actions/internal-write-actions';
import { addressAt, isSameList } from './cache-selectors';
import { stateOf } from './page-selectors';
import { readEntry } from './read-entry';

/** Makes a selector of the writes to a path that await their answer, or of all, oldest first. */
export function getPendingWrites(path?: string): (root: object) => readonly PendingWrite[] {
  return writesAt(path, false);
}

/** Makes a selector of the failed writes to a path, or of all, oldest first. */
export function getFailedWrites(path?: string): (root: object) => readonly FailedWrite[] {
  return writesAt(path, true) as (root: object) => readonly FailedWrite[];
}

/** Makes a selector of a path's ETag. A form keeps it when it opens, and saves with it. */
export function getETag(path: string): (root: object) => string | undefined {
  return createSelector(
    (root: object) => stateOf(root).cache,
    addressAt(path),
    (cache, address) => readEntry(cache, address)?.headers?.['etag'],
  );
}

function writesAt(
  path: string | undefined,
  haveFailed: boolean,
): (root: object) => readonly PendingWrite[] {
  const address = path === undefined ? undefined : addressAt(path);
  return createSelectorFactory<object, readonly PendingWrite[]>((project) =>
    defaultMemoize(project, undefined, isSameList),
  )(
    (root: object) => stateOf(root).writes,
    (root: object) => address?.(root).path,
    (writes: readonly PendingWrite[] = [], at?: string) =>
      writes.filter((write) => 'error' in write === haveFailed && (!address || write.path === at)),
  );
}
