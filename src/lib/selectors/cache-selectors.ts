import { createSelector, defaultMemoize, MemoizedSelectorWithProps } from '@ngrx/store';
import { AnyContext } from '../actions/target';
import { makeAbsolute } from '../address/absolute';
import { Address, ancestorPaths, ROOT, withViewKey } from '../address/address';
import { parseAddress } from '../address/parse';
import { isRefusal } from '../errors/traverse-error';
import { CacheTree, entriesOf, entryAt, subtreeAt } from '../reducers/cache-tree';
import { contextOf, Entry } from '../reducers/entry';
import { rowsOf } from '../reducers/table';
import { stateOf } from '../reducers/state';
import { Selector } from './page-selectors';
import { readEntry, ResourceStatus, statusOf } from './read-entry';

/** Stands in for a context that is not in the cache. */
export class Missing {
  constructor(readonly path: string) {}
}

/** A line of `getCacheEntries`. */
export interface CacheEntry {
  readonly key: string;
  readonly status: ResourceStatus;
  readonly loadedAt: number | undefined;
}

/** Makes a selector of the context at a path, which gives a `Missing` where none is cached. */
export function getObjectByPath(path: string): Selector<AnyContext> {
  const missing = createSelector(addressAt(path), ({ key }) => new Missing(key || path));
  return createSelector(entryFor(path), missing, (entry, none) =>
    contextOf(entry) === undefined ? none : contextOf(entry),
  );
}

/** The context above the page, or a `Missing`. */
export const getParent: Selector<AnyContext> = /* @__PURE__ */ getObjectByPath('..');

/** Makes a selector of how a key stands. */
export function getStatus(path: string): Selector<ResourceStatus> {
  return createSelector(entryFor(path), statusOf);
}

/** Makes a selector of when a key was last loaded. Its age is `Date.now()` less that. */
export function getLoadedAt(path: string): Selector<number | undefined> {
  return createSelector(entryFor(path), (entry) => entry?.loadedAt);
}

type PathProps = string | { path: string };

/**
 * The contexts from the first segment down to `path`, without the root and the forbidden ones. One
 * that is not cached is a `Missing`.
 */
export const getAncestors: MemoizedSelectorWithProps<object, PathProps, AnyContext[]> =
  /* @__PURE__ */ createSelector(
    (root: object, props: PathProps) =>
      resolve(typeof props === 'string' ? props : props.path, pageOf(root)),
    cacheOf,
    /* @__PURE__ */ stableList(({ key, path }: Address, cache: CacheTree) =>
      ancestorPaths(key ? path : '/').flatMap((ancestor) => {
        const entry = readEntry(cache, parseAddress(ancestor));
        const context = contextOf(entry);
        return isForbiddenEntry(entry)
          ? []
          : [context === undefined ? new Missing(ancestor) : context];
      }),
    ),
  );

/** The cached contexts one level below the page, in the order of their keys. */
export const getContextChildren: Selector<AnyContext[]> = /* @__PURE__ */ createSelector(
  (root: object) => subtreeAt(cacheOf(root), stateOf(root).page?.path ?? '')?.children ?? null,
  /* @__PURE__ */ stableList((children: CacheTree['children']) =>
    rowsOf(children)
      .flatMap(({ entry }) => (entry && !entry.movedTo ? [entry] : []))
      .sort(byKey)
      .map(contextOf)
      .filter((context) => context !== undefined),
  ),
);

/** Every key in the cache, in order. It reads the whole cache, so it suits a debugging panel. */
export const getCacheEntries: Selector<CacheEntry[]> = /* @__PURE__ */ createSelector(
  cacheOf,
  (cache) =>
    entriesOf(cache)
      .sort(byKey)
      .map((entry) => ({ key: entry.key, status: statusOf(entry), loadedAt: entry.loadedAt })),
);

export function isForbiddenEntry(entry: Entry | undefined): boolean {
  return isRefusal(entry?.error) || !!(contextOf(entry) as AnyContext)?.isForbidden;
}

/** Makes a selector of the address that a path means on the page on show. */
export function addressAt(path: string): (root: object) => Address {
  return createSelector(pageOf, (page) => resolve(path, page));
}

/** Makes a selector of the entry that a path leads to. */
export function entryFor(path: string): (root: object) => Entry | undefined {
  return createSelector(cacheOf, addressAt(path), (cache, address) => {
    // A selector cannot ask whether the mount keeps views apart, but the cache shows it.
    const ofView = withViewKey(address, address.viewPath);
    return readEntry(cache, entryAt(cache, ofView.key) ? ofView : address);
  });
}

function resolve(path: string, page: Address): Address {
  return parseAddress(makeAbsolute(path.trim(), () => page));
}

function pageOf(root: object): Address {
  return stateOf(root).page ?? ROOT;
}

function cacheOf(root: object): CacheTree {
  return stateOf(root).cache;
}

function byKey(a: Entry, b: Entry): number {
  return a.key < b.key ? -1 : 1;
}

export function isSameList(a: readonly unknown[] | null, b: readonly unknown[]): boolean {
  const isSame = (x: unknown, y: unknown): boolean =>
    x === y || (x instanceof Missing && y instanceof Missing && x.path === y.path);
  return a?.length === b.length && a.every((item, index) => isSame(item, b[index]));
}

/** Memoises a function so that it gives the same list for as long as the items are the same. */
function stableList<A extends unknown[]>(
  list: (...args: A) => unknown[],
): (...args: A) => unknown[] {
  return defaultMemoize(list, undefined, isSameList).memoized;
}
