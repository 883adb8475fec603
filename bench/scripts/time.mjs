import { setTimeout } from 'node:timers/promises';
import { SIDES } from './build.mjs';
import { format, ratio, spread, table } from './figures.mjs';
import { COLD_STEPS, openRow, SERVER_ROW, USUAL_KEYS, usualKeysOf } from './rows.mjs';
import { inTurns } from './turns.mjs';

/** @typedef {import('./stage.mjs').Stage} Stage */
/** @typedef {import('./run.mjs').Options} Options */

const ROUNDS = 10;
const FIRST_PAGES = 31;
/** For the work that a new process still has in hand, which would slow the first steps. */
const REST_MS = 100;

/**
 * Prints how long each piece of work takes on both sides, once the code is warm.
 *
 * @param {Stage} stage
 * @param {Options} options
 */
export async function measureTime(stage, { rows, isChosen }) {
  const print = table('work', 'cached keys', 'traverser, µs', 'peer, µs', 'peer ÷ traverser');
  for (const row of rows.filter(({ isServer }) => !isServer)) {
    const sizes = isChosen ? [usualKeysOf(row)] : (row.keys ?? [USUAL_KEYS]);
    for (const keys of sizes) {
      const apps = [];
      for (const side of SIDES) apps.push(await openRow(stage, side, row, keys));
      const round = (app) => app.run(row.scenario, row.steps ?? 200);
      await inTurns(apps, ROUNDS, round);
      const samples = await inTurns(apps, ROUNDS, round);
      print(keys === sizes[0] ? row.work : '', format(keys), ...compare(samples));
      for (const app of apps) await app.close();
    }
  }
}

/**
 * Prints how long the first steps take, before the engine has optimized the code.
 *
 * @param {Stage} stage
 * @param {Options} options
 */
export async function measureCold(stage, { rows, pages }) {
  const print = table(`first ${COLD_STEPS} steps`, 'traverser, µs', 'peer, µs', 'peer ÷ traverser');
  for (const row of rows.filter(({ hasColdRow }) => hasColdRow)) {
    const samples = await inTurns(SIDES, pages, async (side) => {
      const app = await openRow(stage, side, row);
      await setTimeout(REST_MS);
      return app.run(row.scenario, COLD_STEPS).finally(app.close);
    });
    print(row.work, ...compare(samples));
  }
}

/**
 * Prints how long an application takes to start and show a page.
 *
 * @param {Stage} stage
 */
export async function measureFirstPage(stage) {
  const samples = await inTurns(SIDES, FIRST_PAGES, async (side) => {
    const app = await stage.open(side);
    return app.run('firstPage').finally(app.close);
  });
  const print = table('', 'traverser, ms', 'peer, ms', 'peer ÷ traverser');
  print('from the HTML to the first page', ...compareInMilliseconds(samples));
}

/**
 * Prints how long a server takes to render a page.
 *
 * @param {Stage} stage
 */
export async function measureServer(stage) {
  const apps = [];
  for (const side of SIDES) apps.push(await stage.openServer(side));
  const { scenario, steps } = SERVER_ROW;
  const render = (pages) => inTurns(apps, pages / steps, (app) => app.run(scenario, steps));

  const print = table('a page on the server', 'traverser, ms', 'peer, ms', 'peer ÷ traverser');
  print(`the first ${COLD_STEPS}`, ...compareInMilliseconds(await render(COLD_STEPS)));
  await render(1000 - COLD_STEPS);
  print('after 1,000', ...compareInMilliseconds(await render(ROUNDS * steps)));
  const busy = await inTurns(apps, ROUNDS, (app) => app.run('pagesAtOnce', 64));
  print('the same, eight at a time', ...compareInMilliseconds(busy));
  for (const app of apps) await app.close();
}

/**
 * @param {number[][]} samples
 * @returns {string[]} a cell for each side, and their ratio
 */
function compare([ours, theirs], digits = 0) {
  return [spread(ours, digits), spread(theirs, digits), ratio(theirs, ours)];
}

/** @param {number[][]} samples in microseconds */
function compareInMilliseconds(samples) {
  return compare(
    samples.map((side) => side.map((time) => time / 1000)),
    1,
  );
}
