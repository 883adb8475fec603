import type { RequestHandler } from 'express';
import { HttpError } from './http-error';

export const LOCALHOST_NAMES = ['localhost', '127.0.0.1', '[::1]'];

/**
 * Listening on loopback is not enough: any site can point a name of its own at 127.0.0.1 and then
 * read the answers. Such a request still carries that name as its `Host`.
 */
export function allowHosts(names: readonly string[]): RequestHandler {
  return ({ headers: { host = '' } }, _response, next) => {
    if (!names.includes(host.replace(/:\d+$/, '').toLowerCase())) {
      throw new HttpError(
        403,
        'This server answers only to localhost, and to PUBLIC_HOST if that is set.',
      );
    }
    next();
  };
}
