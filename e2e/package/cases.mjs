import { cpSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { newApplication } from './application.mjs';
import { addAndBrowse, checkDeclarations, installByHand, runSpecs } from './checks.mjs';
import { cms } from './cms.mjs';
import { openDevtools } from './devtools.mjs';
import { olderApplication } from './older-application.mjs';
import { olderNgrxApplication } from './older-ngrx-application.mjs';
import { printedCommands } from './printed-commands.mjs';
import { server } from './server.mjs';
import { CHECKOUT, shellIn, step } from './shell.mjs';

/** Between them the cases cover standalone and NgModule, routes and none, a backend and the sample. */
export const CASES = {
  'angular-21': fromManual,
  'angular-22': fromTarball,
  cms,
  git: fromGit,
  migration: olderApplication,
  'migration-ngrx': olderNgrxApplication,
  server,
};

/** Installs with the commands of the README and the guide, in an application beside a clone. */
async function fromManual({ folder, tarball }) {
  const application = await newApplication({ folder, angular: 21, flags: ['--no-routing'] });
  const { add, install } = printedCommands();
  cpSync(tarball, join(folder, 'ngrx-traverser', basename(tarball)));
  await installByHand(application, install);
  await addAndBrowse(application, ['sh', '-c', add]);
  await openDevtools(application);
  await runSpecs(application);
  await checkDeclarations(application);
}

async function fromTarball({ folder, tarball }) {
  const application = await newApplication({ folder, angular: 22, flags: ['--routing'] });
  await addAndBrowse(application, addWithBackend(tarball));
  await runSpecs(application);
  await checkDeclarations(application);
}

/** @param {string} source */
function addWithBackend(source) {
  return ['ng', 'add', source, '--skip-confirmation', '--base-url=/api'];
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
  await addAndBrowse(application, addWithBackend('ngrx-traverser'));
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
