import { TraverserSelectors as Selectors } from 'ngrx-traverser';
import { checkCopies, checkCopyAges } from './copies';
import { same } from './same';
import { chainOf, Fields, isWithin, parentOf, pathOf, resourceOf } from './server';
import { World } from './world';

const isContext = (value: unknown): value is Fields => !!(value as Fields | undefined)?.['type'];
const sideOf = ({ app }: World) => app.traverser.tilesContexts['side'].value;

function cached({ state }: World): [string, Fields][] {
  return Selectors.getCacheEntries(state)
    .map(({ key }): [string, Fields] => [key, Selectors.getObjectByPath(key)(state)])
    .filter(([, context]) => isContext(context));
}

/** What holds after every command. */
export function checkAlways(world: World) {
  const { network, state, app, location } = world;
  same('faults', [...network.faults, ...world.errors.map(String)], []);
  same('history entries too many', location.urls.slice(world.entriesAllowed), []);

  const targets = [app.traverser.target.value, sideOf(world)];
  const shown = targets.map(({ path, context }): [string, Fields] => [path, context]);
  const saves = Selectors.getPendingWrites()(state).filter(({ kind }) => kind === 'save');
  for (const [key, context] of [...cached(world), ...shown]) {
    if (!isContext(context)) continue;
    same(`the user of ${key}`, context['user'], network.user);
    checkCopies(world, key, context);
    const layer = saves
      .filter(({ path, query }) => resourceOf(`${path}?${query}`) === resourceOf(key))
      .map(({ changes }) => changes);
    for (const value of [context['title'], context['note']]) {
      const meant = network.destinations.get(value);
      if (meant) same(`the resource under ${key}, by its saves`, context['path'], meant);
    }
    // A save to a path that a resource has left need not show where that resource is now.
    const isLeft = network.moved.some(({ from }) => isWithin(pathOf(key), from));
    if (layer.length && !isLeft)
      same(`the saves on ${key}`, context, Object.assign({}, context, ...layer));
  }
  checkDom(world);
}

/** Each region shows the context that the store has for it, and no other. */
function checkDom({ app, state }: World) {
  const page = Selectors.getError(state) ? undefined : Selectors.getContext(state);
  const { side, follower } = app.root.has;
  const regions = [
    ['page', page],
    ['side', side() && Selectors.getTileContext('side')(state)],
    ['follower', follower() && page],
  ] as const;
  const contextOnly = (value: unknown) => (isContext(value) ? value : 'no context');
  for (const [region, context] of regions) {
    same(`the DOM of the ${region}`, contextOnly(app.shown(region)), contextOnly(context));
  }
}

/** What holds once the guard and the network have nothing left to deliver. */
export function checkSettled(world: World) {
  const { state, asked } = world;
  checkAlways(world);
  same(
    'unresolved promises',
    asked.filter(({ outcome }) => !outcome),
    [],
  );
  same(
    'refused or dropped, but not cancelled',
    asked.filter(({ isCancelled, outcome }) => isCancelled && outcome?.status !== 'cancelled'),
    [],
  );
  same('pending writes', Selectors.getPendingWrites()(state), []);
  same('navigating', Selectors.isNavigating(state), false);
  const entries = Selectors.getCacheEntries(state);
  same(
    'loading keys',
    entries.filter(({ status }) => status.endsWith('loading')),
    [],
  );

  checkPage(world);
  checkTile(world);
  const read = readKeys(world);
  const unread = entries.filter(({ key }) => !read.has(key));
  same('keys beyond the bound', unread.slice(world.setup.maxEntries), []);

  for (const [key, context] of cached(world)) agrees(world, `the cached ${key}`, key, context);
  for (const [key, context] of cached(world)) checkCopyAges(world, key, context);
  for (const { key, last } of world.readers) {
    // After a failure `TraverseTo` is silent, so its last value is the old one.
    const hasFailed = chainOf(key).some((each) => Selectors.getStatus(each)(state) === 'error');
    if (!hasFailed || typeof truthOf(world, key) === 'object') {
      agrees(world, `a reader of ${key}`, key, hasFailed ? 'failed' : last);
    }
  }
}

