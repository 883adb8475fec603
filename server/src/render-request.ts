import { DEFAULT_CACHE_CONTROL, statesCaching } from './cache-control';
import { keepTrusted, proxyHeadersOf } from './proxy-headers';
import { withSafeUrl } from './request-url';

/** What `renderRequest` believes of a proxy in front of the server. */
export interface RenderRequestOptions {
  /**
   * The `X-Forwarded-*` headers that your proxy always sets or removes. All others are dropped.
   * Give the engine the same list. A trusted `X-Forwarded-Prefix` is put back in front of the path.
   */
  readonly trustProxyHeaders?: readonly string[];
}

/**
 * Calls `engine.handle`, and mends what the engine gets wrong alone. It throws for a path such as
 * `/caf%E9` or `//news`, sends an empty page for a proxy header that it does not trust, and gives
 * its own responses no `Cache-Control`.
 *
 * @example
 * const response = await renderRequest(engine, createWebRequestFromNodeRequest(request));
 */
export async function renderRequest(
  engine: { handle(request: Request, context?: unknown): Promise<Response | null> },
  request: Request,
  context?: unknown,
  { trustProxyHeaders }: RenderRequestOptions = {},
): Promise<Response | null> {
  const handle = (given: Request): Promise<Response | null> =>
    engine.handle(withSafeUrl(given), context);

  let response = await handle(
    trustProxyHeaders ? keepTrusted(request, trustProxyHeaders) : request,
  );
  // Without a list we cannot know what the engine trusts, except by asking it.
  if (!trustProxyHeaders && mayBeEmptyPage(request, response)) {
    response = await handle(keepTrusted(request, []));
  }
  if (!response || statesCaching(response.headers)) return response;
  // A copy, because the headers of a response can be read-only.
  const copy = new Response(response.body, response);
  copy.headers.set('Cache-Control', DEFAULT_CACHE_CONTROL);
  return copy;
}

/** A rendered page always states its caching. The empty page of Angular 21 never does. */
function mayBeEmptyPage(request: Request, response: Response | null): boolean {
  const isUnrendered = response?.status === 200 && !statesCaching(response.headers);
  return isUnrendered && !request.body && proxyHeadersOf(request).length > 0;
}
