// `npm run demo:wagtail` and `npm run demo:wordpress` start a seeded CMS, and the demo's site on it.
// `--built` leaves the demo's build out.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Unavailable } from '../e2e/live/servers/process.mjs';
import { startWagtail } from '../e2e/live/servers/wagtail.mjs';
import { startWordPress } from '../e2e/live/servers/wordpress.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SERVERS = {
  wagtail: { start: startWagtail, api: '/api/v2', admin: '/admin/' },
  wordpress: { start: startWordPress, api: '/wp-json', admin: '/wp-admin/' },
};

const [name, flag] = process.argv.slice(2);
const { start, api, admin } = SERVERS[name];
const appUrl = `http://localhost:${process.env.PORT || 4200}/garden`;
const scratch = mkdtempSync(join(tmpdir(), 'traverser-demo-'));
// A signal must not end this process before it has stopped the servers.
const interrupted = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interrupted.abort());

try {
  console.log(`Starting ${name} with the site's pages. Changes last until you stop it.`);
  const cms = await start(scratch, { appUrl, demo: join(ROOT, 'demo') });
  console.log(
    `Edit at ${cms.url}${admin} as admin, with the password admin. The site is at /garden.`,
  );
  await runDemo({ name, origin: cms.url, baseUrl: cms.url + api, addOn: true }).finally(cms.stop);
} catch (error) {
  if (!interrupted.signal.aborted) {
    console.error(error instanceof Unavailable ? `First ${error.message}` : error);
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}

/** @param {import('../demo/model/garden').CmsSettings} settings */
async function runDemo(settings) {
  const script = flag === '--built' ? 'out/demo/server/server.mjs' : 'scripts/start.mjs';
  const demo = spawn(process.execPath, [script], {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, DEMO_CMS: JSON.stringify(settings) },
    signal: interrupted.signal,
  });
  const [code] = await once(demo, 'exit');
  process.exitCode = code ?? 0;
}
