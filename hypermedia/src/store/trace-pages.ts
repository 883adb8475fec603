import { TraverseError } from 'ngrx-traverser';
import { Address, Entry } from 'ngrx-traverser/extend';
import { Trace } from './holder';
import { Page } from './page-reader';

/** One of the pages asked for. It has no `page` until its context is there. */
export interface Slot {
  readonly address: Address;
  readonly entry?: Entry;
  readonly page?: Page;
}

export interface PagesTrace extends Trace {
  /** The address of the first page. */
  readonly first?: Address;
  readonly slots: readonly Slot[];
  /** A page is known that is not among the loaded ones. */
  readonly hasMore: boolean;
}

export function errorOf({ entry, page }: Slot): TraverseError | undefined {
  return entry?.loading ? undefined : (entry?.error ?? page?.error);
}

/** Follows `next` through the cache, up to a number of pages or the first that is missing. */
export function tracePages(
  first: Address | undefined,
  count: number,
  slotAt: (address: Address, index: number) => Slot,
): PagesTrace {
  const slots: Slot[] = [];
  const seen = new Set<string | undefined>();
  let next = first;
  while (next && slots.length < count) {
    const slot = slotAt(next, slots.length);
    // A backend may redirect a page past the end to one that is in the list already.
    if (slot.page && seen.has(slot.entry?.key)) {
      return { first, slots, hasMore: false, addresses: [...slots, slot].map(addressOf) };
    }
    slots.push(slot);
    if (!slot.page) break;
    seen.add(next.key).add(slot.entry?.key);
    next = seen.has(slot.page.next?.key) ? undefined : slot.page.next;
  }
  const hasMore = !!next && !!slots[0]?.page;
  return { first, slots, hasMore, addresses: slots.map(addressOf) };
}

function addressOf({ address }: Slot): Address {
  return address;
}
