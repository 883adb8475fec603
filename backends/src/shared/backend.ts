import {
  HttpBackendOptions,
  TraverserFeature,
  withHttpBackend,
  withMount,
  ɵfailure as failure,
} from 'ngrx-traverser';
import { encodeBase64 } from './base64';

/** A name and a password for Basic authentication. */
interface BasicCredentials {
  readonly username: string;
  readonly password: string;
}

/** What every ready-made backend takes. */
export interface BackendOptions extends HttpBackendOptions {
  /**
   * Sent as a bearer token, to this backend alone. A function is asked at each request, in an
   * injection context, and gives nothing while nobody is signed in.
   */
  readonly token?: string | (() => string | null | undefined);
  /** Sent by Basic authentication while there is no `token`. A function is asked as for `token`. */
  readonly basic?: BasicCredentials | (() => BasicCredentials | null | undefined);
}

export function currentToken({ token }: Pick<BackendOptions, 'token'>): string | undefined {
  return (typeof token === 'function' ? token() : token)?.trim() || undefined;
}

function authorizationOf(options: BackendOptions): string | undefined {
  const token = currentToken(options);
  if (token) return `Bearer ${token}`;
  const basic = typeof options.basic === 'function' ? options.basic() : options.basic;
  if (!basic) return undefined;
  const { username, password } = basic;
  // The server splits at the first colon, and would take the rest of the name for the password.
  if (typeof username !== 'string' || typeof password !== 'string' || username.includes(':')) {
    throw failure(670, 'basic needs a username without a colon, and a password, both as strings.');
  }
  return `Basic ${encodeBase64(`${username}:${password}`)}`;
}

export function checkUrl(name: string, url: unknown): void {
  if (typeof url === 'string' && !/[?#]/.test(url)) return;
  throw failure(650, `${name} is ${JSON.stringify(url)}. Give a URL without query or fragment.`);
}

/** Mounts an HTTP backend that is asked for a media type, and the features that describe it. */
export function withBackend(
  options: BackendOptions,
  accept: string,
  ...features: TraverserFeature[]
): TraverserFeature {
  const { at = '/', baseUrl, headers, timeout, withCredentials } = options;
  const { trailingSlash, idParams, sharesIds, listedIn } = options;
  checkUrl('baseUrl', baseUrl);
  const allHeaders = (): Record<string, string> => {
    const authorization = authorizationOf(options);
    return {
      Accept: accept,
      ...(authorization && { Authorization: authorization }),
      ...(typeof headers === 'function' ? headers() : headers),
    };
  };
  const http = withHttpBackend({
    baseUrl,
    headers: allHeaders,
    timeout,
    withCredentials,
    trailingSlash,
    idParams,
    sharesIds,
    listedIn,
  });
  return withMount(at, http, ...features);
}
