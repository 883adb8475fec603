import { inject, Injectable } from '@angular/core';
import {
  ɵCacheAccess as CacheAccess,
  ɵisGone as isGone,
  ɵmatches as matches,
  ɵonReset as onReset,
  ɵPattern as Pattern,
} from 'ngrx-traverser';
import { Entry, joinPaths } from 'ngrx-traverser/extend';
import { Owner } from '../browser/owner';
import { ContextStore } from '../storage/context-store';
import { Removal } from '../storage/context-tables';
import { ContextRecord } from '../storage/format';
import { injectEntryJson, readEntry } from './entry-json';
import { StaleKeys } from './stale-keys';

/** Keeps the stored contexts in step with the cache, one record for each key that changes. */
@Injectable({ providedIn: 'root' })
export class Recorder {
  readonly #cache = inject(CacheAccess);
  readonly #store = inject(ContextStore);
  readonly #owner = inject(Owner);
  readonly #stale = inject(StaleKeys);
  readonly #jsonOf = injectEntryJson();
  /** The entries as storage has them. A request that begins or ends changes an entry, but no record. */
  readonly #recorded = new Map<string, Entry>();
  readonly #changed = new Set<string>();
  #removals: Removal[] = [];
  #isDue = false;

  constructor() {
    const owner = this.#owner.current();
    if (owner !== undefined) void this.#store.claim(owner, false);
    this.#owner.changes.subscribe(({ owner, before }) => {
      if (owner !== before) void this.#store.claim(owner, before !== undefined);
      this.#schedule();
    });
    onReset(() => this.#recorded.clear());
    this.#cache.askedResets.subscribe(() => {
      void this.#store.erase();
      // It stands for a login, which `withUser` cannot tell of if this tab had missed the logout.
      const owner = this.#owner.current();
      if (owner !== undefined) void this.#store.claim(owner, true);
    });
    this.#cache.variantChanges.subscribe(() => this.#recorded.clear());
    this.#cache.changes.subscribe((key) => {
      // Eviction from memory leaves the record.
      if (this.#cache.entry(key)) this.#changed.add(key);
      else for (const keys of [this.#changed, this.#recorded]) keys.delete(key);
      this.#schedule();
    });
    this.#cache.cleans.subscribe((patterns) => this.#remove(patterns.map(removalOf)));
    this.#cache.writtenPaths.subscribe((path) => this.#remove(outdatedBy(path)));
  }

  /** What storage has of a key, for the current user and variant. */
  async read(
    key: string,
  ): Promise<(Entry & { loadedAt: number; isOutdated: boolean }) | undefined> {
    const owner = this.#owner.current();
    if (owner === undefined) return undefined;
    // So that a key which was just cleaned is not found.
    if (this.#removals.length) this.#flush();
    const record = await this.#store.read(owner, [key, this.#cache.variant ?? '']);
    const entry = record && readEntry(record);
    // It may no longer be allowed, as in a preview or after `when` has changed.
    if (!record || !entry || this.#jsonOf(entry) === undefined) return undefined;
    return { ...entry, loadedAt: record.loadedAt, isOutdated: record.isOutdated };
  }

  /** Says that a key's entry came from storage, and need not go back there. */
  noteRestored(key: string): void {
    const entry = this.#cache.entry(key);
    if (entry) this.#recorded.set(key, entry);
  }

  #remove(removals: readonly Removal[]): void {
    this.#removals.push(...removals);
    this.#schedule();
  }

  #schedule(): void {
    if (!this.#isDue) queueMicrotask(() => this.#flush());
    this.#isDue = true;
  }

  #flush(): void {
    const owner = this.#owner.current();
    const removals = this.#removals;
    const records: ContextRecord[] = [];
    this.#isDue = false;
    this.#removals = [];
    const isRemoved = (key: string): boolean => removals.some(({ test }) => test(key));
    // While the user is not known, the keys wait: they belong to the first one that is.
    for (const key of owner === undefined ? [] : this.#changed) {
      this.#changed.delete(key);
      const entry = this.#cache.entry(key);
      if (!entry || (isSame(entry, this.#recorded.get(key)) && !isRemoved(key))) continue;
      const { loadedAt, error } = entry;
      if (error ? !isGone(error) : loadedAt === undefined) continue;
      this.#recorded.set(key, entry);
      const json = error ? undefined : this.#jsonOf(entry);
      const isOutdated = !!(entry.isCleaned || this.#stale.has(key));
      if (json && loadedAt !== undefined)
        records.push({ key, variant: this.#cache.variant ?? '', loadedAt, isOutdated, json });
      else removals.push({ prefix: key, test: (other) => other === key });
    }
    if (removals.length || records.length) void this.#store.update(owner, removals, records);
  }
}

function isSame(a: ReturnType<CacheAccess['entry']>, b: typeof a): boolean {
  return (
    !!a &&
    !!b &&
    (['context', 'loadedAt', 'headers', 'isCleaned', 'error'] as const).every(
      (name) => a[name] === b[name],
    )
  );
}

function removalOf(pattern: Pattern): Removal {
  return { prefix: pattern.key, test: (key) => matches(pattern, key) };
}

/** A write cleans these too, but only where it finds them in memory. */
function outdatedBy(path: string): Removal[] {
  const parent = path.slice(0, path.lastIndexOf('/'));
  return [`${path}?`, joinPaths(path, '/@'), joinPaths(parent, '/@')].map((prefix) => ({
    prefix,
    test: (key) => key.startsWith(prefix),
  }));
}
