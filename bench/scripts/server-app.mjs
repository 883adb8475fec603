import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const CONCURRENCY = 8;
const REQUESTS_A_PAGE = 3;
const TEXT = 'Lorem ipsum dolor sit amet. '.repeat(30);

/**
 * Starts a built server in a process of its own, with a backend for it in this one.
 *
 * @param {string} folder
 * @returns {Promise<import('./stage.mjs').App>} with the scenarios `pages` and `pagesAtOnce`
 */
export async function startServer(folder) {
  let requests = 0;
  const backend = createServer(({ url }, response) => {
    requests++;
    const children = [...'abcdefghij'].map((name) => `${url}/${name}`);
    response
      .writeHead(200, { 'Content-Type': 'application/json' })
      .end(JSON.stringify({ type: 'Section', title: url, text: TEXT, children }));
  });
  await once(backend.listen(0, '127.0.0.1'), 'listening');

  const site = pathToFileURL(join(folder, 'server.mjs')).href;
  const host = fork(new URL('../server/host.mjs', import.meta.url), [site], {
    env: { ...process.env, BACKEND_URL: `http://127.0.0.1:${backend.address().port}` },
  });
  host.on('exit', (code) => code === 0 || process.exit(1));
  const [port] = await once(host, 'message');

  let turn = 0;
  /** @returns {Promise<number>} the microseconds that a page took */
  async function render() {
    const parent = `/site/${++turn}`;
    const path = `${parent}/page`;
    const start = performance.now();
    const response = await fetch(`http://127.0.0.1:${port}${path}`);
    const html = await response.text();
    const time = (performance.now() - start) * 1000;
    // The heading, a breadcrumb, the last link, and a context carried for hydration.
    const parts = [`>${path}</h1>`, `>${parent}</a>`, `href="${path}/j"`, TEXT];
    const missing = parts.find((part) => !html.includes(part));
    if (response.ok && !missing) return time;
    throw new Error(`${path} came with status ${response.status}, and without ${missing}.`);
  }

  /** @type {Record<string, (count: number) => Promise<number[]>>} */
  const scenarios = {
    async pages(count) {
      const samples = [];
      while (samples.length < count) samples.push(await render());
      return samples;
    },
    async pagesAtOnce(count) {
      const start = performance.now();
      await Promise.all(Array.from({ length: CONCURRENCY }, () => this.pages(count / CONCURRENCY)));
      return [((performance.now() - start) * 1000) / count];
    },
  };

  return {
    folder,
    run: async (name, count) => {
      requests = 0;
      const samples = await scenarios[name](count);
      if (requests === count * REQUESTS_A_PAGE) return samples;
      throw new Error(`${count} pages made ${requests} requests, not ${REQUESTS_A_PAGE} each.`);
    },
    inspect: async (method, params) => {
      host.send({ method, params });
      return (await once(host, 'message'))[0];
    },
    close: async () => {
      host.disconnect();
      backend.close().closeAllConnections();
    },
  };
}
