import fc from 'fast-check';
import { nextTask } from '../../../../src/specs/model/world';
import { Kind, World } from './world';

const BATCH = 250;
const KINDS: Kind[] = ['save', 'save', 'save', 'create', 'create', 'move', 'delete'];
const PATHS = ['/a', '/a', '/a', '/a/b', '/x'];
const pick = <T>(list: readonly T[], choice: number) => list[choice % list.length];

/** What may happen next, each with its weight. `choice` picks the tab, and all else that is left open. */
const COMMANDS: Record<string, [number, (world: World, choice: number) => unknown]> = {
  write: [
    8,
    (world, choice) =>
      world.write(pick(world.tabs, choice), pick(KINDS, choice), pick(PATHS, choice)),
  ],
  steps: [
    12,
    async (world, choice) => {
      for (let count = 0; count <= choice % 7; count++) await world.step(choice >> count);
    },
  ],
  'the network goes or returns': [2, ({ server }) => (server.isOnline = !server.isOnline)],
  'a request or its answer is lost': [3, ({ server }, choice) => pick(server.open, choice)?.lose()],
  'reads become slow or quick': [1, (world) => (world.isReadSlow = !world.isReadSlow)],
  'timers fire': [3, ({ browser }) => browser.timers.next()],
  'a tab is killed or opened': [3, (world, choice) => world.restart(choice % 2)],
  'the login expires': [1, ({ server }) => (server.cookie = null)],
  'somebody logs in or out': [
    2,
    (world, choice) => world.logIn(pick(world.tabs, choice), pick(['ann', 'bob', null], choice)),
  ],
  'somebody else edits': [1, (world, choice) => world.editElsewhere(pick(PATHS, choice))],
  'a failure is dismissed': [1, (world, choice) => world.dismiss(pick(world.tabs, choice))],
};

const names = fc.oneof(
  ...Object.entries(COMMANDS).map(([name, [weight]]) => ({ weight, arbitrary: fc.constant(name) })),
);
const sequences = fc.array(fc.tuple(names, fc.nat(209)), { maxLength: 40, size: 'max' });
const etags = fc.constantFrom('strong', 'strong', 'bare', 'weak', 'none' as const);

/** Declares specs that run `count` random sequences, in batches whose seeds count up from `seed`. */
export function describeOfflineModel(count: number, seed: number) {
  describe('under random writes, losses of the network, killed tabs and logins', () => {
    for (let batch = 0; batch < count / BATCH; batch++) {
      it(`no stored write is lost, doubled or sent as another user (seed ${seed + batch})`, async () => {
        // Karma holds results back fifty at a time, and would take a long run for a dead browser.
        if (count > 1000) console.info(`Seed ${seed + batch}`);
        const property = fc.asyncProperty(
          etags,
          fc.boolean(),
          sequences,
          async (kind, honoursKeys, commands) => {
            const world = new World(kind as 'strong', honoursKeys);
            try {
              await world.restart(0);
              for (const [name, choice] of commands) {
                await COMMANDS[name][1](world, choice);
                await world.catchUp();
              }
              await world.checkNoneIsLost();
            } finally {
              for (const index of [0, 1]) world.close(index);
            }
            if (world.faults.length) throw new Error([...new Set(world.faults)].join('; '));
            // Lets the timers of the closed applications go.
            await nextTask();
          },
        );
        await expectAsync(
          fc.assert(property, { seed: seed + batch, numRuns: BATCH, includeErrorInReport: true }),
        ).toBeResolved();
      }, 600_000);
    }
  });
}
