// The work that is timed and profiled. `--rows` chooses by `id`.

/**
 * @typedef {object} Row
 * @property {string} id
 * @property {string} work its name in the tables
 * @property {string} scenario the method of `Scenarios` that takes the samples
 * @property {number[]} [keys] the sizes of the cache to try
 * @property {number} [steps] a round's, 200 by default
 * @property {boolean} [hasColdRow] whether its first steps are timed too
 * @property {[string, number?][]} [setUp] methods of `Scenarios` to call first
 * @property {object} [settings] see `Settings`
 * @property {boolean} [hasHistory] whether `pushState` is the browser's own
 * @property {boolean} [isServer]
 */

export const USUAL_KEYS = 1000;
export const COLD_STEPS = 300;

const SIZES = [100, 1000, 10_000, 100_000];
const UPDATE = { scenario: 'updates', setUp: [['showFirstKey']], hasColdRow: true };
const LINKS = [['showLinks', 1000]];

/** @type {Row[]} */
export const ROWS = [
  {
    id: 'cached',
    work: 'navigation to a cached page of another type',
    scenario: 'cachedPages',
    keys: SIZES,
    hasColdRow: true,
  },
  {
    id: 'push-state',
    work: 'the same, with `pushState`',
    scenario: 'cachedPages',
    steps: 25,
    hasHistory: true,
  },
  {
    id: 'cached-one-type',
    work: 'navigation to a cached page of the same type',
    scenario: 'cachedPagesOfOneType',
    hasColdRow: true,
  },
  {
    id: 'new',
    work: 'navigation to a new page of another type',
    scenario: 'newPages',
    keys: SIZES,
    hasColdRow: true,
  },
  {
    id: 'new-one-type',
    work: 'navigation to a new page of the same type',
    scenario: 'newPagesOfOneType',
    hasColdRow: true,
  },
  { ...UPDATE, id: 'update-input', work: "update of the page's context, as an input", keys: SIZES },
  {
    id: 'update-readers',
    work: 'the same, with 1,000 readers of other keys',
    scenario: 'updates',
    keys: [10_000],
    setUp: [['watchOthers', 1000], ...UPDATE.setUp],
  },
  {
    ...UPDATE,
    id: 'update-signal',
    work: 'update, read by a signal',
    settings: { reader: 'signal' },
  },
  {
    ...UPDATE,
    id: 'update-async',
    work: 'update, read with the async pipe',
    settings: { reader: 'observable' },
  },
  {
    id: 'blocks',
    work: 'edit of one of 1,000 blocks, beside `ngComponentOutlet`',
    scenario: 'blockEdits',
    steps: 50,
    settings: { reader: 'blocks' },
    setUp: [['showFirstKey'], ['showBlocks', 1000]],
  },
  {
    id: 'links',
    work: 'first render of 1,000 links',
    scenario: 'firstRenderOfLinks',
    steps: 3,
    setUp: LINKS,
  },
  {
    id: 'beside-links',
    work: 'navigation beside 1,000 links',
    scenario: 'cachedPages',
    steps: 25,
    setUp: LINKS,
  },
  { id: 'clean-one', work: 'cleaning one path', scenario: 'cleanOne', keys: [100_000], steps: 3 },
  {
    id: 'clean-prefix',
    work: 'cleaning a prefix of 100 keys',
    scenario: 'cleanPrefix',
    keys: [100_000],
    steps: 3,
  },
  {
    id: 'floor',
    work: 'the floor: the same view, created by hand',
    scenario: 'byHand',
    keys: [100],
  },
];

/** @type {Row} */
export const SERVER_ROW = {
  id: 'server',
  work: 'a page rendered on the server',
  scenario: 'pages',
  steps: 50,
  isServer: true,
};

/**
 * @param {Row} row
 * @returns {number} the size of the cache, where only one is tried
 */
export function usualKeysOf({ keys = [] }) {
  return keys.length === 1 ? keys[0] : USUAL_KEYS;
}

/**
 * Opens a fresh application with a full cache, ready for a row's scenario.
 *
 * @param {import('./stage.mjs').Stage} stage
 * @param {import('./build.mjs').Side} side
 * @param {Row} row
 * @returns {Promise<import('./stage.mjs').App>}
 */
export async function openRow(stage, side, row, keys = usualKeysOf(row)) {
  if (row.isServer) return stage.openServer(side);
  const app = await stage.open(side, { maxEntries: keys + 1, ...row.settings });
  const history = row.hasHistory ? [] : [['stubHistory']];
  for (const step of [['makeContexts', keys], ['seed'], ...history, ...(row.setUp ?? [])]) {
    await app.run(...step);
  }
  return app;
}
