import { format, ratio, spread, table } from './figures.mjs';
import { inTurns } from './turns.mjs';

/** @typedef {import('./stage.mjs').Stage} Stage */
/** @typedef {import('./stage.mjs').App} App */

const SIZES = [100, 100_000];
const ROUNDS = 10;

/**
 * Prints what an edit costs in a small and a large cache, and what the index adds to a listing.
 *
 * @param {Stage} stage
 */
export async function measureCopies(stage) {
  const caches = [];
  for (const keys of SIZES) {
    // Beside the keys there are the start page and the edited resource.
    const app = await stage.open('features', { feature: 'copies', maxEntries: keys + 2 });
    await app.run('seed', keys);
    caches.push(app);
  }
  const sizes = SIZES.map((keys) => `among ${format(keys)} keys, µs`);
  const printEdit = table('a resource with 10 copies', ...sizes, 'large ÷ small');
  for (const [work, scenario] of [
    ['update', 'updates'],
    ['save, until it is accepted', 'saves'],
  ]) {
    const [small, large] = await warmSamples(caches, scenario, 100);
    printEdit(work, spread(small), spread(large), ratio(large, small));
  }
  for (const app of caches) await app.close();

  const apps = [await stage.open('features'), await stage.open('features', { feature: 'copies' })];
  const print = table('storing a listing of 1,000 rows', 'without, µs', 'with `withCopies`, µs');
  for (const [work, scenario] of [
    ['new rows', 'newListings'],
    ['the same rows again', 'sameListings'],
  ]) {
    print(work, ...(await warmSamples(apps, scenario, 10)).map((samples) => spread(samples)));
  }
  for (const app of apps) await app.close();
}

/**
 * @param {App[]} apps
 * @param {string} scenario
 * @param {number} steps a round's
 * @returns {Promise<number[][]>} each application's samples, after as many to warm up
 */
async function warmSamples(apps, scenario, steps) {
  const round = (app) => app.run(scenario, steps);
  await inTurns(apps, ROUNDS, round);
  return inTurns(apps, ROUNDS, round);
}
