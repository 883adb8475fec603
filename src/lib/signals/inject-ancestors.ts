import { computed, inject, Signal, untracked } from '@angular/core';
import { AnyContext } from '../actions/target';
import { parentPath } from '../address/address';
import { parseAddress } from '../address/parse';
import { contextOf } from '../reducers/entry';
import { isForbiddenEntry } from '../selectors/cache-selectors';
import { TraversalStore } from '../store/traversal-store';
import { ContextOf, MarkerName } from '../views/marker-types';
import { ViewLookup } from '../views/view-lookup';
import { injectSnapshot } from './inject-target';
import { injectLineage, Step } from './lineage';

/** The context on show, or one above it, with its path. */
export interface Ancestor<T = AnyContext> {
  readonly path: string;
  readonly context: T;
}

/**
 * The contexts from the first segment, or with `root` from `/`, down to the page's, or inside a tile
 * the tile's. It loads what is missing, and leaves out what has not come yet, failed or is forbidden.
 *
 * @example
 * crumbs = injectAncestors(); // <a [traverseTo]="crumb.path">{{ crumb.context.title }}</a>
 */
export function injectAncestors<T = AnyContext>({
  root = false,
}: { readonly root?: boolean } = {}): Signal<readonly Ancestor<T>[]> {
  const snapshot = injectSnapshot(injectAncestors);
  const steps = injectLineage(snapshot, ({ path }) => !root && parentPath(path) === '/');
  return computed(
    () =>
      steps()
        .filter((step) => isReadable(step) && (root || step.path !== '/'))
        .map((step) => ancestorOf<T>(step))
        .reverse(),
    { equal: (a, b) => a.length === b.length && a.every((each, at) => isSame(each, b[at])) },
  );
}

/**
 * The nearest context with a marker, from the one on show up to the root. It loads one level at a
 * time, and is undefined until it has found one.
 *
 * @example
 * project = injectClosest('Project'); // project()?.context.title
 */
export function injectClosest<M extends MarkerName>(
  marker: M,
): Signal<Ancestor<ContextOf<M>> | undefined> {
  const snapshot = injectSnapshot(injectClosest);
  const hasMarker = injectMarkerTest(marker);
  const steps = injectLineage(snapshot, (step) => isAwaited(step) || hasMarker(step));
  return computed(
    () => {
      const last = steps().at(-1);
      return last && hasMarker(last) ? ancestorOf<ContextOf<M>>(last) : undefined;
    },
    { equal: isSame },
  );
}

function injectMarkerTest(marker: string): (step: Step) => boolean {
  const lookup = inject(ViewLookup);
  const store = inject(TraversalStore);
  return (step) => {
    if (!step.entry || !isReadable(step)) return false;
    try {
      const address = parseAddress(step.entry.key);
      return lookup.markers({ address, context: contextOf(step.entry) }).includes(marker);
    } catch (thrown) {
      untracked(() => store.report(thrown));
      return false;
    }
  };
}

function isAwaited({ entry }: Step): boolean {
  return contextOf(entry) === undefined && !entry?.error;
}

function isReadable({ entry }: Step): boolean {
  return contextOf(entry) !== undefined && !isForbiddenEntry(entry);
}

function ancestorOf<T>({ path, entry }: Step): Ancestor<T> {
  return { path, context: contextOf(entry) as T };
}

function isSame(a: Ancestor | undefined, b: Ancestor | undefined): boolean {
  return a?.path === b?.path && a?.context === b?.context;
}
