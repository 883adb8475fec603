import fc from 'fast-check';
import { TraverserActions } from 'ngrx-traverser';
import { Setup } from './application';
import { Command, sequences, setups } from './commands';
import { checkAlways, checkSettled, readKeys } from './invariants';
import { same } from './same';
import { nextTask, World } from './world';

const BATCH = 250;
const MAX_STEPS = 1000;

/** Declares specs that run `count` random sequences, in batches whose seeds count up from `seed`. */
export function describeModel(count: number, seed: number, steps = sequences) {
  describe('under random navigations, reads, writes, resets, delays and failures', () => {
    for (let batch = 0; batch < count / BATCH; batch++) {
      it(`the store settles in agreement with the backend (seed ${seed + batch})`, async () => {
        const property = fc.asyncProperty(setups, steps, play);
        const run = fc.assert(property, {
          seed: seed + batch,
          numRuns: BATCH,
          includeErrorInReport: true,
        });
        await expectAsync(run).toBeResolved();
      }, 600_000);
    }
  });
}

async function play(setup: Setup, commands: Command[]) {
  const { now } = Date;
  const world = new World(setup);
  try {
    Date.now = () => world.time;
    await world.start();
    if (setup.hasFirstPage) await settle(world);
    for (const command of commands) {
      await command.run(world);
      await world.catchUp();
      checkAlways(world);
    }
    await settle(world);
    checkSettled(world);
    if (world.tile.isUnread) await bringTileBack(world);
  } finally {
    Date.now = now;
    world.app?.destroy();
  }
}

/** Has the guard agree and the network deliver, until neither has anything left. */
async function settle(world: World) {
  const { network, guard } = world;
  const isIdle = () => !network.open.length && !guard.open.length;
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    if (isIdle()) {
      await nextTask();
      await world.catchUp();
      if (isIdle()) return;
    }
    if (guard.open.length) world.decide(0, true);
    else network.open[0].advance();
    await world.catchUp();
    checkAlways(world);
  }
  throw new Error('The requests never end.');
}

/** A clean loads nothing for a tile that is gone, and the tile shows its target when it returns. */
async function bringTileBack(world: World) {
  const read = readKeys(world);
  const loaded: string[] = [];
  const watch = world.network.loads.subscribe((key) => loaded.push(key));
  world.app.dispatch(new TraverserActions.CleanTraverserResources(['*']));
  await settle(world);
  watch.unsubscribe();
  same(
    'loads without a reader',
    loaded.filter((key) => !read.has(key)),
    [],
  );
  world.toggle('side');
  await settle(world);
  checkSettled(world);
}
