import {
  HttpBackend,
  HttpClient,
  HttpErrorResponse,
  HttpHeaders,
  HttpResponse,
  HttpXhrBackend,
} from '@angular/common/http';
import { inject, InjectionToken, Injector, runInInjectionContext } from '@angular/core';
import { catchError, defer, Observable, of, switchMap, takeUntil } from 'rxjs';
import { isFullUrl } from '../address/absolute';
import { cutPrefix } from '../address/address';
import { parseAddress } from '../address/parse';
import { failure } from '../errors/failure';
import { Answer, keptHeaders } from './answer';
import { BACKEND_BASE_URL, injectFullUrl } from './base-url';
import { checkBody } from './check-body';
import { warnOfXhr } from './warn-of-xhr';

type HeaderRecord = Readonly<Record<string, string>>;

/** How requests to a backend are made. */
export interface HttpOptions {
  /** Sent with every request. A function is asked each time, in an injection context. */
  readonly headers?: HeaderRecord | (() => HeaderRecord);
  /** Sends cookies to a backend on another origin. */
  readonly withCredentials?: boolean;
  /** In milliseconds; 30,000 by default, and 0 for none. */
  readonly timeout?: number;
  /** Ends every path with a slash, for an API that would otherwise redirect to add one. */
  readonly trailingSlash?: boolean;
}

/** What `HttpEndpoint.send` adds to a method and a path. */
export interface EndpointRequest {
  /** Percent-encoded, without the `?`. */
  readonly query?: string;
  /** Any body that `HttpClient` takes. */
  readonly body?: unknown;
  /** They win over the mount's headers. */
  readonly headers?: HeaderRecord;
  /** Gets past the browser's HTTP cache. A Resolver passes on the `reload` that it is given. */
  readonly reload?: boolean;
}

export const HTTP_OPTIONS = /* @__PURE__ */ new InjectionToken<HttpOptions>('HTTP_OPTIONS');

// Some servers decode `%2F` and `%5C`, or drop `;parameters`, before they look for `..`.
const HIDDEN_DOT_SEGMENT = /(\/|%2F|%5C)\.\.($|\/|;|%2F|%5C)/;

/**
 * Sends requests with the base URL, headers, credentials and timeout of a mount's `withHttpBackend`.
 * Create it in that mount's Resolver or Writer. Every request stays below the base URL.
 */
export class HttpEndpoint {
  readonly #http: HttpClient;
  readonly #usesXhr = inject(HttpBackend) instanceof HttpXhrBackend;
  readonly #injector = inject(Injector);
  readonly #options = inject(HTTP_OPTIONS, { optional: true }) ?? {};
  readonly #fullUrl = injectFullUrl();
  readonly #baseUrl: string;
  /** @internal */
  readonly hasTrailingSlash = this.#options.trailingSlash;

