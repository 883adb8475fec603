// `npm run bench:server -- [PAGES]` renders pages of e2e/site over loopback, and watches the heap.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { cpus, loadavg } from 'node:os';

const PAGES = Number(process.argv[2] ?? 10_000);
/** V8 takes about this many pages to finish compiling, and its code is on the heap too. */
const WARM_UP = 6000;
const CONCURRENCY = 8;
const MAX_GROWTH = 0.1;

if (!Number.isInteger(PAGES) || PAGES < 1 || PAGES > 1_000_000) {
  console.error('Usage: npm run bench:server -- [PAGES], with 1 to 1,000,000 pages');
  process.exit(1);
}

const links = Array.from({ length: 10 }, (_, n) => ({ href: `part-${n}`, title: `Part ${n}` }));
const backend = createServer(({ url }, response) => {
  const context =
    url === '/notice' ? { title: 'Notice' } : { title: url, beside: '/notice', links };
  response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(context));
});
await once(backend.listen(0, '127.0.0.1'), 'listening');

const innerUrl = `http://127.0.0.1:${backend.address().port}`;
const options = { backends: [{ baseUrl: '/api', innerUrl, cookies: true }], timeLimit: 60_000 };
const site = new URL('../../out/bench/site/server/server.mjs', import.meta.url).href;
const host = fork(new URL('host.mjs', import.meta.url), [site], {
  execArgv: ['--expose-gc'],
  env: { ...process.env, SITE_OPTIONS: JSON.stringify(options) },
});
host.on('exit', (code) => code === 0 || process.exit(1));
const [port] = await once(host, 'message');

/** Renders pages that were never asked for before, every other one for a user of its own. */
async function render(name, count) {
  let next = 0;
  const client = async () => {
    while (next < count) {
      const path = `/${name}/${next++}`;
      const headers = next % 2 ? { cookie: `session=${next}` } : {};
      const response = await fetch(`http://127.0.0.1:${port}${path}`, { headers });
      const html = await response.text();
      if (!response.ok || !html.includes(`<h1>${path}<`) || !html.includes('>Notice<')) {
        throw new Error(`${path} came with status ${response.status}, or incomplete.`);
      }
    }
  };
  await Promise.all(Array.from({ length: CONCURRENCY }, client));
}

async function heap() {
  host.send('heap');
  return (await once(host, 'message'))[0];
}

await render('warm-up', WARM_UP);
const before = await heap();
const start = performance.now();
await render('page', PAGES);
const seconds = (performance.now() - start) / 1000;
const after = await heap();
host.disconnect();
backend.close().closeAllConnections();

const growth = after / before - 1;
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
console.log(`${PAGES} pages in ${seconds.toFixed(1)} s: ${Math.round(PAGES / seconds)} a second`);
console.log(`Heap: ${megabytes(before)} to ${megabytes(after)}, ${(growth * 100).toFixed(1)}%`);
console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0]}`,
);
if (growth >= MAX_GROWTH) {
  console.error(`The heap grew by ${MAX_GROWTH * 100}% or more.`);
  process.exitCode = 1;
}
