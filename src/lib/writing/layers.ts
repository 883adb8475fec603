import { PendingWrite, Saved } from '../actions/internal-write-actions';
import { splitAddress } from '../address/address';
import { addressOfWrite, hasSameIds, Written } from '../address/write-address';
import { CacheTree, changeEntry, entriesOf, entryAt, subtreeAt } from '../reducers/cache-tree';
import { contextOf, Entry } from '../reducers/entry';
import { isDictionary, shareEqualParts } from '../reducers/json';
import { State } from '../reducers/state';
import { finalAddress } from '../selectors/read-entry';
import { applyChanges } from './fields';

/** A save, and the key that shows it. */
interface Layer {
  readonly key: string;
  readonly write: PendingWrite;
}

/** The key that the readers of what is written see: its own, or where its redirects lead. */
export function shownKey(cache: CacheTree, written: Written): string {
  const address = addressOfWrite(written);
  return finalAddress(cache, address).key || address.key;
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
        ? shareEqualParts(
            contextOf(earlier),
            own.reduce(apply(entry), entry.copied ?? entry.context),
          )
        : entry.copied;
      if (shown !== entry.shown) cache = changeEntry(cache, entry.key, () => ({ ...entry, shown }));
    }
  }
  return cache;
}

/** Makes an accepted save part of the last answer. What readers see keeps its identity. */
export function absorb(cache: CacheTree, write: PendingWrite, saved: Saved): CacheTree {
  const layer = layerOf(cache, write);
  return entriesAt(cache, pathOf(layer.key)).reduce((next, entry) => {
    if (entry.context === undefined || !reaches(layer, entry)) return next;
    const { context, etag, time }: Partial<Saved> = entry.key === layer.key ? saved : {};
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

function layersOf({ cache, writes = [], variant }: State): Map<string, Layer[]> {
  const layers = new Map<string, Layer[]>();
  for (const write of writes) {
    if (write.kind !== 'save' || 'error' in write || write.variant !== variant) continue;
    const layer = layerOf(cache, write);
    const path = pathOf(layer.key);
    if (!layers.has(path)) layers.set(path, []);
    layers.get(path)?.push(layer);
  }
  return layers;
}

function layerOf(cache: CacheTree, write: PendingWrite): Layer {
  return { key: shownKey(cache, write), write };
}

/** A save shows under the other queries of its path, unless they name another resource. */
function reaches({ key, write }: Layer, entry: Entry): boolean {
  if (key === entry.key) return true;
  const [path, query] = splitAddress(key);
  // A redirect to `/users?id=3` says nothing of `/users`, or of its other queries.
  const isNamedByRedirect = path !== write.path && !!query;
  return !isNamedByRedirect && hasSameIds({ ...write, query }, entry.key);
}

function pathOf(key: string): string {
  return splitAddress(key)[0];
}

/** Under a query a path may answer with something else, such as a list, which changes do not fit. */
function apply(entry: Entry): (context: unknown, layer: Layer) => unknown {
  return (context, { key, write }) => {
    const fits = entry.key === key || (isDictionary(context) && isDictionary(write.changes));
    return context !== undefined && fits ? applyChanges(context, write) : context;
  };
}
