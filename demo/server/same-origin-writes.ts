import type { Request, RequestHandler } from 'express';
import { HttpError } from './http-error';

/** SameSite is not enough: every port of localhost is the same site, and gets the cookie sent. */
export const sameOriginWrites: RequestHandler = (request, _response, next) => {
  if (request.method !== 'GET' && request.method !== 'HEAD' && !isSameOrigin(request)) {
    throw new HttpError(403, 'Writes from another origin are refused.');
  }
  next();
};

function isSameOrigin({ headers, protocol, host }: Request): boolean {
  const { origin, 'sec-fetch-site': site } = headers;
  // The browser's own verdict holds behind any proxy, even one that hides the scheme and the host.
  if (site) return site === 'same-origin';
  // A browser names the origin of each write. Other clients hold no one else's cookie.
  return !origin || origin === `${protocol}://${host}`;
}
