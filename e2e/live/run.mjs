// Drives the library in a browser against nginx, Pyramid, Gitea and, from the folder given, recordings.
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
const ng = createRequire(import.meta.url).resolve('@angular/cli/bin/ng.js');
const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', multiple: true } },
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
  process.exitCode = servers.size ? await runSpecs() : 1;
  console.log([`Run: ${[...servers.keys()].join(', ') || 'nothing'}`, ...notRun].join('\n'));
} finally {
  await Promise.all([...servers.values()].map(({ stop }) => stop()));
  rmSync(scratch, { recursive: true });
}

/** @returns {Promise<number>} the exit code */
async function runSpecs() {
  const urls = Object.fromEntries([...servers].map(([name, { url }]) => [name, url]));
  const includes = Object.keys(urls).map((name) => `--include=../e2e/live/${name}*.e2e.ts`);
  const karma = spawn(
    process.execPath,
    [ng, 'test', 'ngrx-traverser', '-c', 'backends', ...includes],
    {
      cwd: root,
      stdio: 'inherit',
      env: { ...process.env, BACKEND_URLS: JSON.stringify(urls) },
    },
  );
  // Ends Karma instead of this process, so that the servers are stopped.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => karma.kill(signal));
  const [code] = await once(karma, 'exit');
  return code ?? 1;
}
