import { TraverserSelectors as Selectors } from 'ngrx-traverser';
import { RESTORE } from './application';
import { same } from './same';
import { nextTask, World } from './world';

/** A state as an application would store it, and what it held. */
export interface Copy {
  readonly json: string;
  readonly user: string;
  readonly page: string;
  readonly tile: string;
  readonly pendingWrites: string[];
}

const nameOf = ({ kind, path }: { kind: string; path: string }) => `${kind} of ${path}`;

export function keepCopy(world: World) {
  const { state, network, app } = world;
  world.copy = {
    json: JSON.stringify(state),
    user: network.user,
    page: Selectors.getPath(state),
    tile: app.traverser.tilesContexts['side'].value.path,
    pendingWrites: Selectors.getPendingWrites()(state).map(nameOf),
  };
}

/** Puts the copy into the running application. */
export async function restoreCopy(world: World) {
  const copy = ownCopy(world);
  // A copy of the state as it still is replaces nothing.
  if (!copy || copy.json === JSON.stringify(world.state)) return;

  // Outcomes that are already decided must not pass for navigations under way.
  await nextTask();
  if (copy.page && Selectors.getPath(world.state)) {
    for (const asked of world.asked) {
      if (!asked.outcome && ['go', 'tile'].includes(asked.kind)) asked.isCancelled = true;
    }
    world.guard.forget();
    world.page = { key: copy.page, stays: true };
    expectCopy(world, copy);
  } else {
    // Without a page on either side, navigations go on, and a tile that the copy lacks stays.
    const isLoading = world.asked.some(({ kind, outcome }) => kind === 'tile' && !outcome);
    expectCopy(world, { ...copy, tile: (!isLoading && copy.tile) || world.tile.key });
  }
  world.outdate({ type: RESTORE, state: JSON.parse(copy.json) });
  await nextTask();
  checkWritesFailed(world, copy);
}

/** Reloads the tab. The new application starts from the copy, but at the browser's URL. */
export async function reload(world: World) {
  const copy = ownCopy(world);
  world.network.disconnect();
  world.app.destroy();
  world.readers.splice(0).forEach(({ subscription }) => subscription.unsubscribe());
  world.asked.length = 0;
  world.guard.open.length = 0;
  world.guard.forget();
  world.tile = { key: '', isUnread: false };
  // A new application cannot know which of the browser's answers the last one had outdated.
  world.network.httpCache?.clear();
  if (!copy?.page) return world.start();

  expectCopy(world, copy);
  await world.start(JSON.parse(copy.json));
  checkWritesFailed(world, copy);
}

/** An application does not put back another user's state. */
function ownCopy({ copy, network }: World) {
  return copy?.user === network.user ? copy : undefined;
}

function expectCopy(world: World, copy: Copy) {
  world.tile = { key: copy.tile, isUnread: false };
  world.answeredSinceCopy = new Set();
  // The copy cannot know which of the browser's answers have been outdated since.
  world.network.httpCache?.clear();
}

function checkWritesFailed({ state }: World, copy: Copy) {
  const failed = Selectors.getFailedWrites()(state).map(nameOf);
  same('pending writes after a copy is put back', Selectors.getPendingWrites()(state), []);
  same(
    "the copy's pending writes that are not listed as failed",
    copy.pendingWrites.filter((write) => !failed.includes(write)),
    [],
  );
}
