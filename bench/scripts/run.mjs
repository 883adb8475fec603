// `npm run bench`, or `npm run bench -- time memory` for some parts of it.
// CONTRIBUTING.md explains the options.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { measureBrowse } from './browse.mjs';
import { SIDES } from './build.mjs';
import { measureBundle } from './bundle.mjs';
import { measureCopies } from './copies.mjs';
import { measureFeatureSize } from './feature-size.mjs';
import { format, table } from './figures.mjs';
import { measureKeepAlive } from './keep-alive.mjs';
import { measureMemory } from './memory.mjs';
import { measurePersistence } from './persistence.mjs';
import { measureProfile } from './profile.mjs';
import { ROWS, SERVER_ROW } from './rows.mjs';
import { openStage } from './stage.mjs';
import { measureCold, measureFirstPage, measureServer, measureTime } from './time.mjs';

/**
 * @typedef {object} Options
 * @property {string[]} parts
 * @property {import('./rows.mjs').Row[]} rows
 * @property {boolean} isChosen whether `--rows` named them
 * @property {number} pages how many fresh pages a cold row takes
 * @property {boolean} fromSource
 * @property {import('./build.mjs').Side} side the one to profile
 * @property {boolean} isCold whether to profile the first steps
 * @property {number} top how many functions a profile lists
 */

const PARTS = {
  time: measureTime,
  cold: measureCold,
  'first-page': measureFirstPage,
  server: measureServer,
  browse: measureBrowse,
  memory: measureMemory,
  copies: measureCopies,
  'keep-alive': measureKeepAlive,
  persistence: measurePersistence,
  size: measureSize,
  'feature-size': measureFeatureSize,
  profile: measureProfile,
};

function measureSize() {
  const baseline = measureBundle('baseline').gzip;
  const sizes = SIDES.map((side) => format((measureBundle(side).gzip - baseline) / 1000, 1));
  table('', ...SIDES)('kB of gzip, on top of store, effects and `HttpClient`', ...sizes);
}

/** @returns {Options} */
function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rows: { type: 'string' },
      pages: { type: 'string', default: '11' },
      source: { type: 'boolean', default: false },
      side: { type: 'string', default: 'traverser' },
      cold: { type: 'boolean', default: false },
      top: { type: 'string', default: '25' },
    },
  });
  const ids = values.rows?.split(',');
  const all = [...ROWS, SERVER_ROW];
  checkNames('part', positionals, Object.keys(PARTS));
  checkNames(
    'row',
    ids ?? [],
    all.map(({ id }) => id),
  );
  checkNames('side', [values.side], SIDES);
  const usualParts = ids ? ['time', 'cold'] : Object.keys(PARTS);
  const parts = positionals.length ? positionals : usualParts;
  if (
    values.source &&
    [...parts, ...(ids ?? [])].some((name) => /^(server|size|feature-size)$/.test(name))
  ) {
    throw new Error('The server and the size are measured on the package. Leave out --source.');
  }
  return {
    parts,
    rows: all.filter(({ id }) => ids?.includes(id) ?? true),
    isChosen: !!ids,
    pages: countOf('pages', values.pages),
    fromSource: values.source,
    side: values.side,
    isCold: values.cold,
    top: countOf('top', values.top),
  };
}

/**
 * @param {string} kind
 * @param {string[]} given
 * @param {string[]} known
 */
function checkNames(kind, given, known) {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new Error(`There is no ${kind} "${unknown}". Choose from: ${known.join(', ')}.`);
}

/**
 * @param {string} option
 * @param {string} text
 */
function countOf(option, text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`--${option} takes a whole number above 0, not "${text}".`);
}

let options;
try {
  options = readOptions();
} catch (error) {
  console.error(error.message);
  process.exit(2);
}

const stage = await openStage(options.fromSource);
try {
  const machine = `${cpus().length} cores of ${cpus()[0].model}`;
  console.log(`Chromium ${stage.version} and Node ${process.version} on ${machine}`);
  for (const name of options.parts) await PARTS[name](stage, options);
} finally {
  await stage.close();
}
