import { inject } from '@angular/core';
import { Address, viewSuffix } from '../address/address';
import { parseAddress } from '../address/parse';
import { entriesOf } from '../reducers/cache-tree';
import { Entry } from '../reducers/entry';
import { addressIn } from '../reducers/state';
import { TraversalStore } from '../store/traversal-store';
import { Freshness, Verdict } from './freshness';
import { Readers } from './readers';

/** What the devtools show of one key in one variant. */
export interface CachedKey {
  readonly entry: Entry;
  /** The values of `withVariant`, as a JSON array. */
  readonly variant?: string;
  /** False for a key that is kept for another variant. */
  readonly isCurrent: boolean;
  readonly readers: number;
  /** `page` and the names of the tiles, for those that show it. */
  readonly regions: readonly string[];
  // These two cost more, so they are worked out only for the rows on show.
  address(): Address;
  freshness(): Verdict | undefined;
}

/** Gives the function that lists the keys of every variant. It is no reader, and loads nothing. */
export function injectCachedKeys(): () => CachedKey[] {
  const store = inject(TraversalStore);
  const readers = inject(Readers);
  const freshness = inject(Freshness);

  function describe(entry: Entry, variant: string | undefined, isCurrent: boolean): CachedKey {
    const { key } = entry;
    const regions = isCurrent ? [undefined, ...store.state.tiles.map(({ name }) => name)] : [];
    return {
      entry,
      variant,
      isCurrent,
      readers: (isCurrent && readers.byKey.get(key)?.size) || 0,
      regions: regions
        .filter((tile) => addressIn(store.state, tile)?.key === key)
        .map((tile) => tile ?? 'page'),
      address: () => addressOfKey(key),
      freshness: () => (isCurrent ? freshness.of(addressOfKey(key)) : undefined),
    };
  }

  return () => {
    const { cache, variant, otherVariants = [] } = store.state;
    return [{ cache, variant }, ...otherVariants].flatMap((each, index) =>
      entriesOf(each.cache)
        // A key with `#` serves one call of `Traverser.resolve`, and is not cached.
        .filter(({ key }) => !key.includes('#'))
        .map((entry) => describe(entry, each.variant, index === 0)),
    );
  };
}

function addressOfKey(key: string): Address {
  const suffix = viewSuffix(key);
  const plain = parseAddress(key.slice(0, key.length - suffix.length));
  return { ...plain, key, viewPath: suffix.slice('?@@'.length) };
}
