import { computed, DestroyRef, effect, inject, Signal, signal, untracked } from '@angular/core';
import { Subscription } from 'rxjs';
import { ancestorPaths } from '../address/address';
import { parseAddress } from '../address/parse';
import { Entry } from '../reducers/entry';
import { TraverserCache } from '../loading/traverser-cache';
import { withoutEmpty } from '../selectors/target-data';
import { readEntry } from '../selectors/read-entry';
import { TraversalStore } from '../store/traversal-store';
import { RegionSnapshot } from '../views/region';

/** A path on the way from a context up to the root, and what the cache knows of it. */
export interface Step {
  readonly path: string;
  readonly entry: Entry | undefined;
}

/**
 * Walks up from the context on show, and is a reader of each path above it that the walk reaches.
 *
 * @param isLast ends the walk after a step
 */
export function injectLineage(
  snapshot: Signal<RegionSnapshot>,
  isLast: (step: Step) => boolean,
): Signal<Step[]> {
  const store = inject(TraversalStore);
  const changes = signal(0);

  const steps = computed(() => {
    const { address, target, error = snapshot().address?.error } = snapshot();
    changes();
    if (!address?.key) return [];
    // Use the context on show for its own path, even if it has a query, to save a request.
    const own: Entry = { key: address.key, context: withoutEmpty(target.context) };
    const walked: Step[] = [];
    for (const path of ['/', ...ancestorPaths(address.path)].reverse()) {
      const entry = walked.length
        ? readEntry(store.state.cache, parseAddress(path))
        : { ...own, error: own.context === undefined ? error : undefined };
      walked.push({ path, entry });
      if (isLast({ path, entry })) break;
    }
    return walked;
  });

  readEach(
    () => steps().flatMap(({ path }, index) => (index ? [path] : [])),
    () => changes.update((count) => count + 1),
  );
  return steps;
}

/** A path that stays in the list keeps its reader, so that a failed load is not tried again. */
function readEach(paths: () => string[], onChange: () => void): void {
  const cache = inject(TraverserCache);
  const readers = new Map<string, Subscription>();
  const keepOnly = (wanted: string[]): void => {
    for (const path of wanted) {
      if (!readers.has(path)) {
        readers.set(path, cache.read(parseAddress(path)).subscribe(onChange));
      }
    }
    for (const [path, reader] of readers) {
      if (!wanted.includes(path) && readers.delete(path)) reader.unsubscribe();
    }
  };
  effect(() => {
    const wanted = paths();
    untracked(() => keepOnly(wanted));
  });
  inject(DestroyRef).onDestroy(() => keepOnly([]));
}
