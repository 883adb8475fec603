import { Injector } from '@angular/core';
import { Store } from '@ngrx/store';
import {
  combineLatest,
  defer,
  distinctUntilChanged,
  filter,
  from,
  map,
  merge,
  Observable,
  of,
  switchMap,
} from 'rxjs';
import { AnyContext } from '../actions/target';
import { Address, ancestorPaths } from '../address/address';
import { parseAddress } from '../address/parse';
import { contextOf, Entry } from '../reducers/entry';
import { isForbiddenEntry, isSameList } from '../selectors/cache-selectors';
import { getContext } from '../selectors/page-selectors';
import { failure } from '../errors/failure';
import { TraverserCache } from '../loading/traverser-cache';
import { Addresses, parseOnceBased } from '../mounts/addresses';
import { injectorOfStore } from '../store/injector-of-store';
import { Regions } from '../views/regions';
import { whileShown } from './view-shown';

/** The page's context, or `{}` while there is none. */
export function TraverserContext<T = AnyContext>(store: Store): Observable<T> {
  return whileShown(store.select(getContext)).pipe(distinctUntilChanged());
}

/**
 * The context at an address: loaded if it is missing, and emitted again when it changes. A relative
 * address follows the navigation. If the load fails, it emits nothing and does not error.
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
  return withInjector(store, (injector) =>
    follow(injector, path).pipe(
      map((address) => (address.error ? '/' : address.path)),
      distinctUntilChanged(),
      switchMap((last) => {
        const reads = ancestorPaths(last).map((ancestor) =>
          injector.get(TraverserCache).read(parseAddress(ancestor)),
        );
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
  return withInjector(store, (injector) =>
    follow(injector, path).pipe(switchMap((address) => injector.get(TraverserCache).read(address))),
  ).pipe(map((entry) => contextOf(entry) as T | undefined));
}

function isSettled(entry: Entry | undefined): boolean {
  return contextOf(entry) !== undefined || (!!entry?.error && !entry.loading);
}

/** Emits the parsed address, and again whenever a navigation changes its key. */
function follow(injector: Injector, text: string): Observable<Address> {
  const addresses = injector.get(Addresses);
  const absolute = parseOnceBased(addresses, text, () => null);
  if (absolute) return of(absolute);

  const { page } = injector.get(Regions);
  // Listening comes first, because the subscriber may navigate as soon as it gets a value.
  return merge(page.changes, of(page.current)).pipe(
    map(({ address }) => address),
    distinctUntilChanged(),
    map((base) => parseOnceBased(addresses, text, () => base)),
    filter((address) => !!address),
    distinctUntilChanged((a, b) => a.key === b.key),
  );
}

/** Runs `read` on subscription, with the injector of the application that the store belongs to. */
export function withInjector<T>(
  store: Store,
  read: (injector: Injector) => Observable<T>,
): Observable<T> {
  const readNow = (): Observable<T> => {
    const injector = injectorOfStore.get(store);
    if (injector) return read(injector);
    throw failure(
      5,
      ngDevMode && 'This store has no traverser. Add provideTraverser(), and pass inject(Store).',
    );
  };
  // An effect that is provided before the library subscribes before the library has started.
  return whileShown(
    defer(() =>
      injectorOfStore.has(store) ? readNow() : from(Promise.resolve()).pipe(switchMap(readNow)),
    ),
  );
}
