import express from 'express';
import { once } from 'node:events';
import { createPlone } from './plone.mjs';
import { createSite } from './site.mjs';

/** What a spec can have a new one of, at `/CORS/KIND/NAME`. */
const KINDS = { site: createSite, plone: createPlone };

/**
 * The applications behind nginx.
 *
 * @returns {Promise<{ port: number, stop: () => void }>}
 */
export async function startOrigin() {
  /** @type {Map<string, express.Router>} */
  const sites = new Map();
  const server = express()
    .disable('etag')
    .use('/api/notes', createNotes())
    .use('/:cors/:kind/:name', (request, response, next) => {
      const { kind, name } = request.params;
      if (!sites.has(name)) sites.set(name, KINDS[kind]());
      sites.get(name)(request, response, next);
    })
    .listen(0, '127.0.0.1');
  await once(server.unref(), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { port, stop: () => void server.close() };
}

/** Notes whose URLs end in a slash, and whose create is answered by a 303. @returns {express.Router} */
function createNotes() {
  /** @type {{ note: object, version: number }[]} */
  const notes = [];
  return express
    .Router({ strict: true })
    .use(express.json())
    .get('/', (_, response) => response.json(notes.map(({ note }) => note)))
    .post('/', ({ body }, response) => {
      response.redirect(303, `/api/notes/${notes.push({ note: body, version: 1 })}/`);
    })
    .all('/:number/', (request, response) => {
      const found = notes[Number(request.params.number) - 1];
      if (request.method === 'PATCH') {
        const condition = request.get('If-Match');
        if (condition && condition !== `"${found.version}"`) return response.status(412).json({});
        Object.assign(found.note, request.body);
        found.version++;
      }
      return response.set('ETag', `"${found.version}"`).json(found.note);
    });
}
