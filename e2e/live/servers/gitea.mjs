import { spawnSync } from 'node:child_process';
import { chownSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { installFromConda } from './conda.mjs';
import { freePort, run, startProcess } from './process.mjs';

/**
 * Gitea, whose contents API is GitHub's, with one user: ann, with the password "pässword".
 *
 * @param {string} folder an empty one, which any user may enter
 * @returns {Promise<import('./process.mjs').Server>}
 */
export async function startGitea(folder) {
  const bin = installFromConda(join(folder, 'programs'), 'gitea=1.25');
  const port = await freePort();
  const home = join(folder, 'home');
  const settings = join(home, 'app.ini');
  mkdirSync(home);
  writeFileSync(settings, configuration(home, port));

  const user = unprivilegedUser();
  if (user) for (const path of [home, settings]) chownSync(path, user.uid, user.gid);
  const env = { HOME: home, USER: 'gitea', PATH: bin + delimiter + process.env.PATH };
  const [gitea, options] = [join(bin, 'gitea'), { ...user, env, cwd: home }];
  const ann = ['--username=ann', '--password=pässword', '--email=ann@example.org'];

  run(gitea, ['-c', settings, 'migrate'], options);
  run(gitea, ['-c', settings, 'admin', 'user', 'create', ...ann], options);
  return startProcess(gitea, ['-c', settings, 'web'], port, {
    ...options,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/** Gitea refuses to run as root. @returns {{ uid: number, gid: number } | undefined} */
function unprivilegedUser() {
  if (process.getuid?.() !== 0) return undefined;
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(spawnSync('id', [flag, 'nobody']).stdout));
  return { uid, gid };
}

/** Its CORS policy allows the headers that GitHub's does. @param {string} home @param {number} port */
function configuration(home, port) {
  return `
    WORK_PATH = ${home}
    [server]
    HTTP_ADDR = 127.0.0.1
    HTTP_PORT = ${port}
    ROOT_URL = http://127.0.0.1:${port}/
    DISABLE_SSH = true
    OFFLINE_MODE = true
    [database]
    DB_TYPE = sqlite3
    [security]
    INSTALL_LOCK = true
    PASSWORD_HASH_ALGO = pbkdf2_v1
    [cors]
    ENABLED = true
    HEADERS = Authorization,Content-Type,If-Match,If-None-Match
    [cron.update_checker]
    ENABLED = false
    [log]
    LEVEL = Error`;
}
