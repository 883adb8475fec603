import { PendingWrite, Saved } from '../actions/internal-write-actions';
import { splitAddress } from '../address/address';
import { parseAddress } from '../address/parse';
import { CacheTree, changeEntry, entriesOf, entryAt, subtreeAt } from '../reducers/cache-tree';
import { merge } from '../reducers/deep-merge';
import { contextOf, Entry } from '../reducers/entry';
import { isDictionary, shareEqualParts } from '../reducers/json';
import { State } from '../reducers/state';
import { finalAddress } from '../selectors/read-entry';

/** A save's changes, and where they show: under a path with all its queries, or under one query. */
interface Layer {
  readonly key: string;
  readonly changes: unknown;
}

/** The key that the readers of a path see: the path, or where its redirects lead. */
export function shownKey(cache: CacheTree, path: string): string {
  return finalAddress(cache, parseAddress(path)).key || path;
}

/** The entries of a path, with any query or none. */
export function entriesAt(cache: CacheTree, path: string): Entry[] {
  const tree = subtreeAt(cache, path);
  return tree ? entriesOf({ ...tree, children: null }) : [];
}

/** Lays the pending saves over the last answers, wherever an action has changed either. */
export function layOver(before: State, after: State): CacheTree {
  const [old, layers] = [layersOf(before), layersOf(after)];
  let { cache } = after;
  for (const path of new Set([...old.keys(), ...layers.keys()])) {
    const all = layers.get(path) ?? [];
    const isSameLayer = shareEqualParts(old.get(path), all) === old.get(path);
    for (const entry of entriesAt(cache, path)) {
      const earlier = entryAt(before.cache, entry.key);
      if (isSameLayer && entry === earlier) continue;
      const own = all.filter((layer) => reaches(layer, entry));
      const shown = own.length
        ? shareEqualParts(contextOf(earlier), own.reduce(apply(entry), entry.context))
        : undefined;
      if (shown !== entry.shown) cache = changeEntry(cache, entry.key, () => ({ ...entry, shown }));
    }
  }
  return cache;
}

/** Makes an accepted save part of the last answer. What readers see keeps its identity. */
export function absorb(cache: CacheTree, write: PendingWrite, saved: Saved): CacheTree {
  const layer = layerOf(cache, write);
  const savedKey = shownKey(cache, write.path);
  return entriesAt(cache, pathOf(layer.key)).reduce((next, entry) => {
    if (entry.context === undefined || !reaches(layer, entry)) return next;
    const { context, etag, time }: Partial<Saved> = entry.key === savedKey ? saved : {};
    return changeEntry(next, entry.key, () => ({
      ...entry,
      context: shareEqualParts(contextOf(entry), context ?? apply(entry)(entry.context, layer)),
      ...(context !== undefined && { loadedAt: time }),
      // Without a new ETag the old one stays: a conflict is better than a write with no condition.
      ...(etag && { headers: { ...entry.headers, etag } }),
      isWritten: true,
    }));
  }, cache);
}

function layersOf({ cache, writes = [] }: State): Map<string, Layer[]> {
  const layers = new Map<string, Layer[]>();
  for (const write of writes) {
    if (write.kind !== 'save' || 'error' in write) continue;
    const layer = layerOf(cache, write);
    const path = pathOf(layer.key);
    if (!layers.has(path)) layers.set(path, []);
    layers.get(path)?.push(layer);
  }
  return layers;
}

/** A redirect to `/users?id=3` says nothing of `/users`, or of its other queries. */
function layerOf(cache: CacheTree, { path, changes }: PendingWrite): Layer {
  const key = shownKey(cache, path);
  return { key: pathOf(key) === path ? path : key, changes };
}

function reaches(layer: Layer, { key }: Entry): boolean {
  return layer.key === key || layer.key === pathOf(key);
}

function pathOf(key: string): string {
  return splitAddress(key)[0];
}

/** Under a query a path may answer with something else, such as a list, which changes do not fit. */
function apply(entry: Entry): (context: unknown, layer: Layer) => unknown {
  return (context, { key, changes }) => {
    const fits = entry.key === key || (isDictionary(context) && isDictionary(changes));
    return context !== undefined && fits ? merge(context, changes) : context;
  };
}
