import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

/**
 * The application behind nginx: notes with strong ETags, which it compares as RFC 9110 says.
 *
 * @returns {Promise<{ port: number, stop: () => void }>}
 */
export async function startOrigin() {
  /** @type {Map<string, { note: object, version: number }>} */
  const notes = new Map();
  const server = createServer(async (request, response) => {
    const { method, url = '', headers } = request;
    const found = notes.get(url);
    /** @param {number} status @param {object} [more] @param {unknown} [body] */
    const send = (status, more = {}, body = {}) =>
      response
        .writeHead(status, { 'Content-Type': 'application/json', ...more })
        .end(JSON.stringify(body));

    if (url === '/api/notes/') {
      if (method !== 'POST') return send(200, {}, [...notes.keys()]);
      const location = `${url}${notes.size + 1}/`;
      notes.set(location, { note: Object(await json(request)), version: 1 });
      return send(303, { Location: location });
    }
    if (!found) return send(404);
    if (method === 'PATCH') {
      if ('if-match' in headers && headers['if-match'] !== `"${found.version}"`) return send(412);
      Object.assign(found.note, await json(request));
      found.version++;
    }
    return send(200, { ETag: `"${found.version}"` }, found.note);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { port, stop: () => void server.close() };
}
