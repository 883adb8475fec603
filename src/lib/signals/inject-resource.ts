import { computed, effect, inject, Signal, signal, untracked } from '@angular/core';
import { EMPTY, switchMap } from 'rxjs';
import { AnyContext } from '../actions/target';
import { Address } from '../address/address';
import { checkAmount } from '../errors/check-amount';
import { TraverseError } from '../errors/traverse-error';
import { contextOf, Entry } from '../reducers/entry';
import { Addresses, parseOnceBased } from '../mounts/addresses';
import { TraverserCache } from '../loading/traverser-cache';
import { ResourceStatus, statusOf } from '../selectors/read-entry';
import { injectRegionAddress } from './inject-target';
import { Poller } from './poller';
import { injectViewShown } from './view-shown';

/** A cached resource, as signals. */
export interface TraverserResource<T> {
  /** The context, or undefined while there is none. A failed refresh keeps the old one. */
  readonly value: Signal<T | undefined>;
  /** `loading` during the first load, and `reloading` during a refresh. */
  readonly status: Signal<ResourceStatus>;
  /** Why the last load failed, if it did. */
  readonly error: Signal<TraverseError | undefined>;
  /** Asks the backend again. The context stays meanwhile. */
  reload(): void;
}

/** How `injectResource` keeps its resource up to date. */
export interface InjectResourceOptions {
  /**
   * Loads it again this many milliseconds after each answer, while the tab is visible. A function
   * may read signals. 0 and undefined poll nothing.
   */
  readonly refreshEvery?: number | (() => number | undefined);
}

/** An address, or a signal or a function that gives one. Null and undefined read nothing. */
export type AddressSource = string | (() => string | null | undefined);

/**
 * Reads the context at an address from the cache, and loads it if it is missing. A relative address
 * follows the page, or inside a tile the tile.
 *
 * @example
 * parent = injectResource<Folder>('..');
 * owner = injectResource<User>(() => this.context().owner);
 * queue = injectResource<Queue>('/queue', { refreshEvery: 5_000 });
 */
export function injectResource<T = AnyContext>(
  source: AddressSource,
  { refreshEvery }: InjectResourceOptions = {},
): TraverserResource<T> {
  const address = injectAddress(source, injectResource);
  const entry = injectEntry(address);
  const cache = inject(TraverserCache);
  if (refreshEvery !== undefined) keepPolling(address, refreshEvery);

  return {
    value: computed(() => contextOf(entry()) as T | undefined),
    status: computed(() => {
      const status = statusOf(entry());
      // The request starts only with the next change detection. Report `loading` until then too.
      return status === 'idle' && address() ? 'loading' : status;
    }),
    error: computed(() => entry()?.error),
    reload: () =>
      untracked(() => {
        const current = address();
        if (current) cache.reload(current);
      }),
  };
}

/**
 * The address that text means, as a signal that changes only with the key. A relative one follows
 * the page, or inside a tile the tile.
 *
 * @param caller is named in the error outside an injection context
 */
export function injectAddress(
  source: AddressSource,
  caller: (...args: never[]) => unknown = injectAddress,
): Signal<Address | undefined> {
  const base = injectRegionAddress(caller);
  const addresses = inject(Addresses);
  return computed(
    () => {
      const text = typeof source === 'function' ? source() : source;
      return text == null ? undefined : parseOnceBased(addresses, text, base);
    },
    { equal: (a, b) => a?.key === b?.key && a?.error?.message === b?.error?.message },
  );
}

/** The entry that an address leads to. The signal changes only when that entry does. */
export function injectEntry(address: Signal<Address | undefined>): Signal<Entry | undefined> {
  const cache = inject(TraverserCache);
  const changes = signal(0);

  effect((onCleanup) => {
    const current = address();
    if (!current) return;
    const reader = untracked(() =>
      cache.read(current).subscribe(() => changes.update((n) => n + 1)),
    );
    onCleanup(() => reader.unsubscribe());
  });

  // Read from the state, so that a cached context is there before the effect has run.
  return computed(() => {
    const current = address();
    changes();
    return current && cache.get(current);
  });
}

function keepPolling(
  address: Signal<Address | undefined>,
  refreshEvery: number | (() => number | undefined),
): void {
  if (typeof refreshEvery !== 'function') checkAmount('refreshEvery', refreshEvery);
  const poller = inject(Poller);
  const shown = injectViewShown();
  const interval = computed(typeof refreshEvery === 'function' ? refreshEvery : () => refreshEvery);

  effect((onCleanup) => {
    const current = address();
    const every = interval();
    checkAmount('refreshEvery', every);
    if (!every || every === Infinity || !current || current.error) return;
    const polling = untracked(() =>
      shown
        .pipe(switchMap((isShown) => (isShown ? poller.poll(current, every) : EMPTY)))
        .subscribe(),
    );
    onCleanup(() => polling.unsubscribe());
  });
}