  /** Needs an injection context. */
  constructor();
  /** @internal For `BasicHttpResolver`, whose subclasses pass these. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- Only the first is published.
  constructor(given: { readonly http?: HttpClient; readonly baseUrl?: string });
  constructor({ http, baseUrl }: { readonly http?: HttpClient; readonly baseUrl?: string } = {}) {
    this.#http = http ?? inject(HttpClient);
    this.#baseUrl = checkBaseUrl(baseUrl ?? inject(BACKEND_BASE_URL, { optional: true }));
  }

  /** Requests base URL plus `path`, which is percent-encoded, and parses the answer as JSON. */
  send(method: string, path: string, request: EndpointRequest): Observable<HttpResponse<unknown>> {
    if (ngDevMode && this.#usesXhr) warnOfXhr(this.#injector.get(HttpBackend));
    const sent = this.#request(method, path, request);
    if (method !== 'GET') return sent;
    const bytes = (): typeof sent => this.#request(method, path, request, 'arraybuffer');
    return sent.pipe(switchMap((response) => checkBody(response, bytes)));
  }

  #request(
    method: string,
    path: string,
    request: EndpointRequest,
    responseType?: 'arraybuffer',
  ): Observable<HttpResponse<unknown>> {
    const { timeout: limit = 30_000, withCredentials } = this.#options;
    return defer(() =>
      this.#http.request<unknown>(method, this.urlOf(path, request.query), {
        observe: 'response',
        responseType: responseType as undefined,
        body: request.body,
        headers: this.#headersOf(request),
        withCredentials,
        // `withHydration` carries the contexts over, with their ages and without the private ones.
        transferCache: false,
        cache: request.reload && !this.#usesXhr ? 'no-cache' : undefined,
      }),
    ).pipe(
      takeUntil(failAfter(limit, path)),
      catchError((error: unknown) => explain(error, method)),
    );
  }

  /** Wraps a response for a Resolver to give. If it came from another path, the page moves there. */
  answerOf(
    path: string,
    response: HttpResponse<unknown>,
    context: unknown = response.body,
  ): Answer {
    const url = this.#fullUrl(response.url ?? this.urlOf(path));
    // An interceptor may have changed the URL. Only `fetch` can tell that from a redirect.
    const location = response.redirected === false ? undefined : this.addressOf(url);
    return new Answer(context, url, keptHeaders(response.headers), location);
  }

  /** The path and query of a full URL, or undefined if it is not below the base URL. */
  addressOf(url: string): string | undefined {
    const base = this.#fullUrl(`${this.#baseUrl}/`);
    return base ? cutPrefix(url, base) : undefined;
  }

  /** @internal Its errors have status 0, like any other request that never reached the backend. */
  urlOf(written: string, query?: string): string {
    const { path, error } = parseAddress(written.replace(/^\/*/, '/'));
    if (error) throw { ...error, status: 0 };
    if (HIDDEN_DOT_SEGMENT.test(path)) {
      const message = `The address "${path}" hides a ".." segment, which could leave the base URL.`;
      throw { kind: 'bad-address', status: 0, message };
    }
    const slash = this.hasTrailingSlash && path !== '/' ? '/' : '';
    return this.#baseUrl + path + slash + (query ? `?${query.replaceAll('#', '%23')}` : '');
  }

  #headersOf({ headers, reload }: EndpointRequest): HttpHeaders {
    const own = this.#options.headers;
    // XHR knows no `cache` option. Across origins the header needs CORS's leave, so `fetch` omits it.
    const needsHeader = reload && (this.#usesXhr || !isFullUrl(this.#baseUrl));
    return Object.entries({
      Accept: 'application/json',
      ...(typeof own === 'function' ? runInInjectionContext(this.#injector, own) : own),
      ...(needsHeader && { 'Cache-Control': 'no-cache' }),
      ...headers,
    }).reduce((all, [name, value]) => all.set(name, value), new HttpHeaders());
  }
}

function checkBaseUrl(baseUrl: unknown): string {
  if (typeof baseUrl === 'string') return baseUrl.replace(/\/+$/, '');
  throw failure(
    4,
    ngDevMode &&
      'There is no base URL. Use withHttpBackend({ baseUrl }), or provide BACKEND_BASE_URL.',
  );
}

/** RxJS's `timeout` would add 700 bytes to every application. */
function failAfter(limit: number, path: string): Observable<never> {
  return new Observable((subscriber) => {
    if (!(limit > 0 && limit < 2 ** 31)) return undefined;
    const message = `The backend did not answer for ${path} within ${limit} ms.`;
    // An interval, as in RxJS: `flush()` in an application's `fakeAsync` test would fire a timeout.
    const timer = setInterval(
      () => subscriber.error({ kind: 'timeout', status: 0, message }),
      limit,
    );
    return () => clearInterval(timer);
  });
}

/** Angular reports a body that is not JSON as a failure with a status of success. */
function explain(error: unknown, method: string): Observable<HttpResponse<unknown>> {
  if (!(error instanceof HttpErrorResponse) || error.status < 200 || error.status > 299)
    throw error;
  const isHtml =
    /html/.test(error.headers.get('Content-Type') ?? '') || /^\s*</.test(error.error?.text);
  // A write may well be answered with a plain "Created".
  if (method !== 'GET' && !isHtml)
    return of(new HttpResponse({ ...error, url: error.url ?? undefined }));
  const message = isHtml
    ? `${error.url} sent an HTML page where JSON was expected. Check the base URL and any proxy.`
    : `${error.url} sent something that is not JSON in UTF-8.`;
  throw { status: error.status, message, url: error.url };
}
