import { TraverserSelectors as Selectors } from 'ngrx-traverser';
import { same } from './same';
import { Fields, isWithin, pathOf, resourceOf, Row } from './server';
import { World } from './world';

const FIELDS = ['title', 'note'] as const;
const rowsOf = (context: Fields) => (context['related'] ?? []) as Row[];

/** Each copy in a context shows the pending saves of its resource, and nothing of a refused one. */
export function checkCopies({ state, network }: World, key: string, context: Fields) {
  const saves = Selectors.getPendingWrites()(state).filter(({ kind }) => kind === 'save');
  const pending = saves.flatMap(({ changes }) => Object.values(changes as Fields));
  for (const row of rowsOf(context)) {
    const what = `the copy of ${row.ref} in ${key}`;
    for (const value of FIELDS.map((field) => row[field])) {
      const isKnown = network.server.stored.has(value) || pending.includes(value);
      if (network.authors.has(value)) same(`${what} is stored or pending`, isKnown, true);
      const meant = network.destinations.get(value);
      if (meant && !network.moved.length) same(`${what}, by its saves`, row.ref, meant);
    }
    // A save to a path that a resource has left need not show where that resource is now.
    if (network.moved.some(({ from }) => isWithin(pathOf(row.ref), from))) continue;
    const layer = saves
      .filter(({ path, query }) => resourceOf(`${path}?${query}`) === row.ref)
      .map(({ changes }) => changes);
    same(`the saves on ${what}`, row, Object.assign({}, row, ...layer));
  }
}

/** No copy in a context is older than a save that the application knows to be accepted. */
export function checkCopyAges(world: World, key: string, context: Fields) {
  const { network, answeredSinceCopy } = world;
  // A stored state and the browser's HTTP cache may be of any age, which the library cannot see.
  if (network.fromHttpCache.has(key) || answeredSinceCopy?.has(key) === false) return;
  const replaced = [...network.deleted, ...network.moved.flatMap(({ from, to }) => [from, to])];
  // The backend stores each value once. Those that it began with come first.
  const order = [0, ...network.server.stored];
  for (const row of rowsOf(context)) {
    if (replaced.some((path) => isWithin(pathOf(row.ref), path))) continue;
    for (const { address, changes, outcome } of world.asked) {
      if (outcome?.status !== 'done' || resourceOf(address) !== row.ref) continue;
      for (const field of FIELDS.filter((name) => changes?.[name])) {
        if (order.indexOf(row[field]) < order.indexOf(changes?.[field]))
          same(`the ${field} of ${row.ref} in ${key}`, row[field], changes?.[field]);
      }
    }
  }
}
