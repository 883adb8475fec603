import { HttpResponse } from '@angular/common/http';
import { cutPrefix, splitAddress } from '../address/address';
import { parseAddress } from '../address/parse';
import { failure } from '../errors/failure';
import { HttpEndpoint } from '../mounts/http-endpoint';
import { isDictionary } from '../reducers/json';
import { agreeOn, isResource } from './fields';

/** A write as it was sent. `current` is the resource before a save. */
export interface SentWrite {
  readonly method: string;
  readonly path: string;
  readonly body?: unknown;
  readonly current?: unknown;
  /** It went to a service, whose 303 may lead to the resource that has it. */
  readonly isCall?: boolean;
}

const LOGIN =
  /\/@*(log[-_]?[io]n|sign[-_]?in|o?auth|authorize|sso|require_login)(\.\w+|_form)?(\/|$)/i;

/**
 * Throws unless a write that was redirected has been carried out. A browser follows a redirect by
 * itself, may turn the method into GET, and tells only the last URL. So the answer has to show it.
 */
export function checkRedirect(
  endpoint: HttpEndpoint,
  sent: SentWrite,
  response: HttpResponse<unknown>,
): void {
  const { url, status, redirected } = response;
  // No GET is answered with these.
  if (!url || redirected === false || sent.method === 'GET' || status === 201 || status === 202)
    return;
  const { method, path } = sent;
  const inside = endpoint.addressOf(endpoint.answerOf(path, response).url ?? url);
  const [written] = splitAddress(inside ?? url.replace(/^\w+:\/\/[^/]*/, ''));
  const end = parseAddress(written).path;

  // XHR cannot tell a redirect from an interceptor that puts something round the path.
  const isRewritten =
    !redirected && path !== '/' && (end.endsWith(path) || end.startsWith(`${path}.`));
  if (end === path || isRewritten) {
    const gainedSlash = path !== '/' && written.endsWith('/') && !endpoint.hasTrailingSlash;
    // Only a POST becomes a GET after a 301 or a 302.
    if (method !== 'POST' || !gainedSlash || status === 204) return;
    if (response.headers.has('Location') || holdsAll(response.body, sent.body)) return;
    throw notCarriedOut(
      response,
      ngDevMode &&
        `The POST to ${path} was redirected to ${url} and became a GET, so nothing was made. Use withHttpBackend({ trailingSlash: true }).`,
    );
  }
  const isLogin = LOGIN.test(end) && !LOGIN.test(path);
  if (isLogin ? holdsAll(response.body, sent.body) : isPlausible(sent, response, inside && end))
    return;
  throw notCarriedOut(
    response,
    ngDevMode &&
      `The ${method} to ${path} was redirected to ${url}, whose answer does not show that it was carried out. Log in again, or write to the resource's own address.`,
  );
}

/** @param end the path that answered, if it is one of the backend */
function isPlausible(
  { method, path, body, current, isCall }: SentWrite,
  response: HttpResponse<unknown>,
  end: string | undefined,
): boolean {
  if (response.status === 204 || holdsAll(response.body, body)) return true;
  if (!end) return !response.redirected;
  if (isCall && end !== '/' && cutPrefix(path, end)) return true;
  // A 303 leads to the new child, to the folder of what was deleted, or to what was saved.
  if (method === 'POST') return !!cutPrefix(end, path) && !/\?/.test(response.url ?? '');
  return method === 'DELETE' ? !!cutPrefix(path, end) : isResource(response.body, current);
}

function holdsAll(answer: unknown, sent: unknown): boolean {
  return isDictionary(sent) && Object.keys(sent).length > 0 && agreeOn(sent, sent, answer);
}

function notCarriedOut({ status }: HttpResponse<unknown>, message: unknown): Error {
  return Object.assign(failure(307, message), { status });
}
