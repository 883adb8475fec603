import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { newApplication } from './application.mjs';
import { step } from './shell.mjs';
import { buildAndVisit, expect } from './visit.mjs';

const OLDER_PACKAGES = {
  'angular-traversal': '^1.9.0',
  '@guillotinaweb/ngx-state-traverser': '^1.5.0',
};

/** Migrates an NgModule application with zone.js that is written the older way, and uses it. */
export async function migration({ folder, tarball }) {
  const application = await newApplication({
    folder,
    angular: 21,
    flags: ['--no-standalone', '--no-zoneless', '--no-routing', '--skip-tests'],
    dependencies: { ...OLDER_PACKAGES, '@ngrx/store': '^21.0.0', '@ngrx/effects': '^21.0.0' },
  });
  const { root, run } = application;
  rmSync(join(root, 'src/app'), { recursive: true });
  cpSync(new URL('../older-ngrx-application', import.meta.url), join(root, 'src/app'), {
    recursive: true,
  });

  await step('ng generate migrate', async () => {
    await run('npm', 'install', tarball, '--legacy-peer-deps');
    const output = await run('ng', 'generate', 'ngrx-traverser:migrate');
    for (const name of Object.keys(OLDER_PACKAGES))
      assert.ok(!existsSync(join(root, 'node_modules', name)), name);

    // The CLI formats what a schematic has changed, so the lines are checked against the final files.
    const lines = [...output.matchAll(/^ +(src\/\S+):(\d+)/gm)].map(
      ([, path, line]) => readFileSync(join(root, path), 'utf8').split('\n')[line - 1],
    );
    assert.equal(lines.length, 3, output);
    [/Actions\.Traverse\(/, /UpdateTraverserResource/, /traverseTo="welcome"/].forEach(
      (code, index) => assert.match(lines[index], code),
    );
  });
  await buildAndVisit(application, useOlderApplication);
}

async function useOlderApplication(page, requests) {
  const click = (name) => page.getByText(name, { exact: true }).click();
  const heading = page.locator('traverser-outlet h1');

  await page.goto('/en');
  expect(await page.evaluate('typeof Zone')).toBe('function');
  await expect(heading).toHaveText('Folder Home');
  await expect(page.locator('aside')).toHaveText('Tile for /');

  await click('Welcome');
  await expect(heading).toHaveText('Document Welcome in Home');
  await expect(page).toHaveURL('/en/welcome');
  await expect(page.locator('aside')).toHaveText('Tile for /welcome');
  await expect(page.locator('nav')).toHaveText('Welcome;');

  await click('Tag');
  await expect(page.locator('#tags')).toHaveText('new');

  await click('Edit');
  await expect(heading).toHaveText('Edit Welcome');
  await expect(page).toHaveURL('/en/welcome/@@edit');

  await page.getByLabel('Locked').check();
  await click('Start');
  await expect(page.locator('#refused')).toHaveText('/');
  await expect(page).toHaveURL('/en/welcome/@@edit');

  await page.getByLabel('Locked').uncheck();
  await click('Start');
  await expect(heading).toHaveText('Folder Home');
  await page.goBack();
  await expect(heading).toHaveText('Edit Welcome');

  await expect(page).toHaveTitle('Welcome');
  // The Resolver is state-first, so nothing was asked for twice.
  expect(requests).toEqual(['/', '/welcome']);
}
