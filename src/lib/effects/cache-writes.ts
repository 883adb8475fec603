import { inject, Injectable } from '@angular/core';
import { CLEANED, ERASED, MERGED, STORED } from '../actions/internal-actions';
import { EVERYTHING, parsePattern, Pattern } from '../address/pattern';
import { failure } from '../errors/failure';
import { entryAt } from '../reducers/cache-tree';
import { checkDepth } from '../reducers/deep-merge';
import { Addresses } from '../mounts/addresses';
import { Loader } from '../loading/loader';
import { TraversalStore } from '../store/traversal-store';

/** Checks what an application wants changed in the cache, and keeps the loader in step with it. */
@Injectable({ providedIn: 'root' })
export class CacheWrites {
  private readonly store = inject(TraversalStore);
  private readonly addresses = inject(Addresses);
  private readonly loader = inject(Loader);

  put(items: readonly { path: string; object: unknown }[]): void {
    const resources = this.checked(items, ({ path, object }) => ({
      key: this.addresses.require(path).key,
      context: given('"object"', object),
      isGiven: true,
    }));
    // What is given is newer than any answer on its way.
    this.store.dispatch({ type: STORED, resources, time: Date.now() }, () =>
      resources.forEach(({ key }) => this.loader.end(key)),
    );
  }

  merge(items: readonly { path: string; changes: unknown }[], add: boolean): void {
    const updates = this.checked(items, ({ path, changes }) => {
      checkDepth(changes);
      return { key: this.addresses.require(path).key, changes: given('"changes"', changes) };
    });
    const before = this.store.state.cache;
    this.store.dispatch({ type: MERGED, updates, add, time: Date.now() }, () => {
      for (const { key } of updates) {
        const context = this.store.entry(key)?.context;
        if (context !== undefined) {
          // Without a change there is nothing that an answer could undo.
          if (context !== entryAt(before, key)?.context) this.loader.noteChange(key);
        } else if (typeof ngDevMode !== 'undefined' && ngDevMode) {
          console.warn(
            `ngrx-traverser: ${key} is not loaded, so it was not updated. AddOrUpdateTraverserResources adds it.`,
          );
        }
      }
    });
  }

  clean(texts: readonly string[]): void {
    const parse = this.addresses.require.bind(this.addresses);
    this.cleanMatches(this.checked(texts, (text) => parsePattern(String(text).trim(), parse)));
  }

  cleanMatches(patterns: readonly Pattern[]): void {
    const keep = this.loader.readAddresses(patterns).map(({ key }) => key);
    this.store.dispatch({ type: CLEANED, patterns, keep }, () => this.loader.invalidate(patterns));
  }

  reset(): void {
    this.store.dispatch({ type: ERASED }, () => this.loader.invalidate([EVERYTHING]));
  }

  /** A bad item is reported, and the others still take effect. */
  private checked<T, R>(items: readonly T[], check: (item: T) => R): R[] {
    const good: R[] = [];
    for (const item of ([] as T[]).concat(items))
      this.store.attempt(() => good.push(check(given('item', item))));
    return good;
  }
}

function given<T>(name: string, value: T): T {
  if (value !== undefined) return value;
  throw failure(12, `The action's payload has no ${name}. Give a JSON value.`);
}
