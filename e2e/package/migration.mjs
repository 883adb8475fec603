import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { browserFlags, findBrowser } from '../../scripts/browser.mjs';
import { newApplication } from './application.mjs';
import { step } from './shell.mjs';

const OLDER_PACKAGES = ['angular-traversal', '@guillotinaweb/ngx-state-traverser'];

/**
 * Puts a folder of `e2e/` into a new NgModule application with zone.js, and runs the migration on it.
 *
 * @param {{ folder: string, tarball: string }} given
 * @param {{ source: string, dependencies: object, listed: RegExp[] }} options
 *   `listed` has the lines that the migration must point at, in its order
 */
export async function migrated({ folder, tarball }, { source, dependencies, listed }) {
  const application = await newApplication({
    folder,
    angular: 21,
    flags: ['--no-standalone', '--no-zoneless', '--no-routing', '--test-runner=karma'],
    dependencies,
  });
  const { root, run } = application;
  rmSync(join(root, 'src/app'), { recursive: true });
  cpSync(new URL(`../${source}`, import.meta.url), join(root, 'src/app'), { recursive: true });

  // They do not run on this Angular, but their types show that the code is written for them.
  await step('compile against the older packages', () =>
    run('tsc', '-p', 'tsconfig.spec.json', '--noEmit'),
  );
  await step('ng generate migrate', async () => {
    await run('npm', 'install', tarball, '--legacy-peer-deps');
    const output = await run('ng', 'generate', 'ngrx-traverser:migrate');
    for (const name of OLDER_PACKAGES)
      assert.ok(!existsSync(join(root, 'node_modules', name)), name);

    // The CLI formats what a schematic has changed, so the lines are checked against the final files.
    const lines = [...output.matchAll(/^ +(src\/\S+):(\d+)/gm)].map(
      ([, path, line]) => readFileSync(join(root, path), 'utf8').split('\n')[line - 1],
    );
    assert.equal(lines.length, listed.length, output);
    listed.forEach((code, index) => assert.match(lines[index], code));
    assert.match(await run('ng', 'generate', 'ngrx-traverser:migrate'), /Nothing to be done/);
  });
  return application;
}

/**
 * @param {Awaited<ReturnType<typeof migrated>>} application
 * @param {number} count how many specs must pass
 */
export function runKarma({ run, write }, count) {
  return step('ng test, under Karma', async () => {
    const settings = {
      frameworks: ['jasmine'],
      reporters: ['dots'],
      hostname: '127.0.0.1',
      listenAddress: '127.0.0.1',
      browsers: ['Headless'],
      customLaunchers: { Headless: { base: 'ChromeHeadless', flags: browserFlags } },
    };
    write(
      'karma.conf.js',
      `process.env.CHROME_BIN = ${JSON.stringify(await findBrowser())};
      const plugins = [require('karma-jasmine'), require('karma-chrome-launcher')];
      module.exports = (config) => config.set({ plugins, ...${JSON.stringify(settings)} });`,
    );
    const output = await run('ng', 'test', '--no-watch', '--runner-config=karma.conf.js');
    assert.match(output, new RegExp(`Executed ${count} of ${count} SUCCESS`));
    assert.doesNotMatch(output, /ERROR|NG0\d+/);
  });
}
