import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { randomBytes } from 'node:crypto';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { freePort, startProcess, Unavailable } from './process.mjs';

const PACKAGES = 'wordpress mariadb-server php-cli php-mysql php-xml php-mbstring php-gd';
const WORDPRESS = '/usr/share/wordpress';
const MARIADBD = '/usr/sbin/mariadbd';
const OWN = fileURLToPath(new URL('wordpress', import.meta.url));
const ADDON = fileURLToPath(new URL('../../../addons/wordpress', import.meta.url));

const run = promisify(execFile);

/**
 * Starts a seeded WordPress. Its API is at `/wp-json` with the add-on, and at `/stock/wp-json`
 * without. wordpress/seed.php has the users and their passwords.
 *
 * @param {string} scratch a folder that the caller removes
 * @param {{ port?: number, appUrl?: string, demo?: string }} [options] the Preview button leads to
 *   `appUrl`. With `demo`, that folder's site is seeded in place of the specs' pages.
 * @returns {Promise<import('./process.mjs').Server>}
 */
export async function startWordPress(scratch, { port, appUrl, demo } = {}) {
  checkInstalled();
  const folder = join(scratch, 'wordpress');
  const site = join(folder, 'site');
  const socket = join(folder, 'db.sock');
  mkdirSync(folder, { mode: 0o700 });
  port ??= await freePort();

  // Debian's tree has links to other packages, and a configuration that reads /etc.
  await run('cp', ['-rL', WORDPRESS, site]);
  await run('cp', ['-r', ADDON, join(site, 'wp-content/mu-plugins')]);
  await run('cp', [join(OWN, 'site-plugin.php'), join(site, 'wp-content/mu-plugins')]);
  await run('cp', [join(OWN, 'wp-config.php'), site]);
  const url = `http://127.0.0.1:${port}`;
  const settings = { url, appUrl, socket, salt: randomBytes(32).toString('hex') };
  writeFileSync(join(folder, 'settings.json'), JSON.stringify(settings));

  const stopDatabase = await startDatabase(join(folder, 'db'), socket);
  try {
    await run('php', [join(OWN, 'install.php'), site]);
    await run(
      'php',
      demo ? [join(OWN, 'seed-demo.php'), site, demo] : [join(OWN, 'seed.php'), site],
    );
    const serve = ['-q', '-S', `127.0.0.1:${port}`, '-t', site, join(OWN, 'router.php')];
    const php = await startProcess('php', serve, port);
    return { url, stop: () => php.stop().then(stopDatabase) };
  } catch (error) {
    await stopDatabase();
    throw error;
  }
}

function checkInstalled() {
  const modules = spawnSync('php', ['-m'], { encoding: 'utf8' }).stdout?.split('\n') ?? [];
  const hasPhp = ['mysqli', 'xml', 'mbstring', 'gd'].every((name) => modules.includes(name));
  if (hasPhp && existsSync(WORDPRESS) && existsSync(MARIADBD)) return;
  throw new Unavailable(`install Debian's ${PACKAGES}`);
}

/**
 * It has no users, so it listens only on a socket in a private folder.
 *
 * @param {string} folder
 * @param {string} socket
 * @returns {Promise<() => Promise<unknown>>} stops it
 */
async function startDatabase(folder, socket) {
  mkdirSync(join(folder, 'wordpress'), { recursive: true });
  const server = spawn(
    MARIADBD,
    [
      '--no-defaults',
      `--datadir=${folder}`,
      `--socket=${socket}`,
      `--user=${userInfo().username}`,
      '--skip-networking',
      '--skip-grant-tables',
      '--innodb-log-file-size=8M',
      '--innodb-flush-log-at-trx-commit=0',
    ],
    { stdio: ['ignore', 'ignore', 'pipe'] },
  );
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  const exited = once(server, 'exit');
  const stop = () => (server.kill(), exited);
  for (let tries = 0; tries < 600 && server.exitCode === null; tries++) {
    if (log.includes('ready for connections')) return stop;
    await setTimeout(100);
  }
  await stop();
  throw new Error(`MariaDB did not come up:\n${log}`);
}
