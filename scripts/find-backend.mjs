/** @import { IncomingMessage, ServerResponse } from 'node:http' */

/** The paths of the items, as plain text. An item's id is its index. */
const PATHS = [
  '/',
  '/a',
  '/a/b',
  '/café/日本語 😀',
  '/R&D = 100% + more?#1;2',
  '/%41',
  '/private',
  '/slow',
  '/article',
];

/**
 * A Karma middleware for the API that docs/extending.md describes. `find?path=/a/b` redirects to
 * `items/2` with the other parameters, and a browser may cache both answers for ten minutes. An item
 * tells what its request held, and `serial` counts the requests for its URL that reached the server.
 *
 * @returns {(request: IncomingMessage, response: ServerResponse, next: () => void) => unknown}
 */
export function findBackend() {
  /** @type {Map<string, number>} */
  const serials = new Map();

  return (request, response, next) => {
    const { href, pathname, searchParams } = new URL(request.url ?? '/', 'http://backend.invalid');
    const [, base, route, id] =
      /^(\/find-backend\/[^/]+)\/(find|items\/(\d+))$/.exec(pathname) ?? [];
    if (!base) return next();

    /** @type {(status: number, body: object, headers?: Record<string, string>) => unknown} */
    const send = (status, body, headers) =>
      response
        .writeHead(status, { 'Content-Type': 'application/json', ...headers })
        .end(JSON.stringify(body));
    const cacheable = { 'Cache-Control': 'max-age=600' };

    if (route === 'find') {
      const asked = searchParams.get('path') ?? '';
      if (!PATHS.includes(asked)) return send(404, { missing: asked });
      searchParams.delete('path');
      const Location = `${base}/items/${PATHS.indexOf(asked)}?${searchParams}`;
      // WebKit follows a cached redirect with the headers of the request that first got it.
      return send(302, {}, { ...(asked !== '/private' && cacheable), Location });
    }

    const path = PATHS[Number(id)];
    // It never answers. The connection ends when the browser gives up.
    if (path === '/slow') return undefined;
    if (path === '/private' && request.headers.authorization !== 'Bearer secret')
      return send(401, { reason: 'no token' });

    const serial = (serials.get(href) ?? 0) + 1;
    serials.set(href, serial);
    const item = {
      type: 'Page',
      title: path,
      serial,
      query: [...searchParams],
      tenant: request.headers['x-tenant'],
      related: path === '/article' ? ['../a', 'https://www.example.org/a/b', '/missing'] : [],
    };
    return send(200, item, { ...cacheable, ETag: `"${id}-${serial}"` });
  };
}
