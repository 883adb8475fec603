import assert from 'node:assert/strict';
import { checkNoDevtools } from './devtools.mjs';
import { step } from './shell.mjs';
import { buildAndVisit, expect } from './visit.mjs';

/** Runs the guide's `npm install`, and undoes it, so that `ng add` finds a new application. */
export function installByHand(application, command) {
  const { run, readJson, write } = application;
  return step(command, async () => {
    const manifests = ['package.json', 'package-lock.json'].map((path) => [path, readJson(path)]);
    await run('sh', '-c', command);
    checkInstalled(application);
    for (const [path, json] of manifests) write(path, JSON.stringify(json, null, 2));
    await run('npm', 'prune');
  });
}

function checkInstalled({ angular, readJson }) {
  assert.ok(readJson('package.json').dependencies['ngrx-traverser']);
  for (const name of ['@angular/core', '@ngrx/store', '@ngrx/effects', '@ngrx/entity']) {
    assert.equal(parseInt(readJson(`node_modules/${name}/package.json`).version), angular, name);
  }
}

/**
 * Runs `ng add`, again for no change, and the view generator; then walks from one view to the other.
 *
 * @param {string[]} command the first `ng add`
 */
export async function addAndBrowse(application, command) {
  const { run } = application;
  await step(command.join(' '), async () => {
    await run(...command);
    checkInstalled(application);
    assert.match(
      await run('ng', 'add', 'ngrx-traverser', '--skip-confirmation'),
      /Nothing to be done/,
    );
  });
  await step('ng generate view', () => run('ng', 'generate', 'ngrx-traverser:view', 'document'));

  await buildAndVisit(application, async (page, requests) => {
    await page.goto('/');
    await expect(page.locator('app-default-view h2')).toHaveText('Home');
    await page.getByRole('link', { name: 'Welcome' }).click();
    await expect(page.locator('app-document-view h2')).toHaveText('Welcome');
    await expect(page).toHaveURL('/welcome');
    await page.reload();
    await expect(page.locator('app-document-view h2')).toHaveText('Welcome');
    await page.goBack();
    await expect(page.locator('app-default-view h2')).toHaveText('Home');
    const hasBackend = command.some((part) => part.includes('--base-url'));
    expect(requests).toEqual(hasBackend ? ['/', '/welcome', '/welcome', '/'] : []);
  });
  await checkNoDevtools(application);
}

/** The two generated specs must pass, and so must the two tests that `ng new` wrote. */
export function runSpecs({ run }) {
  return step('ng test, under Vitest', async () => {
    const output = await run('ng', 'test', '--no-watch');
    assert.match(output, /Test Files +3 passed \(3\)\s+Tests +4 passed \(4\)/);
    assert.doesNotMatch(output, /stderr/);
  });
}

/** Compiles the declarations of every entry point, which `skipLibCheck` would take on trust. */
export function checkDeclarations({ angular, run, readJson, write }) {
  return step('check the .d.ts files', async () => {
    const { exports, peerDependencies } = readJson('node_modules/ngrx-traverser/package.json');
    const { dependencies } = readJson('package.json');
    const missing = Object.keys(peerDependencies).filter((name) => !dependencies[name]);
    const specifierOf = (name) =>
      `${name}@${name.startsWith('@angular/') ? angular : peerDependencies[name]}`;
    // Only their types matter, and `@angular/build` may ask for a patch that is not published yet.
    if (missing.length)
      await run('npm', 'install', '--legacy-peer-deps', ...missing.map(specifierOf));

    const entryPoints = Object.keys(exports).filter((path) => exports[path].types);
    const lines = entryPoints.map(
      (path, index) => `export * as entry${index} from 'ngrx-traverser${path.slice(1)}';`,
    );
    write('entry-points.ts', lines.join('\n'));
    const compilerOptions = { strict: true, skipLibCheck: false, noEmit: true, types: [] };
    write(
      'tsconfig.types.json',
      JSON.stringify({ extends: './tsconfig.json', compilerOptions, files: ['entry-points.ts'] }),
    );
    await run('tsc', '-p', 'tsconfig.types.json');
  });
}
