import { effect, inject, Injectable, linkedSignal, Signal, WritableSignal } from '@angular/core';
import { ɵEntryNames as EntryNames } from 'ngrx-traverser';
import { Address, injectRegionAddress } from 'ngrx-traverser/extend';

/** Browsers keep 50 to 100 history entries a tab. */
const MAX_LISTS = 200;

/** The number of pages of each list that has more than one, by history entry and first key. */
@Injectable({ providedIn: 'root' })
class PageCounts {
  readonly counts = new Map<string, number>();
}

/**
 * How many pages of a list are asked for. The count belongs to the history entry, so the list comes
 * back whole after Back, and after a reset has destroyed its view.
 */
export function injectPageCount(first: Signal<Address | undefined>): WritableSignal<number> {
  const region = injectRegionAddress();
  const entries = inject(EntryNames);
  const { counts } = inject(PageCounts);
  const nameOf = (address?: Address): string => `${entries.ofPage()} ${address?.key}`;
  const count = linkedSignal({
    source: first,
    computation: (address) => counts.get(nameOf(address)) ?? 1,
  });
  effect(() => {
    // The list may stay while its view goes on to another entry, as for a fragment.
    region();
    const name = nameOf(first());
    if (count() === 1) return;
    counts.delete(name);
    counts.set(name, count());
    const [oldest] = counts.keys();
    if (counts.size > MAX_LISTS) counts.delete(oldest);
  });
  return count;
}
