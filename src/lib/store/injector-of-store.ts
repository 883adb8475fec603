import { Injector } from '@angular/core';
import { Observable } from 'rxjs';
import { Address } from '../address/address';
import { failure } from '../errors/failure';
import { Entry } from '../reducers/entry';

/** What a function that is given only the store needs of the loader. */
export interface CacheReader {
  readonly injector: Injector;
  /** The address that text means, and again whenever a navigation changes its key. */
  follow(text: string): Observable<Address>;
  /** The entry that an address leads to, kept and loaded for as long as it is subscribed to. */
  read(address: Address): Observable<Entry | undefined>;
}

// By store, since a server runs many applications at once.
export const readers = /* @__PURE__ */ new WeakMap<object, CacheReader>();

/** An effect that is provided before the library subscribes before it starts, hence the promise. */
export function readerOf(store: object): CacheReader | Promise<CacheReader> {
  return (
    readers.get(store) ??
    Promise.resolve().then(() => {
      const reader = readers.get(store);
      if (reader) return reader;
      throw failure(
        5,
        'This store has no traverser. Add provideTraverser(), and pass inject(Store).',
      );
    })
  );
}
