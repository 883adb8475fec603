import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { freePort, startProcess, Unavailable } from './process.mjs';

const SERVE = fileURLToPath(new URL('wagtail/serve.py', import.meta.url));

/** Where .ci/install puts Wagtail. */
const PREFIX = join(homedir(), '.cache/ngrx-traverser/wagtail');

/**
 * Serves a seeded Wagtail site. Its API is at /api/v2, stock and with the add-on, and its admin at
 * /admin/, for `admin` with the password `admin`.
 *
 * @param {string} folder an empty one
 * @param {object} [options]
 * @param {string} [options.appUrl] where Wagtail's Preview button leads
 * @param {boolean} [options.testing] also serves what the specs need, which asks for no password
 * @param {string} [options.demo] the demo's folder, to seed its site in place of the specs' pages
 */
export async function startWagtail(
  folder,
  { appUrl = 'http://localhost:4200', testing, demo } = {},
) {
  const python = [join(PREFIX, 'bin/python'), 'python3'].find(
    (name) => spawnSync(name, ['-c', 'import wagtail, corsheaders']).status === 0,
  );
  if (!python) {
    throw new Unavailable(
      `install Wagtail: micromamba create -p ${PREFIX} -c conda-forge wagtail=7.3 django-cors-headers`,
    );
  }
  const port = await freePort();
  // Without -B, Python would leave its caches in the add-on, which is packed.
  const args = ['-B', SERVE, String(port), folder, appUrl];
  if (testing) args.push('--testing');
  if (demo) args.push('--demo', demo);
  return startProcess(python, args, port);
}
