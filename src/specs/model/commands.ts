import fc from 'fast-check';
import { MoveOptions, TraverserActions, TraverserSelectors, TraverseTo } from 'ngrx-traverser';
import { Subscription } from 'rxjs';
import { LOGOUT, Setup } from './application';
import { PAGE_ONLY, Verdict } from './guard';
import { changeLocally } from './local-change';
import { keepCopy, reload, restoreCopy } from './replace-state';
import { chainOf, Fields, OTHER_X, parentOf, PATHS, REDIRECTS, resourceOf, USERS } from './server';
import { World } from './world';

/** It prints as its name, so that a shrunken sequence reads as a story. */
export interface Command {
  run(world: World): unknown;
  toString(): string;
}

function command<A extends unknown[]>(
  name: string,
  values: { [K in keyof A]: fc.Arbitrary<A[K]> },
  run: (world: World, ...values: A) => unknown,
): fc.Arbitrary<Command> {
  return fc.tuple<A>(...values).map((given) => ({
    run: (world) => run(world, ...given),
    toString: () => `${name}(${given.join(', ')})`,
  }));
}

const path = fc.constantFrom(...PATHS);
const child = fc.constantFrom(...PATHS.slice(1));
const KEYS = [...PATHS, '/a?page=2', '/a/b?page=2', '/a/new?page=2'];
const key = fc.constantFrom(...KEYS, ...Object.keys(REDIRECTS));
const pageOnlyKey = fc.constantFrom('/a', '/a/b', '/hop', '/old').map((at) => at + PAGE_ONLY);
const pageKey = fc.oneof({ arbitrary: key, weight: 2 }, { arbitrary: pageOnlyKey, weight: 1 });
const field = fc.constantFrom('title', 'note');
const index = fc.nat(5);
const pick = <T>(list: T[], at: number): T | undefined => list[at % list.length];
const clean = (world: World, ...patterns: string[]) =>
  world.outdate(new TraverserActions.CleanTraverserResources(patterns));

const go = command('go', [pageKey], (world, to) => world.go(to));

const move = command('move', [fc.constantFrom(-1, -1, -2, 1)], (world, by) => world.move(by));

const tile = command('tile', [key], (world, to) => world.loadTile(to));

/** Destroys a tile's element, or creates it again. */
const toggle = command('toggle', [fc.constantFrom('side', 'follower')], (world, name) =>
  world.toggle(name),
);

const lateGuard = command('lateGuard', [fc.boolean()], ({ guard }, is) => (guard.isLate = is));

const verdict = fc.constantFrom<Verdict>(true, true, true, false, false, '/x', '/hop');

/** Index 0 is the newest question. The others belong to navigations that are over. */
const decide = command('decide', [fc.constantFrom(0, 0, 0, 1), verdict], (world, at, given) =>
  world.decide(at, given),
);

/** Changes a key in the store alone. Where it can, it takes one that is loading. */
const like = command('like', [index, fc.boolean()], (world, at, mayAdd) => {
  const loading = KEYS.filter((each) => world.network.loadOf(each));
  changeLocally(world, pick(loading, at) ?? KEYS[at], mayAdd);
});

function readKey(world: World, at: string) {
  const reader: World['readers'][number] = { key: at, subscription: new Subscription() };
  world.readers.push(reader);
  reader.subscription.add(
    TraverseTo<Fields>(world.app.store, at).subscribe((context) => (reader.last = context)),
  );
}

const read = command('read', [key], readKey);

const leave = command('leave', [index], ({ readers }, at) =>
  readers.splice(at % readers.length, 1)[0]?.subscription.unsubscribe(),
);

const save = command('save', [path, field], (world, at, name) =>
  world.save(at, at, { [name]: world.nextValue() }),
);

function saveTo(world: World, address: string, key: string, name: string) {
  const value = world.nextValue();
  world.network.destinations.set(value, resourceOf(key));
  world.save(address, key, { [name]: value });
}

const saveKey = command(
  'saveKey',
  [fc.constantFrom('/x', OTHER_X, '/a?page=2'), field],
  (world, at, name) => saveTo(world, at, at, name),
);

/** A save reads its key, so this leaves out those that only a navigation may fetch. */
const saveShown = command('saveShown', [field], (world, name) => {
  const shown = TraverserSelectors.getPath(world.state);
  if (shown && !shown.endsWith(PAGE_ONLY) && chainOf(shown).length === 1)
    saveTo(world, '.', shown, name);
});

const create = command('create', [child], (world, at) => {
  const body = { path: at, title: world.nextValue() };
  world.ask('create', at, world.app.traverser.create(parentOf(at), body));
});

const remove = command('remove', [child], (world, at) =>
  world.ask('remove', at, world.app.traverser.remove(at)),
);

/** Someone else changes a resource, and the application hears of it. */
const edit = command('edit', [path, field], (world, at, name) => {
  world.network.server.edit(at, { [name]: world.nextValue() });
  clean(world, at, parentOf(at));
});

const reset = command('reset', [fc.constantFrom(...USERS)], (world, user) => {
  world.network.user = user;
  world.network.session++;
  world.outdate(new TraverserActions.ResetTraverser());
});

