import express from 'express';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

/** As narrow as GitHub's documented policy, so that a header too many fails here as it would there. */
const CORS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Methods': 'GET, POST, PATCH, PUT, DELETE',
  'Access-Control-Allow-Headers': 'Authorization, Content-Type, If-Match, If-None-Match',
  'Access-Control-Expose-Headers': 'ETag, Link',
};

/**
 * Answers each request as it was recorded, and any other with 501.
 *
 * @param {string} folder JSON files, each a list of `{ request, response }`
 * @param {string} [origin] the recorded one, where links are to name this server in its place
 */
export async function startReplay(folder, origin) {
  const exchanges = readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));

  return listen(express.json(), (asked, response) => {
    const found = exchanges.find(({ request }) => isSame(request, asked))?.response;
    if (!found) return response.status(501).json({ message: `Not recorded: ${asked.url}` });
    const text = JSON.stringify(found);
    const own = `http://${asked.get('Host')}`;
    const { status, headers, body } = JSON.parse(origin ? text.replaceAll(origin, own) : text);
    return response.status(status).set(headers).end(JSON.stringify(body));
  });
}

/** @param {string} folder */
export function serveFolder(folder) {
  return listen(express.static(folder));
}

/** @param {{ method: string, url: string, headers: object, body: unknown }} recorded @param {express.Request} asked */
function isSame(recorded, asked) {
  const plain = (url) => url.replace(/\/(?=$|\?)/, '');
  return (
    recorded.method === asked.method &&
    plain(recorded.url) === plain(asked.url) &&
    recorded.headers.prefer === asked.get('Prefer') &&
    isDeepStrictEqual(recorded.body, asked.body ?? null)
  );
}

/** @param {express.RequestHandler[]} handlers @returns {Promise<import('./process.mjs').Server>} */
async function listen(...handlers) {
  const server = express()
    .use((request, response, next) => {
      response.set(CORS);
      return request.method === 'OPTIONS' ? response.sendStatus(204) : next();
    })
    .use(handlers)
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => {
    server.close().closeAllConnections();
    return once(server, 'close');
  };
  return { url: `http://127.0.0.1:${server.address().port}`, stop };
}
