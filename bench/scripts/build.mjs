import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @typedef {'traverser' | 'peer'} Side */
/** @typedef {Side | 'features' | `persistence/${Side}`} AppName its folder in `bench/` */

/** @type {Side[]} */
export const SIDES = ['traverser', 'peer'];

const root = fileURLToPath(new URL('../..', import.meta.url));
const ng = createRequire(import.meta.url).resolve('@angular/cli/bin/ng.js');
const COMMON_INPUTS = ['angular.json', 'package-lock.json', 'tsconfig.json', 'bench'];

/**
 * Builds an application of `bench/` for production, against the package in `dist/`.
 *
 * @param {string} entry such as `size/peer`
 * @param {Record<string, string>} [constants] values for the names that it only declares
 * @returns {string} the folder of its files
 */
export function build(entry, constants = {}) {
  const defines = Object.entries(constants).map(
    ([name, value]) => `--define=${name}=${JSON.stringify(value)}`,
  );
  ngBuild(entry, ['--browser', `bench/${entry}.ts`, ...defines]);
  return join(root, 'out/bench', entry, 'browser');
}

/**
 * Builds an application, unless its last build is up to date.
 *
 * @param {AppName} side
 * @param {'browser' | 'server'} platform
 * @param {boolean} [fromSource] takes the library from `src/`, which spares building the package
 * @returns {string} the folder of its files
 */
export function buildSide(side, platform, fromSource = false) {
  const isPeer = side.endsWith('peer');
  const library = isPeer ? [] : fromSource ? ['src', 'offline', 'extend'] : ['dist'];
  const name = [side, platform, ...library.slice(0, 1)].join('-');
  const options =
    platform === 'server'
      ? ['--configuration', `${side}-server`, '--browser', 'bench/size/baseline.ts']
      : ['--browser', `bench/${side}/main.ts`];
  // The peer's build must not need the package either.
  if (platform === 'browser') {
    if (isPeer) options.push('--ts-config', 'bench/peer/tsconfig.json');
    else if (fromSource) options.push('--ts-config', 'bench/tsconfig.source.json');
  }

  const folder = join(root, 'out/bench', name, platform);
  const changedAt = Math.max(...[...COMMON_INPUTS, ...library].map(lastChange));
  if (!existsSync(folder) || statSync(folder).mtimeMs < changedAt) ngBuild(name, options);
  return folder;
}

/**
 * @param {string} name of the folder in `out/bench`
 * @param {string[]} options
 */
function ngBuild(name, options) {
  const output = ['--output-path', `out/bench/${name}`];
  execFileSync(process.execPath, [ng, 'build', 'bench', ...options, ...output], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/**
 * @param {string} path of a file or a folder
 * @returns {number} when it last changed. The runner's own scripts are in no build.
 */
function lastChange(path) {
  if (path.endsWith('.mjs') || path === join('bench', 'scripts')) return 0;
  const stats = statSync(join(root, path));
  const names = stats.isDirectory() ? readdirSync(join(root, path)) : [];
  return Math.max(stats.mtimeMs, ...names.map((name) => lastChange(join(path, name))));
}