const logout = command('logout', [fc.constantFrom(...USERS)], (world, user) => {
  world.network.user = user;
  world.outdate({ type: LOGOUT });
});

const keep = command('keep', [], keepCopy);
const restore = command('restore', [], restoreCopy);
const restart = command('restart', [], reload);

const advance = command('advance', [index], ({ network }, at) => pick(network.open, at)?.advance());

const answer = command('answer', [index], ({ network }, at) => {
  const exchange = pick(network.open, at);
  while (exchange && network.open.includes(exchange)) exchange.advance();
});

const lose = command('lose', [index], ({ network }, at) => pick(network.open, at)?.lose());

const cleanSome = command(
  'clean',
  [fc.constantFrom('*', '/a*', '/a/*', '/a', '/a/b', '/x')],
  clean,
);

const wait = command('wait', [fc.constantFrom(1, 2000)], (world, time) => (world.time += time));

const instant = command('instant', [fc.boolean()], ({ network }, is) => (network.isInstant = is));

const ofApplication = fc.oneof(go, tile, read, leave, save, create, remove, cleanSome);

const together = command(
  'together',
  [fc.array(ofApplication, { minLength: 2, maxLength: 3 })],
  (world, list) => world.app.inQueue(() => list.forEach((each) => each.run(world))),
);

const WEIGHTS: [fc.Arbitrary<Command>, number][] = [
  [ofApplication, 8],
  [go, 3],
  [move, 3],
  [decide, 4],
  [lateGuard, 1],
  [toggle, 1],
  [like, 2],
  [save, 3],
  [together, 2],
  [advance, 4],
  [answer, 10],
  [lose, 2],
  [edit, 1],
  [reset, 1],
  [logout, 1],
  [keep, 2],
  [restore, 2],
  [restart, 1],
  [wait, 1],
  [instant, 1],
];

export const sequences = fc.array(
  fc.oneof(...WEIGHTS.map(([arbitrary, weight]) => ({ arbitrary, weight }))),
  { maxLength: 40, size: 'max' },
);

const withQuery = fc.constantFrom(OTHER_X, '/x', '/x?page=2', '/a?page=2');

/** Saves to keys with a query, among readers of the same paths. */
export const querySequences = fc.array(
  fc.oneof(
    command('go', [withQuery], (world, to) => world.go(to)),
    command('tile', [withQuery], (world, to) => world.loadTile(to)),
    saveKey,
    saveShown,
    ofApplication,
    { arbitrary: answer, weight: 3 },
    advance,
    fc.oneof(lose, edit, reset),
  ),
  { maxLength: 40, size: 'max' },
);

const MOVES: [string, MoveOptions][] = [
  ['/a/b', { parent: '/x' }],
  ['/x/b', { parent: '/a' }],
  ['/a/b', { name: 'new' }],
  ['/a/new', { name: 'b' }],
];

const moveResource = command('moveResource', [fc.constantFrom(0, 0, 1, 2, 3)], (world, at) =>
  world.ask('move', MOVES[at][0], world.app.traverser.move(...MOVES[at])),
);

const nearMoves = fc.constantFrom(
  '/a/b',
  '/a/b/c',
  '/a/b?page=2',
  '/x/b',
  '/x/b/c',
  '/a/new',
  '/a',
  '/x',
);

/** Moves of a subtree, to and fro, while regions, readers and other writes are inside it. */
export const moveSequences = fc.array(
  fc.oneof(
    { arbitrary: moveResource, weight: 3 },
    command('go', [nearMoves], (world, to) => world.go(to)),
    command('tile', [nearMoves], (world, to) => world.loadTile(to)),
    command('read', [nearMoves], readKey),
    fc.oneof(save, leave, create, remove, cleanSome),
    { arbitrary: answer, weight: 6 },
    { arbitrary: decide, weight: 2 },
    advance,
    fc.oneof(lose, reset, instant, move),
  ),
  { maxLength: 40, size: 'max' },
);

/** Saves to resources that have copies, while the contexts that hold those load and are written to. */
export const copySequences = fc.array(
  fc.oneof(
    { arbitrary: save, weight: 4 },
    { arbitrary: fc.oneof(go, tile, read), weight: 3 },
    fc.oneof(saveKey, create, edit, cleanSome, together),
    { arbitrary: answer, weight: 5 },
    { arbitrary: advance, weight: 4 },
    fc.oneof(decide, lose, wait, like),
  ),
  { maxLength: 40, size: 'max' },
);

export const setups: fc.Arbitrary<Setup> = fc.record({
  maxAge: fc.constantFrom(undefined, 1000, Infinity),
  staleWhileRevalidate: fc.boolean(),
  maxEntries: fc.constantFrom(100, 2, 0),
  writeAnswer: fc.constantFrom('resource', 'etag', 'nothing'),
  hasHttpCache: fc.boolean(),
  hasLateGuard: fc.boolean(),
  hasFirstPage: fc.boolean(),
  prefix: fc.constantFrom('', '/fr'),
  hasCopies: fc.boolean(),
});
