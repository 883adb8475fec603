import { inject } from '@angular/core';
import { createEffect } from '@ngrx/effects';
import { filter, map } from 'rxjs';
import { ERASED, FETCH, InternalAction, MERGED, STORED } from '../actions/internal-actions';
import {
  ADD_OR_UPDATE_TRAVERSER_RESOURCES,
  CLEAN_TRAVERSER_RESOURCES,
  LOAD_RESOURCE,
  RESET_TRAVERSER,
  RESOLVE,
  RESOLVE_MANY,
  UPDATE_TRAVERSER_RESOURCE,
} from '../actions/core-types';
import { EVERYTHING, parsePattern } from '../address/pattern';
import { failure } from '../errors/failure';
import { injectClean } from '../loading/clean';
import { Invalidations } from '../loading/invalidations';
import { Loader } from '../loading/loader';
import { Addresses } from '../mounts/addresses';
import { Mounts, PER_VIEW } from '../mounts/mounts';
import { viewEntries } from '../reducers/cache-tree';
import { checkDepth } from '../reducers/deep-merge';
import { AnyAction, TraversalStore } from '../store/traversal-store';

/** Checks the actions that change the cache, and emits them again with keys for their addresses. */
export const cacheEffect = /* @__PURE__ */ createEffect(
  (
    store = inject(TraversalStore),
    addresses = inject(Addresses),
    mounts = inject(Mounts),
    loader = inject(Loader),
    invalidations = inject(Invalidations),
    clean = injectClean(),
  ) => {
    /** A bad item is reported, and the others still take effect. */
    function checkEach<T, R>(items: T | readonly T[], check: (item: T) => R[]): R[] {
      const good: R[] = [];
      for (const item of (Array.isArray(items) ? items : [items]) as T[]) {
        store.attempt(() => good.push(...check(given('item', item))));
      }
      return good;
    }

    function updatesFor(
      path: string,
      changes: unknown,
      time: number,
    ): { key: string; changes: unknown }[] {
      checkDepth(given('"changes"', changes));
      const { key } = addresses.require(path);
      invalidations.add({ key, self: true, below: false }, time);
      // The resource has changed, whichever view it was loaded for.
      const views = mounts.provided(key, PER_VIEW) ? viewEntries(store.state.cache, key) : [];
      return [{ key }, ...views].map((entry) => ({ key: entry.key, changes }));
    }

    function translate(action: AnyAction): InternalAction | undefined {
      switch (action.type) {
        case LOAD_RESOURCE:
          return { type: FETCH, address: addresses.require(action.payload) };
        case FETCH:
          return void loader.fetch(action.address).subscribe();
        case RESOLVE:
        case RESOLVE_MANY: {
          const entries = checkEach(action.payload, ({ path, object }) => [
            {
              key: addresses.require(path).key,
              context: given('"object"', object),
              isGiven: true,
            },
          ]);
          return { type: STORED, entries, time: Date.now() };
        }
        case UPDATE_TRAVERSER_RESOURCE:
        case ADD_OR_UPDATE_TRAVERSER_RESOURCES: {
          const time = Date.now();
          const add = action.type === ADD_OR_UPDATE_TRAVERSER_RESOURCES;
          const updates = checkEach(action.payload, ({ path, changes }) =>
            updatesFor(path, changes, time),
          );
          const merged: InternalAction = { type: MERGED, updates, add, time };
          if (ngDevMode && updates.length) store.after(merged, () => warnIfLost(store, updates));
          return merged;
        }
        case CLEAN_TRAVERSER_RESOURCES:
          return clean(
            checkEach(action.payload, (text) => [
              parsePattern(String(text).trim(), (each) => addresses.require(each)),
            ]),
          );
        case RESET_TRAVERSER:
          invalidations.add(EVERYTHING);
          return { type: ERASED };
        default:
          return undefined;
      }
    }

    return store.actions.pipe(
      map((action) => store.attempt(() => translate(action))),
      filter((action) => !!action),
    );
  },
  { functional: true },
);

function given<T>(name: string, value: T): T {
  if (value !== undefined) return value;
  throw failure(12, ngDevMode && `The action's payload has no ${name}. Give a JSON value.`);
}

function warnIfLost(store: TraversalStore, updates: readonly { key: string }[]): void {
  const isLost = ({ key }: { key: string }): boolean =>
    store.entry(key)?.context === undefined && !store.entry(key)?.loading;
  if (!updates.every(isLost)) return;
  console.warn(
    `ngrx-traverser: ${updates[0].key} is not loaded, so it was not updated. AddOrUpdateTraverserResources adds it.`,
  );
}
