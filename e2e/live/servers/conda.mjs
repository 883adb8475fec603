import { join } from 'node:path';
import { findCommand } from '../../../scripts/find-command.mjs';
import { run, Unavailable } from './process.mjs';

/**
 * Installs packages from conda-forge. micromamba caches them, so only the first time downloads.
 *
 * @param {string} prefix a folder that does not exist yet
 * @param {string[]} packages
 * @returns {string} the folder of their programs
 */
export function installFromConda(prefix, ...packages) {
  if (!findCommand('micromamba'))
    throw new Unavailable(`install micromamba, which gets ${packages.join(', ')} from conda-forge`);
  const source = ['--override-channels', '-c', 'conda-forge'];
  run('micromamba', ['create', '-y', '-p', prefix, ...source, ...packages]);
  return join(prefix, 'bin');
}
