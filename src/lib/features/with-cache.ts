import { inject } from '@angular/core';
import { AnyContext } from '../actions/target';
import { checkAmount } from '../errors/check-amount';
import { failure } from '../errors/failure';
import { Entry } from '../reducers/entry';
import { LIFETIME_POLICIES, LifetimePolicy } from '../loading/freshness';
import { MAX_ENTRIES } from '../loading/readers';
import { TraversalStore } from '../store/traversal-store';
import { feature, TraverserFeature } from './feature';

type MaxAgeFn = (key: string, context: AnyContext) => number | undefined;

/** How long contexts are trusted, and how many are kept. */
export interface CacheOptions {
  /** For how many milliseconds a context needs no request. Left out, every navigation makes one. */
  readonly maxAge?: number | MaxAgeFn;
  /**
   * For how many milliseconds past `maxAge` a page is still shown at once, and refreshed in place.
   * `true` sets no limit.
   */
  readonly staleWhileRevalidate?: number | boolean;
  /** How many keys without readers are kept; 5,000 by default. */
  readonly maxEntries?: number;
}

/**
 * Lets navigations use the cache, and bounds it.
 *
 * @example
 * withCache({ maxAge: 60_000, staleWhileRevalidate: true })
 */
export function withCache({
  maxAge,
  staleWhileRevalidate,
  maxEntries,
}: CacheOptions = {}): TraverserFeature {
  const grace = staleWhileRevalidate === true ? Infinity : staleWhileRevalidate || 0;
  if (typeof maxAge !== 'function') checkAmount('maxAge', maxAge);
  if (typeof staleWhileRevalidate !== 'boolean')
    checkAmount('staleWhileRevalidate', staleWhileRevalidate);
  checkAmount('maxEntries', maxEntries);

  const createPolicy = (): LifetimePolicy => {
    const maxAgeOf = typeof maxAge === 'function' ? injectMaxAgeOf(maxAge) : () => maxAge;
    return {
      rank: 0,
      lifetimeOf: (entry) => ({
        maxAge: maxAgeOf(entry) ?? (grace ? 0 : undefined),
        staleWhileRevalidate: grace,
      }),
    };
  };
  return feature(
    { provide: LIFETIME_POLICIES, multi: true, useFactory: createPolicy },
    maxEntries === undefined ? [] : { provide: MAX_ENTRIES, useValue: maxEntries },
  );
}

/** If the function fails, the error is reported and the key is loaded again, so the page still shows. */
function injectMaxAgeOf(maxAge: MaxAgeFn): (entry: Entry) => number | undefined {
  const store = inject(TraversalStore);
  return ({ key, context, movedTo }) => {
    // A redirect has no context to pass to the function, so it gets no `maxAge`.
    if (movedTo) return undefined;
    try {
      const age: unknown = maxAge(key, context);
      if (age === undefined || (typeof age === 'number' && !Number.isNaN(age))) return age;
      throw failure(
        100,
        ngDevMode && `maxAge gave ${String(age)} for ${key}. Give a number, or undefined.`,
      );
    } catch (error) {
      store.report(error);
      return 0;
    }
  };
}
