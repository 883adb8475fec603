import { Store } from '@ngrx/store';
import {
  combineLatest,
  defer,
  distinctUntilChanged,
  filter,
  from,
  map,
  Observable,
  of,
  switchMap,
} from 'rxjs';
import { AnyContext } from '../actions/target';
import { ancestorPaths } from '../address/address';
import { parseAddress } from '../address/parse';
import { contextOf, Entry } from '../reducers/entry';
import { isForbiddenEntry, isSameList } from '../selectors/cache-selectors';
import { getContext } from '../selectors/page-selectors';
import { CacheReader, readerOf } from '../store/injector-of-store';

/** The page's context, or `{}` while there is none. */
export function TraverserContext<T = AnyContext>(store: Store): Observable<T> {
  return store.select(getContext);
}

/**
 * The context at an address: loaded if it is missing, and emitted again when it changes. A relative
 * address follows the navigation. On a failure it stays silent and open.
 *
 * @example
 * siblings$ = TraverseTo<Folder>(this.store, '..').pipe(map((parent) => parent.items));
 */
export function TraverseTo<T = AnyContext>(store: Store, path: string): Observable<T> {
  return contextAt<T>(store, path).pipe(
    filter((context): context is T => context !== undefined),
    distinctUntilChanged(),
  );
}

/** The context above the page, and `undefined` while it loads. */
export function TraverseToParent<T = AnyContext>(store: Store): Observable<T | undefined> {
  return contextAt<T>(store, '..').pipe(distinctUntilChanged());
}

/** The contexts from the first segment down to an address. One that fails is left out. */
export function TraverseToAncestors<T = AnyContext>(store: Store, path: string): Observable<T[]> {
  return withReader(store, (reader) =>
    reader.follow(path).pipe(
      map((address) => (address.error ? '/' : address.path)),
      distinctUntilChanged(),
      switchMap((last) => {
        const reads = ancestorPaths(last).map((ancestor) => reader.read(parseAddress(ancestor)));
        return reads.length ? combineLatest(reads) : of([]);
      }),
    ),
  ).pipe(
    filter((entries) => entries.every(isSettled)),
    map((entries) => entries.filter((entry) => !isForbiddenEntry(entry)).map(contextOf)),
    map((contexts) => contexts.filter((context): context is T => context !== undefined)),
    distinctUntilChanged<T[]>(isSameList),
  );
}

function contextAt<T>(store: Store, path: string): Observable<T | undefined> {
  return withReader(store, (reader) =>
    reader.follow(path).pipe(switchMap((address) => reader.read(address))),
  ).pipe(map((entry) => contextOf(entry) as T | undefined));
}

function isSettled(entry: Entry | undefined): boolean {
  return contextOf(entry) !== undefined || (!!entry?.error && !entry.loading);
}

/** Runs `read` with the store's reader, on subscription. */
export function withReader<T>(
  store: Store,
  read: (reader: CacheReader) => Observable<T>,
): Observable<T> {
  return defer(() => {
    const reader = readerOf(store);
    return reader instanceof Promise ? from(reader).pipe(switchMap(read)) : read(reader);
  });
}
