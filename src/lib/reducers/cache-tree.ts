import { Pattern } from '../address/pattern';
import { Entry } from './entry';
import { patched } from './patched';
import { diffRows, getRow, rowsOf, setRow, Table } from './table';

/**
 * The cache has the shape of the paths in it. So it is its own index: the queries of a path, its
 * children and all that lies below it are found, or dropped, without a scan.
 */
export interface CacheTree {
  /** `/name` or `?query`. With its first character, a name such as `constructor` is a safe key. */
  readonly id: string;
  readonly entry: Entry | undefined;
  readonly queries: Table<CacheTree>;
  readonly children: Table<CacheTree>;
}

export const EMPTY_CACHE: CacheTree = { id: '/', entry: undefined, queries: null, children: null };

export function subtreeAt(cache: CacheTree, key: string): CacheTree | undefined {
  let tree = key ? cache : undefined;
  for (const id of stepsTo(key)) tree &&= getRow(tree[tableOf(id)], id);
  return tree;
}

export function entryAt(cache: CacheTree, key: string): Entry | undefined {
  return subtreeAt(cache, key)?.entry;
}

/** Changes an entry, or removes it where `change` gives undefined. */
export function changeEntry(
  cache: CacheTree,
  key: string,
  change: (entry: Entry | undefined) => Entry | undefined,
): CacheTree {
  return changeSubtree(cache, stepsTo(key), (tree) => {
    const entry = change(tree.entry);
    return entry === tree.entry ? tree : patched(tree, { entry });
  });
}

export function dropMatches(cache: CacheTree, { key, self, below }: Pattern): CacheTree {
  if (!subtreeAt(cache, key)) return cache;
  return changeSubtree(cache, stepsTo(key), (tree) => ({
    ...(self ? EMPTY_CACHE : tree),
    id: tree.id,
    children: below ? null : tree.children,
  }));
}

/** The entries that `perView` keeps for the views of a key. */
export function viewEntries(cache: CacheTree, key: string): Entry[] {
  const trees = rowsOf(subtreeAt(cache, key)?.queries ?? null);
  return trees.flatMap(({ id, entry }) => (entry && /^\?@@[^#]*$/.test(id) ? entry : []));
}

export function entriesOf({ entry, queries, children }: CacheTree): Entry[] {
  const below = [...rowsOf(queries), ...rowsOf(children)].flatMap(entriesOf);
  return entry ? [entry, ...below] : below;
}

/** Visits the keys whose entries differ, at a cost that depends on their number alone. */
export function diffEntries(
  before: CacheTree = EMPTY_CACHE,
  after: CacheTree = EMPTY_CACHE,
  visit: (key: string, entry: Entry | undefined) => void,
): void {
  if (before.entry !== after.entry)
    visit(((after.entry ?? before.entry) as Entry).key, after.entry);
  const descend = (a?: CacheTree, b?: CacheTree): void => diffEntries(a, b, visit);
  diffRows(before.queries, after.queries, descend);
  diffRows(before.children, after.children, descend);
}

function changeSubtree(
  tree: CacheTree,
  steps: readonly string[],
  change: (tree: CacheTree) => CacheTree,
  depth = 0,
): CacheTree {
  if (depth === steps.length) return change(tree);
  const id = steps[depth];
  const table = tableOf(id);
  const child = getRow(tree[table], id) ?? patched(EMPTY_CACHE, { id });
  const next = changeSubtree(child, steps, change, depth + 1);
  if (next === child) return tree;
  const isUsed = next.entry ?? next.queries ?? next.children;
  const rows = setRow(tree[table], id, isUsed ? next : undefined);
  return patched(tree, table === 'children' ? { children: rows } : { queries: rows });
}

// One navigation or update asks for the same key many times in a row.
let lastKey = '';
let lastSteps: readonly string[] = [];

function stepsTo(key: string): readonly string[] {
  if (key !== lastKey) lastSteps = (lastKey = key).match(/\/[^/?]+|\?[^?]*/g) ?? [];
  return lastSteps;
}

function tableOf(id: string): 'queries' | 'children' {
  return id[0] === '?' ? 'queries' : 'children';
}
