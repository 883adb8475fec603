// Drives the library in a browser against real servers and, from the folder given, recordings.
// Then it drives the demo's site on each CMS. `--built` leaves the demo's build out.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { startGitea } from './servers/gitea.mjs';
import { startNginx } from './servers/nginx.mjs';
import { Unavailable } from './servers/process.mjs';
import { startPyramid } from './servers/pyramid.mjs';
import { serveFolder, startReplay } from './servers/replay.mjs';
import { startWagtail } from './servers/wagtail.mjs';
import { startWordPress } from './servers/wordpress.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { resolve: locate } = createRequire(import.meta.url);
const ng = locate('@angular/cli/bin/ng.js');
const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', multiple: true }, built: { type: 'boolean' } },
});
const data = positionals[0] && resolve(process.env.INIT_CWD ?? '.', positionals[0]);
if (data && !existsSync(data)) {
  console.error(`${data} does not exist. Give the folder with plone/, github/ and uri-templates/.`);
  process.exit(1);
}

/** @param {string} name */
function dataFolder(name) {
  if (!data) throw new Unavailable('no folder was given: npm run test:live -- FOLDER');
  if (!existsSync(join(data, name))) throw new Unavailable(`${join(data, name)} does not exist`);
  return join(data, name);
}

const scratch = mkdtempSync(join(tmpdir(), 'traverser-backends-'));

// A server may run as another user.
chmodSync(scratch, 0o755);

/** @param {string} name */
function emptyFolder(name) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

/** Each part has its specs in NAME*.e2e.ts. CI must run all of these. */
const SERVERS = {
  nginx: () => startNginx(emptyFolder('nginx')),
  pyramid: () => startPyramid(),
  wagtail: () => startWagtail(emptyFolder('wagtail'), { testing: true }),
  gitea: () => startGitea(emptyFolder('gitea')),
  wordpress: () => startWordPress(scratch),
};

/** These need the folder, which is not in the repository. */
const RECORDINGS = {
  plone: () => startReplay(dataFolder('plone')),
  github: () => startReplay(dataFolder('github'), 'https://api.github.com'),
  'uri-templates': () => serveFolder(dataFolder('uri-templates')),
};

const servers = new Map();
const notRun = [];
try {
  for (const [name, start] of Object.entries({ ...SERVERS, ...RECORDINGS })) {
    if (values.only && !values.only.includes(name)) continue;
    try {
      servers.set(name, await start());
    } catch (error) {
      if (!(error instanceof Unavailable) || (process.env.CI && name in SERVERS)) throw error;
      notRun.push(`Not run: ${name} (${error.message})`);
    }
  }
  process.exitCode = servers.size ? (await runSpecs()) || (await runSites()) : 1;
  console.log([`Run: ${[...servers.keys()].join(', ') || 'nothing'}`, ...notRun].join('\n'));
} finally {
  await Promise.all([...servers.values()].map(({ stop }) => stop()));
  rmSync(scratch, { recursive: true });
}

function runSpecs() {
  const urls = Object.fromEntries([...servers].map(([name, { url }]) => [name, url]));
  const includes = Object.keys(urls).map((name) => `--include=../e2e/live/${name}*.e2e.ts`);
  return runNode([ng, 'test', 'ngrx-traverser', '-c', 'backends', ...includes], {
    BACKEND_URLS: JSON.stringify(urls),
  });
}

async function runSites() {
  const names = ['wagtail', 'wordpress'].filter((name) => servers.has(name));
  if (!names.length) return 0;
  const projects = names.map((name) => `--project=${name}`);
  return (
    (values.built ? 0 : await runNode([ng, 'build', 'demo'])) ||
    runNode([locate('@playwright/test/cli'), 'test', '--config=e2e/live/site', ...projects])
  );
}

/**
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @returns {Promise<number>} the exit code
 */
async function runNode(args, env) {
  const child = spawn(process.execPath, args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  // Ends the child instead of this process, so that the servers are stopped.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  const [code] = await once(child, 'exit');
  return code ?? 1;
}
