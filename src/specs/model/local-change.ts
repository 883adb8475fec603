import { TraverserActions, TraverserSelectors as Selectors } from 'ngrx-traverser';
import { same } from './same';
import { World } from './world';

/**
 * Sets `likes`, a field that the backend never sends, in the store alone. A request under way must
 * go on, and its answer must get the change on top.
 */
export function changeLocally(world: World, key: string, mayAdd: boolean) {
  const { network, app } = world;
  const contextOf = () => Selectors.getObjectByPath(key)(world.state);
  const load = network.loadOf(key);
  const isCached = !!contextOf().type;
  if (!isCached && !(mayAdd && load)) return;
  if (!isCached) world.fragments.add(key);

  const wasNavigating = Selectors.isNavigating(world.state);
  const openRequests = [...network.open];
  const update = { path: key, changes: { likes: world.nextValue() } };
  app.dispatch(
    mayAdd
      ? new TraverserActions.AddOrUpdateTraverserResources([update])
      : new TraverserActions.UpdateTraverserResource(update),
  );
  if (isCached) same(`the local change to ${key}`, contextOf().likes, update.changes.likes);
  if (!load) return;
  same(`the load of ${key} goes on after a local change`, network.loadOf(key) === load, true);
  same(
    'requests for a local change',
    network.open.filter((each) => !openRequests.includes(each)),
    [],
  );
  same('navigating after a local change', Selectors.isNavigating(world.state), wasNavigating);

  load.afterAnswer = (isRefusal) => {
    if (load.isOutdated) return;
    const status = Selectors.getStatus(key)(world.state);
    const { type, likes } = contextOf();
    if (network.loadOf(key) || status.endsWith('loading')) {
      network.faults.push(`the answer for ${key} was passed over for a local change`);
    } else if (status === 'resolved' && (isRefusal || !type || likes !== update.changes.likes)) {
      // A key with another status has been refused, or evicted at once.
      network.faults.push(`${key} is not its answer with the local change on top`);
    }
  };
}
