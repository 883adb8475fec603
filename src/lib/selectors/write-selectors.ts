import { createSelector, createSelectorFactory, defaultMemoize } from '@ngrx/store';
import { FailedWrite, PendingWrite } from '../actions/internal-write-actions';
import { Address } from '../address/address';
import { addressOfWrite, isWriteTo, namesPage, writeFilter } from '../address/write-address';
import { readEntry } from './read-entry';
import { addressAt, entryFor, isSameList } from './cache-selectors';
import { Entry } from '../reducers/entry';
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
  const plain = entryFor(path);
  const entryOf = (root: object): Entry | undefined => {
    const { page, cache } = stateOf(root);
    if (!namesPage(path, page) || !page.query) return plain(root);
    return readEntry(cache, addressOfWrite(page)) ?? readEntry(cache, page);
  };
  return createSelector(entryOf, (entry) => entry?.headers?.['etag']);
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
    (root: object) => address?.(root),
    (root: object) => stateOf(root).page,
    (root: object) => stateOf(root).variant,
    (
      writes: readonly PendingWrite[] = [],
      linked: Address | undefined,
      page: Address | null,
      variant: string | undefined,
    ) => {
      const at = path !== undefined && linked && writeFilter(path, linked, page);
      return writes.filter(
        (write) =>
          write.variant === variant &&
          'error' in write === haveFailed &&
          (!at || isWriteTo(write, at)),
      );
    },
  );
}
