import { computed, inject, linkedSignal, Signal, untracked } from '@angular/core';
import { Paging, ResourceStatus, TraverseError } from 'ngrx-traverser';
import { Address, Entry, injectAddress, TraverserCache } from 'ngrx-traverser/extend';
import { CachedLinks } from './cached-links';
import { injectKept, injectTrace } from './holder';
import { injectPageCount } from './page-count';
import { Page, PageReader } from './page-reader';
import { isSameError } from './step-errors';
import { errorOf, PagesTrace, Slot, tracePages } from './trace-pages';

/** A list that grows a page at a time, as signals. */
export interface Pages<T> {
  /** The items of all loaded pages, in order. They may be partial. */
  readonly items: Signal<readonly T[]>;
  /** The length of the whole list, where the paging tells it. */
  readonly total: Signal<number | undefined>;
  /** Whether there is a page after the loaded ones. */
  readonly hasMore: Signal<boolean>;
  /** `loading` while a page is awaited, `reloading` while a loaded one is refreshed. */
  readonly status: Signal<ResourceStatus>;
  /** Why the last page asked for could not be read. */
  readonly error: Signal<TraverseError | undefined>;
  /** Adds the next page, and tries again those that failed. It does not skip one that is awaited. */
  loadMore(): void;
  /** Asks the backend again for every page. The items stay meanwhile. */
  reload(): void;
}

function statusOf({ slots }: PagesTrace): ResourceStatus {
  if (!slots.length) return 'idle';
  if (slots.some((slot) => !slot.page && !errorOf(slot))) return 'loading';
  if (slots.some(({ entry }) => entry?.loading)) return 'reloading';
  return slots.some(errorOf) ? 'error' : 'resolved';
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/**
 * Reads a list that starts at an address and goes on by `next` links. Each page is a key in the
 * cache. A relative address follows the page or the tile, and another address starts a new list.
 *
 * @param paging where this list differs from the others of its mount
 *
 * @example
 * issues = injectPages<Issue>('./issues');
 */
export function injectPages<T = unknown>(
  address: string | (() => string | null | undefined),
  paging: Paging = {},
): Pages<T> {
  const first = injectAddress(address, injectPages);
  const [links, reader, cache] = [inject(CachedLinks), inject(PageReader), inject(TraverserCache)];
  const count = injectPageCount(first);

  const pages = new WeakMap<Entry, Page>();
  const slotAt = (address: Address, index: number): Slot => {
    const entry = links.entryAt(address);
    if (entry?.context === undefined) return { address, entry };
    const page = pages.get(entry) ?? reader.read(entry, index, paging);
    pages.set(entry, page);
    return { address, entry, page };
  };
  const trace = injectTrace(() => tracePages(first(), count(), slotAt));
  const status = computed(() => statusOf(trace()));

  // If a refresh changes a `next` link, the old pages stay until the new ones have loaded,
  // so that the list does not collapse. They are read anew, since a reset may have erased them.
  const shown = linkedSignal<PagesTrace, readonly Slot[]>({
    source: trace,
    computation: (current, before) => {
      const loaded = current.slots.filter(({ page }) => page);
      const isSame = before && before.source.first === current.first;
      if (!isSame || !loaded.length || statusOf(current) !== 'loading') return loaded;
      const old = before.value
        .slice(loaded.length)
        .map((slot, index) => slotAt(slot.address, loaded.length + index));
      return [...loaded, ...old];
    },
  });
  injectKept(() => shown().map((slot) => slot.address));

  return {
    items: computed(() => shown().flatMap(({ page }) => (page?.items ?? []) as T[]), {
      equal: isSameList,
    }),
    total: computed(() => shown()[0]?.page?.total),
    hasMore: computed(() => trace().hasMore),
    status,
    error: computed(() => trace().slots.map(errorOf).find(Boolean), { equal: isSameError }),
    loadMore: () =>
      untracked(() => {
        const { slots, hasMore } = trace();
        if (hasMore && slots.at(-1)?.page) count.set(slots.length + 1);
        for (const slot of slots.filter(errorOf)) cache.reload(slot.address);
      }),
    reload: () => untracked(() => trace().addresses.forEach((each) => cache.reload(each))),
  };
}
