import { cpSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { newApplication } from './application.mjs';
import { addAndBrowse, checkDeclarations, runSpecs } from './checks.mjs';
import { cms } from './cms.mjs';
import { olderApplication } from './older-application.mjs';
import { olderNgrxApplication } from './older-ngrx-application.mjs';
import { server } from './server.mjs';
import { CHECKOUT, shellIn, step } from './shell.mjs';

/** Between them the cases cover standalone and NgModule, routes and none, a backend and the sample. */
export const CASES = {
  'angular-21': (given) =>
    fromTarball(given, { angular: 21, flags: ['--no-routing'] }, ['--base-url=/api']),
  'angular-22': (given) => fromTarball(given, { angular: 22, flags: ['--routing'] }),
  cms,
  git: fromGit,
  migration: olderApplication,
  'migration-ngrx': olderNgrxApplication,
  server,
};

async function fromTarball({ folder, tarball }, options, flags) {
  const application = await newApplication({ folder, ...options });
  await addAndBrowse(application, tarball, flags);
  await runSpecs(application);
  await checkDeclarations(application);
}

/** npm builds the package in a clone of its own, whatever Angular the application has. */
async function fromGit({ folder }) {
  const application = await newApplication({
    folder,
    angular: 21,
    flags: ['--no-standalone', '--routing'],
  });
  await step('npm install from a git URL', async () => {
    const repository = await commitCheckout(join(folder, 'repository'));
    await application.run('npm', 'install', `git+${pathToFileURL(repository)}`);
  });
  await addAndBrowse(application, 'ngrx-traverser', ['--base-url=/api']);
}

/** A repository of the files as they are now, committed or not. */
async function commitCheckout(repository) {
  // Other tests may be writing to the folders of output.
  const isLeftOut = (path) =>
    ['.git', '.angular', 'node_modules', 'dist', 'out', 'test-results'].includes(
      relative(CHECKOUT, path),
    );
  cpSync(CHECKOUT, repository, { recursive: true, filter: (path) => !isLeftOut(path) });
  const run = shellIn(repository);
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  await run('git', 'init');
  await run('git', 'add', '--all');
  await run(
    'git',
    ...settings.flatMap((setting) => ['-c', setting]),
    'commit',
    '--message=Snapshot',
  );
  return repository;
}
