import { Address } from '../address/address';
import { parseAddress } from '../address/parse';
import { MAX_REDIRECTS, TraverseError, tooManyRedirects } from '../errors/traverse-error';
import { CacheTree, entryAt } from '../reducers/cache-tree';
import { contextOf, Entry } from '../reducers/entry';

/**
 * How a key stands, in the words of Angular's `resource`. `loading` has no context yet; `reloading`
 * has one. After a failed refresh the status is `error`, and the old context may still be there.
 */
export type ResourceStatus = 'idle' | 'loading' | 'reloading' | 'resolved' | 'error';

/** The entry that an address leads to, past any redirects. A bad address gives its error. */
export function readEntry(cache: CacheTree, address: Address): Entry | undefined {
  if (address.error) return failedEntry(address.error);
  let entry = entryAt(cache, address.key);
  for (let hops = 0; entry?.movedTo && !entry.error; hops++) {
    if (hops === MAX_REDIRECTS) return failedEntry(tooManyRedirects(address.path));
    entry = entryAt(cache, parseAddress(entry.movedTo).key);
  }
  return entry;
}

export function failedEntry(error: TraverseError): Entry {
  return { key: '', error };
}

export function statusOf(entry: Entry | undefined): ResourceStatus {
  const hasContext = contextOf(entry) !== undefined;
  if (entry?.loading) return hasContext ? 'reloading' : 'loading';
  if (entry?.error) return 'error';
  return hasContext ? 'resolved' : 'idle';
}