/** The keys that have a reader, with those that they redirect to. */
export function readKeys(world: World) {
  const tile = world.tile.isUnread ? [] : [world.tile.key];
  const keys = [Selectors.getPath(world.state), ...tile, ...world.readers.map(({ key }) => key)];
  return new Set(keys.flatMap((key) => world.network.placesOf(key)));
}

function checkPage(world: World) {
  const { state, network, page, app } = world;
  const path = Selectors.getPath(state);
  same('the newest navigation was cancelled', page.asked?.outcome?.status === 'cancelled', false);
  // After a refusal with no page on show, the browser's URL may be tried again.
  if (!page.key && !path) return same('the empty outlet', app.shown('page'), undefined);

  same('the URL', world.address, path);
  same('the prefixed path', world.withoutPrefix(Selectors.getPrefixedPath(state)), path);
  const chain = chainOf(page.key || path);
  const hasMoved = [...network.deleted].some(
    (gone) =>
      parentOf(gone) === path &&
      network.placesOf(chain.at(-1)!).some((each) => isWithin(pathOf(each), gone)),
  );
  const places = page.hasFollowed ? chain : network.placesOf(page.key || path);
  if (!hasMoved && !places.includes(path)) same('the page', path, chain.at(-1));
  if (page.entry !== undefined && path === page.key) {
    same('the history entry', world.location.index, page.entry);
  }
  const isAtRedirect = chainOf(path).length > 1;
  // The guard may have refused the redirect of a page that was already on show.
  if (isAtRedirect && page.stays) return;
  if (isAtRedirect) same('a page that redirects has failed', !!Selectors.getError(state), true);
  agrees(world, 'the page', path, app.shown('page'));
}

function checkTile(world: World) {
  const { tile, app } = world;
  const { path } = sideOf(world);
  const places = tile.hasFollowed ? [tile.key] : world.network.placesOf(tile.key);
  if (!places.includes(path)) same('the tile', path, tile.key);
  if (!app.root.has.side()) return;
  if (path) agrees(world, 'the tile', path, app.shown('side'));
  else same('the empty tile', app.shown('side'), undefined);
}

/** The backend's context, or the status that it refuses with. */
function truthOf({ network }: World, key: string) {
  try {
    return network.server.get(resourceOf(chainOf(key).at(-1)!), network.user).context;
  } catch (refusal) {
    return (refusal as { status: number }).status;
  }
}

/** What is found for a key is the backend's, but for local changes and for what cannot be known. */
function agrees(world: World, what: string, key: string, found: unknown) {
  const { network, state, fragments, answeredSinceCopy } = world;
  const chain = network.placesOf(key);
  const hasFailed = (each: string) => Selectors.getStatus(each)(state) === 'error';
  // A key whose last load was lost may keep its old context.
  if (chain.some((each) => network.lost.has(each) && hasFailed(each))) return;
  // Where no answer came, `AddOrUpdateTraverserResources` has added a context of its own.
  if (chain.some((each) => fragments.has(each)) && !isContext(found)) return;

  const isOfCopy = answeredSinceCopy && chain.some((each) => !answeredSinceCopy.has(each));
  if (isOfCopy && found !== undefined) {
    // It may be old, but the changes of a write that failed must be gone.
    const written = isContext(found) ? [found['title'], found['note']] : [];
    const isForeign = (value: unknown) =>
      network.authors.has(value) && !network.server.stored.has(value);
    return same(`${what} has values that were never stored`, written.filter(isForeign), []);
  }
  // A key that has followed a move shows the resource at its new path.
  const place = chain.find((each) => isContext(found) && pathOf(each) === found['path']);
  const meant = place && !chainOf(key).includes(place) ? place : key;
  // Copies have rules of their own: nothing tells them of someone else's edit.
  const own = (value: unknown) =>
    isContext(value) ? { ...value, likes: undefined, related: undefined } : value;
  same(what, own(found), own(truthOf(world, meant)));
}
