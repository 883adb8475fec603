import express from 'express';
import { createHash } from 'node:crypto';

/** @typedef {{ page: Record<string, unknown>, version: number }} Stored */

/** @returns {[string, Record<string, unknown>][]} by path, or for a draft by `/?page_id=ID` */
const seed = () => [
  ['/', { title: 'Front' }],
  ['/?page_id=107', { title: 'Draft' }],
  ['/news', { title: 'News' }],
  ['/news/a', { title: 'A', blocks: { one: { text: '1' }, two: { text: '2' } } }],
  ['/news/b', { title: 'B' }],
  ['/archive', { title: 'Archive' }],
  ['/guarded', { title: 'Guarded' }],
];

/** RFC 7396. @param {unknown} target @param {unknown} patch @returns {unknown} */
function mergePatch(target, patch) {
  if (typeof patch !== 'object' || !patch || Array.isArray(patch)) return patch;
  const merged = { ...Object(target) };
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) delete merged[name];
    else merged[name] = mergePatch(merged[name], value);
  }
  return merged;
}

/**
 * A tree of pages with strong ETags, which it compares as RFC 9110 says. `?header=Name: value` adds
 * a header to an answer.
 *
 * @returns {express.Router}
 */
export function createSite() {
  /** @type {Map<string, Stored>} */
  const pages = new Map(seed().map(([key, page]) => [key, { page, version: 1 }]));
  /** @param {string} path */
  const childrenOf = (path) =>
    [...pages].filter(([key]) => key.replace(/\/[^/]+$/, '') === path).map(([, { page }]) => page);

  /** @param {express.Response} response @param {Stored} stored */
  const send = (response, { page, version }) => response.set('ETag', `"${version}"`).json(page);

  return (
    express
      .Router()
      .use(express.json({ type: ['application/json', 'application/merge-patch+json'] }))
      .use(({ query }, response, next) => {
        for (const line of [query.header ?? []].flat())
          response.append(...String(line).split(': '));
        next();
      })
      .get('/@sorted', ({ originalUrl }, response) => {
        response.json([...new URL(originalUrl, 'http://site').searchParams.keys()]);
      })
      // It never answers, so only an abort ends the request.
      .post('/@stalled', (request) => request.resume())
      .get('/@empty', (_, response) => {
        // In chunks, so that no Content-Length tells.
        response.type('json').flushHeaders();
        response.end();
      })
      .get('/@failing/:status', ({ params }, response) => {
        const problem = JSON.stringify({ title: 'Problem', detail: 'The index is being rebuilt.' });
        response.status(Number(params.status)).type('application/problem+json').send(problem);
      })
      .post('/:folder/:name/@publish', ({ params, body }, response) => {
        const found = /** @type {Stored} */ (pages.get(`/${params.folder}/${params.name}`));
        found.page = { ...found.page, state: 'published' };
        found.version++;
        response.json({ receipt: [...body.secret].reverse().join('') });
      })
      .post(
        '/:folder',
        express.raw({ type: 'multipart/*', limit: '50mb' }),
        async (request, response, next) => {
          if (!Buffer.isBuffer(request.body)) return next();
          const headers = { 'Content-Type': request.get('Content-Type') ?? '' };
          const form = await new Response(request.body, { headers }).formData();
          const file = /** @type {File} */ (form.get('file'));
          const sha1 = createHash('sha1')
            .update(Buffer.from(await file.arrayBuffer()))
            .digest('hex');
          const key = `${request.path}/${file.name}`;
          pages.set(key, { page: { title: form.get('title'), sha1 }, version: 1 });
          return response
            .status(201)
            .location(request.baseUrl + key)
            .end();
        },
      )
      .get('/:folder/@children', ({ params, query, baseUrl, path }, response) => {
        const children = childrenOf(`/${params.folder}`);
        const page = Number(query.page);
        if (!page) return response.json(children);
        if (page < children.length) response.links({ next: `${baseUrl}${path}?page=${page + 1}` });
        return response.set('X-WP-Total', String(children.length)).json([children[page - 1]]);
      })
      .use((request, response) => {
        const { method, path, query, body, baseUrl } = request;
        const key = query.page_id ? `${path}?page_id=${query.page_id}` : decodeURIComponent(path);
        const found = pages.get(key);
        if (!found) return response.status(404).json({});
        if (method === 'GET') return send(response, found);

        const condition = request.get('If-Match');
        if (!condition && key === '/guarded') return response.status(428).json({});
        if (condition && condition !== `"${found.version}"`) return response.status(412).json({});
        if (method === 'DELETE') return (pages.delete(key), response.status(204).end());

        const { slug, ...changes } = body;
        if (method === 'POST') {
          if (!slug) return response.status(201).json({ id: 108, ...changes });
          pages.set(`${key}/${slug}`, { page: changes, version: 1 });
          return response.status(201).location(`${baseUrl}${key}/${slug}`).end();
        }
        found.page = Object(mergePatch(found.page, changes));
        found.version++;
        if (slug) {
          const moved = key.replace(/[^/]*$/, slug);
          pages.delete(key);
          pages.set(moved, found);
          response.location(baseUrl + moved);
        }
        return send(response, found);
      })
  );
}
