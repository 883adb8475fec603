import { Target, ɵcheckAmount, ɵfailure } from 'ngrx-traverser';
import { keepTrusted } from './proxy-headers';
import { RenderRequestOptions } from './render-request';
import { SitemapWalkOptions, WalkContext } from './sitemap-walk';
import { SitemapPage, splitPages, streamXml } from './sitemap-xml';

/** Which pages a sitemap lists, and for how long it is kept. */
export interface SitemapOptions<T = Target['context']>
  extends SitemapWalkOptions<T>, RenderRequestOptions {
  /** For how many milliseconds one walk answers all requests; an hour by default. */
  readonly maxAge?: number;
}

interface Engine {
  handle(request: Request, context?: unknown): Promise<Response | null>;
}

interface Walk {
  /** The pages of each file, or the engine's refusal of the request. */
  readonly result: Promise<SitemapPage[][] | { readonly status: number }>;
  expiresAt: number;
}

/**
 * Gives a function that answers requests for a sitemap of what `walkSite` finds, as a visitor who
 * is not logged in. Past 50,000 URLs it answers with an index of `?part=1`, `?part=2` and so on.
 * It rejects when the walk fails, since a crawler would take a shorter list for the truth.
 *
 * @example
 * const sitemap = createSitemap(engine, { lastModified: (page) => page.modified });
 * const response = await sitemap(createWebRequestFromNodeRequest(request));
 */
export function createSitemap<T = Target['context']>(
  engine: Engine,
  options: SitemapOptions<T> = {},
): (request: Request, context?: object) => Promise<Response> {
  const { maxAge = 3_600_000, timeLimit = 300_000, trustProxyHeaders = [] } = options;
  ɵcheckAmount('maxAge', maxAge);
  ɵcheckAmount('timeLimit', timeLimit);
  /** By the sitemap's URL, since one server may have several hosts. */
  const walks = new Map<string, Walk>();

  function walkFor(url: string, request: Request, context?: object): Walk {
    for (const [old, { expiresAt }] of walks) if (expiresAt <= Date.now()) walks.delete(old);
    // Express takes `/SITEMAP.xml/` for the same route, and no spelling should cost another walk.
    const key = url.toLowerCase().replace(/\/+$/, '');
    const known = walks.get(key);
    if (known) return known;
    const result = walkIn(engine, anonymous(url, request), { ...options, timeLimit }, context);
    const walk: Walk = { result, expiresAt: Infinity };
    result.then(
      (parts) => (walk.expiresAt = Array.isArray(parts) ? Date.now() + maxAge : 0),
      () => (walk.expiresAt = 0),
    );
    walks.set(key, walk);
    return walk;
  }

  return async (given, context) => {
    const request = keepTrusted(given, trustProxyHeaders);
    const { origin, pathname, searchParams } = new URL(request.url);
    const walk = walkFor(origin + pathname, request, context);
    const parts = await walk.result;
    const body = Array.isArray(parts) && bodyOf(parts, origin + pathname, searchParams.get('part'));
    if (!body) {
      const status = Array.isArray(parts) ? 404 : parts.status;
      return new Response(null, { status, headers: { 'Cache-Control': 'no-store' } });
    }
    const seconds = Math.floor(Math.min(Math.max(walk.expiresAt - Date.now(), 0) / 1000, 86_400));
    const headers = {
      'Content-Type': 'application/xml; charset=utf-8',
      'Cache-Control': `public, max-age=${seconds}`,
    };
    return new Response(body, { headers });
  };
}

function bodyOf(
  parts: readonly SitemapPage[][],
  url: string,
  part: string | null,
): ReadableStream<Uint8Array> | undefined {
  if (part === null && parts.length > 1) {
    const files = parts.map((_, index) => ({ url: `${url}?part=${index + 1}` }));
    return streamXml('sitemapindex', files);
  }
  const pages = part === null || /^\d+$/.test(part) ? parts[Number(part ?? 1) - 1] : undefined;
  return pages && streamXml('urlset', pages);
}

/** The result is for everybody, so only the headers that say where the site is are passed on. */
function anonymous(url: string, request: Request): Request {
  const headers = new Headers();
  request.headers.forEach((value, name) => {
    if (/^(host|x-forwarded-(host|proto|port))$/.test(name)) headers.set(name, value);
  });
  return new Request(url, { headers });
}

/** Has the engine start the application, whose page is thrown away. */
async function walkIn(
  engine: Engine,
  request: Request,
  options: SitemapWalkOptions,
  context?: object,
): Walk['result'] {
  // Beside Angular Router the sitemap's own URL may have no route. The start of the walk has one.
  for (const url of [request.url, new URL(`.${options.from ?? '/'}`, request.url)]) {
    const outcome = await new Promise<SitemapPage[] | Response | null>((resolve, reject) => {
      const asked: WalkContext = { ɵtraverserWalk: { options, onStart: resolve } };
      engine.handle(new Request(url, request), { ...context, ...asked }).then(resolve, reject);
    });
    if (Array.isArray(outcome)) return splitPages(outcome);
    // The engine does not serve this host.
    if (outcome?.status === 400) return { status: 400 };
  }
  throw ɵfailure(
    720,
    `The application did not start for ${request.url}. It needs provideTraverserServer(), and a ` +
      'route that renders this URL, or `from`, on request.',
  );
}
