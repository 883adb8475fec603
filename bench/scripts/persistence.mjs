import { format, ratio, spread, table } from './figures.mjs';
import { inTurns } from './turns.mjs';

const SIZES = [100, 10_000];
const CONTENDERS = [
  { name: '`withPersistence`', app: 'persistence/traverser' },
  { name: '`persistQueryClient`', app: 'persistence/peer' },
  {
    name: '`experimental_createQueryPersister`',
    app: 'persistence/peer',
    settings: { persistsEachQuery: true },
  },
];

/** The first of the stored keys. */
const PATH = '/folder-0/page-0';
const ROUNDS = 6;
const WARM_UP_ROUNDS = 2;
const CHANGES = 5;
const STARTS = 7;
/** At a start the backend is this slow, so that it never wins a race with storage. */
const LATENCY_MS = 10_000;

/**
 * Prints what a change and a start cost with few and many stored keys.
 *
 * @param {import('./stage.mjs').Stage} stage
 */
export async function measurePersistence(stage) {
  const profile = await stage.openProfile();
  try {
    const sites = [];
    for (const { app, settings } of CONTENDERS) {
      for (const keys of SIZES) {
        const open = await profile.addSite(app);
        sites.push({ keys, open: (more) => open({ path: PATH, ...settings, ...more }) });
      }
    }

    const apps = [];
    for (const { keys, open } of sites) {
      apps.push(await open({ maxEntries: keys }));
      await apps.at(-1).run('seed', keys);
    }
    const change = (app) => app.run('changes', CHANGES);
    await inTurns(apps, WARM_UP_ROUNDS, change);
    printTable('one change, until it is stored', await inTurns(apps, ROUNDS, change), 2);
    // Every side has made the same changes.
    const title = await apps[0].run('title');
    for (const app of apps) await app.close();

    const starts = await inTurns(sites, STARTS, async ({ open }) => {
      const app = await open({ latency: LATENCY_MS });
      return app.run('firstPage', title).finally(app.close);
    });
    printTable('from the HTML to a stored page', starts, 0);
  } finally {
    await profile.close();
  }
}

/**
 * @param {string} work
 * @param {number[][]} samples in microseconds, for each contender at each size
 * @param {number} digits
 */
function printTable(work, samples, digits) {
  const print = table(work, ...SIZES.map((keys) => `${format(keys)} keys, ms`), 'large ÷ small');
  const milliseconds = samples.map((each) => each.map((time) => time / 1000));
  for (const [index, { name }] of CONTENDERS.entries()) {
    const [small, large] = milliseconds.slice(index * SIZES.length);
    print(name, spread(small, digits), spread(large, digits), ratio(large, small));
  }
}
