import { effect, inject, Injectable, linkedSignal, Signal, WritableSignal } from '@angular/core';
import { Address, TraverserPage } from 'ngrx-traverser/extend';
import { CachedLinks } from './cached-links';

/**
 * Page counts, by the page's address object and the list's key. A navigation makes a new object,
 * and so resets them.
 */
@Injectable({ providedIn: 'root' })
class InterruptedLists {
  readonly counts = new WeakMap<Address, Map<string, number>>();
}

/**
 * How many pages of a list are asked for. A reset destroys the page's view along with its context,
 * so the count is saved for the same list in the view that is created next.
 */
export function injectPageCount(first: Signal<Address | undefined>): WritableSignal<number> {
  const shown = inject(TraverserPage);
  const links = inject(CachedLinks);
  const { counts } = inject(InterruptedLists);
  const count = linkedSignal({
    source: first,
    computation: (address) => {
      const page = shown.address;
      return (page && address && counts.get(page)?.get(address.key)) ?? 1;
    },
  });

  effect((onCleanup) => {
    const [address, asked] = [first(), count()];
    const page = shown.address;
    if (page && address) counts.get(page)?.delete(address.key);
    onCleanup(() => {
      const visit = shown.address;
      if (!visit || !address || links.entryAt(address)?.context !== undefined) return;
      counts.set(visit, new Map(counts.get(visit)).set(address.key, asked));
    });
  });
  return count;
}
