import {
  CLEANED,
  ERASED,
  EVICTED,
  InternalAction,
  LOAD,
  LOAD_FAILED,
  LOADED,
  MERGED,
  RELEASED,
  STATE_REPLACED,
  Stored,
  STORED,
} from '../actions/internal-actions';
import { isGone } from '../errors/traverse-error';
import { CacheTree, changeEntry, dropMatches, EMPTY_CACHE, entriesOf, entryAt } from './cache-tree';
import { merge } from './deep-merge';
import { Entry, isTemporary } from './entry';
import { shareEqualParts } from './json';
import { patched } from './patched';

/** Makes an entry forget its request, whose answer is then ignored. */
const NO_REQUEST = { loading: undefined, updates: undefined, needsLoad: undefined };

export function reduceCache(cache: CacheTree, action: InternalAction): CacheTree {
  switch (action.type) {
    case LOAD: {
      const { key } = action.address;
      return changeEntry(cache, key, (entry = { key }) =>
        entry.loading && !action.restart
          ? entry
          : withoutRequest(entry, { loading: action.request }),
      );
    }
    case LOADED: {
      const asked = entryAt(cache, action.key);
      if (asked?.loading !== action.request) return cache;
      return changeEach(cache, action.entries, (old, stored) => {
        // A redirect may bring the context of a key that has a request of its own.
        const other = old?.loading && old.key !== asked.key ? old : undefined;
        const updates = [...(asked.updates ?? []), ...(other?.updates ?? [])];
        const entry = store(old, stored, action.time, updates);
        return other ? patched(entry, { loading: other.loading, updates: other.updates }) : entry;
      });
    }
    case LOAD_FAILED: {
      const { key, request, error } = action;
      return changeEntry(cache, key, (entry) => {
        if (entry?.loading !== request) return entry;
        return isGone(error) ? { key, error } : withoutRequest(entry, { error });
      });
    }
    case RELEASED:
      return changeEntry(cache, action.key, (entry) =>
        entry && !isTemporary(entry) && (entry.loadedAt !== undefined || entry.error)
          ? withoutRequest(entry)
          : undefined,
      );
    case STORED:
      return changeEach(cache, action.entries, (old, stored) => store(old, stored, action.time));
    case MERGED:
      return changeEach(cache, action.updates, (entry, { key, changes }) => {
        const next = entry?.loading
          ? patched(entry, { updates: [...(entry.updates ?? []), changes] })
          : entry;
        if (next?.context !== undefined) {
          const context = merge(next.context, changes);
          return context === next.context ? next : patched(next, { context });
        }
        if (!action.add || next?.loading) return next;
        return { key, context: merge(undefined, changes), loadedAt: action.time, isGiven: true };
      });
    case CLEANED:
      return changeEach(
        action.patterns.reduce(dropMatches, cache),
        action.keep.flatMap((key) => entryAt(cache, key) ?? []),
        (_, kept) =>
          withoutRequest(kept, { isCleaned: true, needsLoad: !action.isPaused || !!kept.loading }),
      );
    case EVICTED:
      return action.keys.reduce((next, key) => changeEntry(next, key, () => undefined), cache);
    case ERASED:
      return EMPTY_CACHE;
    case STATE_REPLACED:
      if (action.isReset) return EMPTY_CACHE;
      // The requests that the new state lists are not running.
      return changeEach(
        cache,
        entriesOf(cache).filter(({ loading }) => loading),
        (_, entry) => withoutRequest(entry, { needsLoad: true }),
      );
    default:
      return cache;
  }
}

/** The keys that an action may change. Without them, readers must compare the two caches. */
export function keysChangedBy(action: InternalAction): readonly string[] | undefined {
  if (action.type === LOAD) return [action.address.key];
  const { entries, updates = entries } = action as { entries?: Stored[]; updates?: Stored[] };
  return updates?.map(({ key }) => key);
}

function changeEach<T extends { readonly key: string }>(
  cache: CacheTree,
  items: readonly T[],
  change: (entry: Entry | undefined, item: T) => Entry | undefined,
): CacheTree {
  return items.reduce(
    (next, item) => changeEntry(next, item.key, (old) => change(old, item)),
    cache,
  );
}

function withoutRequest(entry: Entry, changes?: Partial<Entry>): Entry {
  return Object.assign({}, entry, NO_REQUEST, changes);
}

function store(
  old: Entry | undefined,
  stored: Stored,
  loadedAt: number,
  updates: readonly unknown[] = [],
): Entry {
  // A key that has moved keeps its context, which stays on show until the redirect is followed.
  const context = stored.movedTo
    ? old?.context
    : shareEqualParts(old?.context, updates.reduce(merge, stored.context));
  return patched<Entry>(
    stored,
    updates.length ? { context, loadedAt, isWritten: true } : { context, loadedAt },
  );
}
