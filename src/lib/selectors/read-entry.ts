import { Address } from '../address/address';
import { followRedirects, redirectOf } from './follow-redirects';
import { CacheTree, entryAt } from '../reducers/cache-tree';
import { contextOf, Entry } from '../reducers/entry';

/**
 * How a key stands, in the words of Angular's `resource`. `loading` has no context yet; `reloading`
 * has one. After a failed refresh the status is `error`, and the old context may still be there.
 */
export type ResourceStatus = 'idle' | 'loading' | 'reloading' | 'resolved' | 'error';

/** The address that the cached redirects lead to. */
export function finalAddress(cache: CacheTree, start: Address): Address {
  return followRedirects(start, (address) => redirectOf(entryAt(cache, address.key), address));
}

/** The entry that an address leads to, past any redirects. */
export function readEntry(cache: CacheTree, address: Address): Entry | undefined {
  return entryOf(cache, finalAddress(cache, address));
}

/** The entry of the address itself. An address without a key gives an entry with its error. */
export function entryOf(cache: CacheTree, { key, error }: Address): Entry | undefined {
  return key ? entryAt(cache, key) : { key, error };
}

/** The status of an entry, as `injectResource` and `getStatus` report it. */
export function statusOf(entry: Entry | undefined): ResourceStatus {
  const hasContext = contextOf(entry) !== undefined;
  if (entry?.loading) return hasContext ? 'reloading' : 'loading';
  if (entry?.error) return 'error';
  return hasContext ? 'resolved' : 'idle';
}
