import { computed, DestroyRef, effect, inject, Signal, signal, untracked } from '@angular/core';
import { Address, TraverserCache } from 'ngrx-traverser/extend';
import { Subscription } from 'rxjs';

/** A result that was read from the cache, with the addresses that it used or is waiting for. */
export interface Trace {
  readonly addresses: readonly Address[];
}

/** Is a reader of a changing set of addresses, so that they are loaded, kept and watched. */
export class Holder {
  private readonly readers = new Map<string, Subscription>();
  private isClosed = false;

  constructor(
    private readonly cache: TraverserCache,
    private readonly onChange: () => void,
  ) {}

  /** An address that stays is not read anew, so a failed load does not loop. */
  hold(addresses: readonly Address[]): void {
    const wanted = new Map(addresses.map((address) => [address.key, address]));
    for (const [key, address] of wanted) {
      if (this.isClosed || this.readers.has(key)) continue;
      const reader = new Subscription();
      this.readers.set(key, reader);
      reader.add(this.cache.read(address).subscribe(this.onChange));
    }
    for (const [key, reader] of this.readers) {
      if (wanted.has(key)) continue;
      this.readers.delete(key);
      reader.unsubscribe();
    }
  }

  close(): void {
    this.isClosed = true;
    this.hold([]);
  }
}

/** Runs `trace` again whenever a signal or an entry that it read changes. */
export function injectTrace<T extends Trace>(trace: () => T): Signal<T> {
  const changes = signal(0);
  const holder = new Holder(inject(TraverserCache), () =>
    untracked(() => changes.update((n) => n + 1)),
  );
  // Read from the state, so that what is cached is there before the effect has run.
  const current = computed(() => {
    changes();
    return trace();
  });
  effect(() => {
    const { addresses } = current();
    untracked(() => holder.hold(addresses));
  });
  inject(DestroyRef).onDestroy(() => holder.close());
  return current;
}

/** Keeps addresses in the cache for as long as a signal lists them. It loads nothing. */
export function injectKept(addresses: () => readonly Address[]): void {
  const cache = inject(TraverserCache);
  let kept: Subscription[] = [];
  const keep = (next: readonly Address[]): void => {
    const old = kept;
    kept = next.map((address) => cache.keep(address));
    old.forEach((reader) => reader.unsubscribe());
  };
  effect(() => {
    const next = addresses();
    untracked(() => keep(next));
  });
  inject(DestroyRef).onDestroy(() => keep([]));
}
