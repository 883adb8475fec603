import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { shellIn, step } from './shell.mjs';
import { toolsFor } from './tools.mjs';

/**
 * Makes an application with the `ng new` of an Angular major version, and installs its dependencies.
 *
 * @param {{ folder: string, angular: number, flags?: string[], dependencies?: object }} options
 *   `dependencies` may disagree with the rest about peers, as those of an updated application do
 */
export async function newApplication({ folder, angular, flags = [], dependencies }) {
  mkdirSync(folder);
  const tools = await toolsFor(angular, dirname(folder));
  const root = join(folder, 'shop');
  const run = shellIn(root, [join(root, 'node_modules/.bin'), tools]);
  const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
  const write = (path, text) => writeFileSync(join(root, path), text);

  await step(`ng new ${flags.join(' ')}`.trim(), async () => {
    await shellIn(folder, [tools])(
      'ng',
      'new',
      'shop',
      '--defaults',
      '--skip-install',
      '--skip-git',
      ...flags,
    );
    const manifest = readJson('package.json');
    // `ng new` may ask for a patch of an Angular package that is not published yet.
    for (const section of [manifest.dependencies, manifest.devDependencies]) {
      for (const name of Object.keys(section))
        if (name.startsWith('@angular/')) section[name] = `^${angular}.0.0`;
    }
    Object.assign(manifest.dependencies, dependencies);
    write('package.json', JSON.stringify(manifest, null, 2));
    await run('npm', 'install', ...(dependencies ? ['--legacy-peer-deps'] : []));
  });
  return { angular, root, run, readJson, write };
}
