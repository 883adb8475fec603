import {
  HttpBackendOptions,
  TraverserFeature,
  withHttpBackend,
  withMount,
  ɵfailure as failure,
} from 'ngrx-traverser';

/** What every ready-made backend takes. */
export interface BackendOptions extends HttpBackendOptions {
  /**
   * Sent as a bearer token, to this backend alone. A function is asked at each request, in an
   * injection context, and gives nothing while nobody is signed in.
   */
  readonly token?: string | (() => string | null | undefined);
}

export function currentToken({ token }: Pick<BackendOptions, 'token'>): string | undefined {
  return (typeof token === 'function' ? token() : token)?.trim() || undefined;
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
  checkUrl('baseUrl', baseUrl);
  const allHeaders = (): Record<string, string> => {
    const token = currentToken(options);
    return {
      Accept: accept,
      ...(token && { Authorization: `Bearer ${token}` }),
      ...(typeof headers === 'function' ? headers() : headers),
    };
  };
  const http = withHttpBackend({ baseUrl, headers: allHeaders, timeout, withCredentials });
  return withMount(at, http, ...features);
}
