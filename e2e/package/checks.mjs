import assert from 'node:assert/strict';
import { step } from './shell.mjs';
import { buildAndVisit, expect } from './visit.mjs';

/** Runs `ng add`, again for no change, and the view generator; then walks from one view to the other. */
export async function addAndBrowse(application, source, flags = []) {
  const { angular, run, readJson } = application;
  await step(`ng add ${flags.join(' ')}`.trim(), async () => {
    await run('ng', 'add', source, '--skip-confirmation', ...flags);
    for (const name of ['@angular/core', '@ngrx/store', '@ngrx/effects', '@ngrx/entity']) {
      assert.equal(parseInt(readJson(`node_modules/${name}/package.json`).version), angular, name);
    }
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
    const hasBackend = flags.some((flag) => flag.startsWith('--base-url'));
    expect(requests).toEqual(hasBackend ? ['/', '/welcome', '/welcome', '/'] : []);
  });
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
