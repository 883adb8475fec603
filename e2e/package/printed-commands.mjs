import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './shell.mjs';

/**
 * The commands that install the package, as the README and the guide print them. Where both pages
 * have a command they must agree, so that one run tests both.
 *
 * @returns {{ pack: string, add: string, install: string }}
 */
export function printedCommands() {
  const [readme, guide] = ['README.md', 'docs/guide.md'].map(commandsOf);
  const [pack, add] = [/^npm pack/, /^ng add .*ngrx-traverser/].map((pattern) => {
    const command = only(readme, pattern);
    assert.equal(only(guide, pattern), command, 'The guide and the README differ.');
    return command;
  });
  return { pack, add, install: only(guide, /^npm install .*ngrx-traverser/) };
}

/**
 * @param {string} page
 * @returns {string[]} the lines of its `sh` blocks, without comments
 */
function commandsOf(page) {
  const blocks = readFileSync(join(CHECKOUT, page), 'utf8').matchAll(/^```sh\n(.*?)^```/gms);
  return [...blocks]
    .flatMap(([, block]) => block.split('\n'))
    .map((line) => line.replace(/(^|\s)#.*/, '').trim());
}

/**
 * @param {string[]} commands
 * @param {RegExp} pattern
 */
function only(commands, pattern) {
  const found = commands.filter((command) => pattern.test(command));
  assert.equal(found.length, 1, `Exactly one printed command must match ${pattern}.`);
  return found[0];
}
