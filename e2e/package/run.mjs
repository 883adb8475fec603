// Installs the package into new applications outside the checkout, and uses it as its users do.
// `npm run test:package -- angular-22 git` runs only those cases. KEEP=1 keeps their folder, with a
// screenshot of each last page, and TARBALL=FILE tests a tarball that is packed already.
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { CASES } from './cases.mjs';
import { printedCommands } from './printed-commands.mjs';
import { CHECKOUT, shellIn, step, stopCommands } from './shell.mjs';

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CASES);
const unknown = names.find((name) => !Object.hasOwn(CASES, name));
if (unknown)
  throw new Error(`There is no case "${unknown}". Choose from ${Object.keys(CASES).join(', ')}.`);

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ngrx-traverser-')));
process.on('exit', () => {
  stopCommands();
  if (process.env.KEEP) console.log(`Kept ${folder}`);
  else rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const run = shellIn(CHECKOUT);
console.log('package');
const tarball = process.env.TARBALL ? resolve(process.env.TARBALL) : await step('npm pack', pack);
await step('publint', () => run('npx', 'publint', 'run', tarball, '--strict'));

for (const name of names) {
  console.log(name);
  try {
    await CASES[name]({ folder: join(folder, name), tarball });
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}
console.log(`${process.exitCode ? 'Failed' : 'Passed'} in ${Math.round(process.uptime())} s`);

/** @returns {Promise<string>} the tarball's path */
async function pack() {
  // The variable keeps the tarball out of the checkout.
  await run('env', `npm_config_pack_destination=${folder}`, 'sh', '-c', printedCommands().pack);
  return join(folder, readdirSync(folder)[0]);
}
