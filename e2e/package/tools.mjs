import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { findCommand } from '../../scripts/find-command.mjs';
import { shellIn, step } from './shell.mjs';

const NEWER_NODE = 24;

/**
 * The checkout's own CLI will not do, because it takes the checkout for the workspace.
 *
 * @returns {Promise<string>} a folder with that version's `ng`, and with a Node that it accepts
 */
export async function toolsFor(angular, parent) {
  const prefix = join(parent, `tools-${angular}`);
  const tools = join(prefix, 'node_modules/.bin');
  if (existsSync(tools)) return tools;

  const run = shellIn(parent);
  const install = (name) =>
    step(`get ${name}`, () => run('npm', 'install', '--prefix', prefix, name));
  await install(`@angular/cli@${angular}`);
  if (angular <= 21) return tools;

  // The `node` on npm is not from Node's makers, so it is the last resort.
  if (findCommand('micromamba')) {
    const home = join(prefix, 'node');
    const source = ['--override-channels', '-c', 'conda-forge'];
    await step(`get Node ${NEWER_NODE} from conda-forge`, () =>
      run('micromamba', 'create', '-y', '-p', home, ...source, `nodejs=${NEWER_NODE}`),
    );
    symlinkSync(join(home, 'bin/node'), join(tools, 'node'));
  } else {
    await install(`node@${NEWER_NODE}`);
  }
  return tools;
}
