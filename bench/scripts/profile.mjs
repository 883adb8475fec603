import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { format, table } from './figures.mjs';
import { memoize } from './memoize.mjs';
import { COLD_STEPS, openRow } from './rows.mjs';

/** @typedef {import('./run.mjs').Options} Options */
/** @typedef {{ source: string, place: string, text: string }} Frame a function, in its source */
/** @typedef {{ stack: Frame[], time: number }} Sample innermost first, and microseconds a step */

const USUAL_ROWS = ['cached', 'cached-one-type', 'new', 'update-input'];
const ROUNDS = 50;
const SERVER_ROUNDS = 10;
const INTERVAL_MICROSECONDS = 200;

/** By the path of a function's source. The first that matches wins. */
const OWNERS = {
  library: /^(src\/lib|server\/src)\/|^dist\/|query-core/,
  Angular: /(^|\/)packages\/|@angular\//,
  NgRx: /(^|\/)modules\//,
  RxJS: /rxjs/,
  benchmark: /^bench\//,
  'engine and garbage collection': /^/,
};

/** @param {Frame} frame */
const ownerOf = ({ source }) => Object.keys(OWNERS).find((owner) => OWNERS[owner].test(source));

/** @param {Sample[]} samples */
const timeOf = (samples) => samples.reduce((sum, { time }) => sum + time, 0);

/**
 * Prints who spends one side's time, from V8's sampling profiler. For chosen rows it also prints
 * the costliest functions.
 *
 * @param {import('./stage.mjs').Stage} stage
 * @param {Options} options
 */
export async function measureProfile(stage, options) {
  const rows = options.rows.filter(({ id }) => options.isChosen || USUAL_ROWS.includes(id));
  const profiles = [];
  for (const row of rows) profiles.push([row.work, await record(stage, row, options)]);

  const print = table('work', ...Object.keys(OWNERS));
  for (const [work, samples] of profiles) {
    const shareOf = (owner) =>
      timeOf(samples.filter(({ stack }) => ownerOf(stack[0]) === owner)) / timeOf(samples);
    print(work, ...Object.keys(OWNERS).map((owner) => `${format(shareOf(owner) * 100)}%`));
  }
  if (!options.isChosen) return;
  for (const [work, samples] of profiles) printFunctions(work, samples, options.top);
}

/**
 * @param {string} work
 * @param {Sample[]} samples
 * @param {number} top how many functions a list has
 */
function printFunctions(work, samples, top) {
  const costs = new Map();
  for (const { stack, time } of samples) {
    // A set, so that a recursive function counts once.
    for (const frame of new Set(stack)) {
      if (!costs.has(frame)) costs.set(frame, { frame, self: 0, total: 0 });
      costs.get(frame).total += time;
    }
    costs.get(stack[0]).self += time;
  }
  const all = [...costs.values()];
  const lists = {
    'by their own time': all.toSorted((a, b) => b.self - a.self),
    "the library's, with what they call": all
      .filter(({ frame }) => ownerOf(frame) === 'library')
      .sort((a, b) => b.total - a.total),
  };
  console.log(`\n${work}: ${format(timeOf(samples), 1)} µs a step under the profiler`);
  for (const [title, list] of Object.entries(lists)) {
    const print = table('own µs', 'total µs', `functions, ${title}`, 'first line');
    for (const { frame, self, total } of list.slice(0, top)) {
      const code = frame.text && `\`${frame.text.slice(0, 70).replaceAll('|', '\\|')}\``;
      print(format(self, 2), format(total, 2), frame.place, code);
    }
  }
}

/**
 * @param {import('./stage.mjs').Stage} stage
 * @param {import('./rows.mjs').Row} row
 * @param {Options} options
 * @returns {Promise<Sample[]>}
 */
async function record(stage, row, { side, isCold, pages }) {
  const steps = isCold ? COLD_STEPS : (row.steps ?? 200) * (row.isServer ? SERVER_ROUNDS : ROUNDS);
  const runs = isCold && !row.isServer ? pages : 1;
  const samples = [];
  let locate;
  for (let run = 0; run < runs; run++) {
    const app = await openRow(stage, side, row);
    locate ??= locator(app.folder);
    if (!isCold) await app.run(row.scenario, steps);
    await app.inspect('Profiler.enable');
    await app.inspect('Profiler.setSamplingInterval', { interval: INTERVAL_MICROSECONDS });
    await app.inspect('Profiler.start');
    await app.run(row.scenario, steps);
    const { profile } = await app.inspect('Profiler.stop');
    await app.close();
    samples.push(samplesOf(profile, locate, runs * steps));
  }
  return samples.flat();
}

/**
 * The pauses are left out.
 *
 * @param {import('node:inspector').Profiler.Profile} profile
 * @param {ReturnType<typeof locator>} locate
 * @param {number} steps
 * @returns {Sample[]}
 */
function samplesOf({ nodes, samples, timeDeltas }, locate, steps) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const stacks = new Map();
  const descend = (id, outer) => {
    const { callFrame, children = [] } = byId.get(id);
    if (['(idle)', '(program)'].includes(callFrame.functionName)) return;
    const stack = [locate(callFrame), ...outer];
    stacks.set(id, stack);
    children.forEach((child) => descend(child, stack));
  };
  nodes[0].children.forEach((id) => descend(id, []));
  // Every sample weighs the same, or one after a pause of the process would count for the pause.
  const time = timeDeltas.toSorted((a, b) => a - b)[timeDeltas.length >> 1] / steps;
  return samples.filter((id) => stacks.has(id)).map((id) => ({ stack: stacks.get(id), time }));
}

/**
 * Finds functions in the source maps of a folder. A minified function has lost its name, so its
 * first line stands for it.
 *
 * @param {string} folder
 * @returns {(callFrame: import('node:inspector').Runtime.CallFrame) => Frame} one object a function
 */
function locator(folder) {
  const mapOf = memoize((script) => {
    const file = join(folder, `${script}.map`);
    return existsSync(file) ? new TraceMap(readFileSync(file, 'utf8')) : undefined;
  });
  const frames = new Map();
  return ({ functionName, url, lineNumber, columnNumber }) => {
    const script = basename(url);
    const id = `${functionName} ${script} ${lineNumber} ${columnNumber}`;
    if (frames.has(id)) return frames.get(id);
    const map = lineNumber >= 0 && mapOf(script);
    const { source, line } = map
      ? originalPositionFor(map, { line: lineNumber + 1, column: columnNumber })
      : {};
    const frame = source
      ? {
          source,
          place: `${source.replace(/^.*(node_modules|packages|modules)\//, '')}:${line}`,
          text: sourceContentFor(map, source)?.split('\n', line)[line - 1]?.trim() ?? '',
        }
      : { source: '', place: functionName || '(anonymous)', text: '' };
    frames.set(id, frame);
    return frame;
  };
}
