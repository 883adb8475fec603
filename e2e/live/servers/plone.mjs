import express from 'express';
import { randomUUID } from 'node:crypto';

/** @typedef {Record<string, unknown> & { UID: string }} Content */

/** @param {object} claims */
const jwtOf = (claims) =>
  `e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.${randomUUID()}`;

/**
 * A stand-in for Plone below `++api++`, written after the source of plone.restapi. It shows what a
 * browser makes of Plone's redirects and CORS policy, and proves nothing about Plone itself.
 *
 * @returns {express.Router}
 */
export function createPlone() {
  /** @type {Map<string, Content>} */
  const tree = new Map();
  /** @param {string} path @param {object} fields */
  const add = (path, fields) =>
    tree.set(path, { '@type': 'Document', UID: randomUUID(), ...fields });
  for (const path of ['/', '/news', '/news/a', '/archive']) add(path, { title: path });
  add('/draft', { title: 'Draft', review_state: 'private' });
  add('/link', { '@type': 'Link', remoteUrl: '/news/a' });

  /** Old paths and their new ones. @type {Map<string, string>} */
  const moved = new Map([['/old', '/news/a']]);
  /** @type {Map<string, string>} */
  const locks = new Map();
  /** The valid ones, as under the setting `store_tokens`. @type {Set<string>} */
  const tokens = new Set();

  /** @param {express.Request} request */
  const tokenOf = (request) => request.get('Authorization')?.slice('Bearer '.length) ?? '';
  /** @param {express.Request} request @param {string} path */
  const idOf = (request, path) =>
    `http://${request.get('Host')}${request.baseUrl.replace('/++api++', '')}${path}`;
  /** @param {express.Response} response @param {number} status @param {string} message */
  const refuse = (response, status, message) =>
    response.status(status).json({ error: { message } });
  /** @param {express.Response} response */
  const issueToken = (response) => {
    const token = jwtOf({ sub: 'ann', exp: Math.floor(Date.now() / 1000) + 43_200 });
    tokens.add(token);
    response.json({ token });
  };
  /** @param {string} from @param {string} to */
  const move = (from, to) => {
    tree.set(to, /** @type {Content} */ (tree.get(from))).delete(from);
    moved.set(from, to);
  };
  /** @param {unknown} uid */
  const pathOf = (uid) => [...tree].find(([, { UID }]) => UID === uid)?.[0] ?? '';

  const api = express
    .Router()
    .use(express.json({ limit: '20mb' }))
    .post('/@login', ({ body }, response) => {
      if (body.login === 'ann' && body.password === 'pässword') issueToken(response);
      else refuse(response, 401, 'Wrong login and/or password.');
    })
    .get('/@search', (request, response) => {
      response.json({ items: [{ '@id': idOf(request, pathOf(request.query.UID)) }] });
    })
    .get('/{*path}', (request, response) => {
      const { path } = request;
      const content = tree.get(path);
      if (moved.has(path)) return response.redirect(302, idOf(request, moved.get(path) ?? ''));
      if (!content) return response.status(404).json({ type: 'NotFound', message: 'Not found.' });
      if (content.review_state === 'private' && !tokens.has(tokenOf(request)))
        return refuse(response, 401, 'You are not authorized to access this resource.');
      return response.json({ '@id': idOf(request, path), ...content });
    })
    .use((request, response, next) =>
      tokens.has(tokenOf(request)) ? next() : refuse(response, 401, 'Log in first.'),
    )
    .post('/@login-renew', (request, response) => {
      tokens.delete(tokenOf(request));
      issueToken(response);
    })
    .post('/@logout', (request, response) => {
      tokens.delete(tokenOf(request));
      response.status(204).end();
    })
    .use((request, response) => {
      const { method, body } = request;
      const [path, service] = request.path.split('/@');
      const content = /** @type {Content} */ (tree.get(path));
      if (service === 'lock') {
        const token = locks.set(path, randomUUID()).get(path);
        return response.json({ locked: true, creator: 'ann', token });
      }
      if (service === 'workflow/publish') {
        content.review_state = 'published';
        return response.json({ action: 'publish' });
      }
      if (service === 'move') {
        const from = pathOf(body.source);
        const to = path + from.slice(from.lastIndexOf('/'));
        move(from, to);
        return response.json([{ source: idOf(request, from), target: idOf(request, to) }]);
      }
      if (method === 'POST') {
        const { data, filename } = body.file;
        const child = `${path}/${filename.toLowerCase()}`;
        add(child, { ...body, file: { filename, size: Buffer.from(data, 'base64').length } });
        return response.status(201).json({ '@id': idOf(request, child) });
      }
      if (locks.has(path) && locks.get(path) !== request.get('Lock-Token'))
        return refuse(response, 403, 'Resource is locked.');
      const { id, ...changes } = body;
      Object.assign(content, changes);
      if (id) move(path, path.replace(/[^/]*$/, id.toLowerCase()));
      return response.status(204).end();
    });

  return express
    .Router()
    .use('/\\+\\+api\\+\\+', api)
    .use((_, response) => response.type('html').send('<!doctype html><title>Front end</title>'));
}
