import { HttpErrorResponse, HttpRequest, HttpResponse } from '@angular/common/http';
import { catchError, last, map, Observable, of } from 'rxjs';
import { DeadEnd } from '../links/dead-end';
import { asText, member } from '../media-types/values';
import { Home, Plan, Services, Visit } from './plan';
import { MergedOptions } from './request-options';

export interface Outgoing {
  readonly method: string;
  readonly url: URL;
  readonly body?: unknown;
  readonly home: Home;
  readonly plan: Plan;
  readonly options: MergedOptions;
}

/** The body to send, and its `Content-Type` where `HttpClient` would choose another. */
function payloadOf({ method, url, body = null, plan, options }: Outgoing): [unknown, string?] {
  if (method !== 'GET' && options.form !== undefined) {
    return [options.form, 'application/x-www-form-urlencoded'];
  }
  const { mediaType = '', rawPayload, autoHeaders = true } = plan;
  const type = autoHeaders ? mediaType : undefined;
  if (typeof body !== 'string') {
    const detected = new HttpRequest('POST', url.href, body).detectContentTypeHeader();
    return detected === 'application/json' ? [body, type] : [body];
  }
  // Whoever names a `Content-Type` has written the string in it.
  if (rawPayload || options.headers.has('Content-Type')) return [body, type];
  if (!/[/+]json\b/i.test(mediaType)) return [body];
  return [JSON.stringify(body), type ?? 'application/json'];
}

function toRequest(outgoing: Outgoing): HttpRequest<unknown> {
  const { method, url, home, plan, options } = outgoing;
  // Without its origin, a path that starts with two slashes would name another host.
  const short = home.relative && url.origin === home.origin && !url.pathname.startsWith('//');
  const target = short ? url.pathname + url.search : url.href.split('#')[0];
  const [body, contentType] = payloadOf(outgoing);
  const accept = plan.autoHeaders === false ? undefined : plan.mediaType;
  let { headers } = options;
  for (const [name, value] of Object.entries({ Accept: accept, 'Content-Type': contentType })) {
    if (value && !headers.has(name)) headers = headers.set(name, value);
  }
  return new HttpRequest(method, target, body, { ...options, headers, params: undefined });
}

function toVisit(response: HttpResponse<unknown>, asked: URL): Visit {
  const { body, headers } = response;
  return {
    response,
    base: new URL(response.url ?? '', asked).href,
    source: {
      body,
      enclosing: [],
      contentType: headers.get('Content-Type') ?? undefined,
      link: headers.getAll('Link')?.join(', '),
    },
  };
}

function toDeadEnd(cause: HttpErrorResponse, method: string): DeadEnd {
  const { status, error } = cause;
  if (status) {
    const details = { status, body: error, cause };
    return new DeadEnd('http', `The backend did not accept the ${method} request.`, details);
  }
  return error?.name === 'TimeoutError'
    ? new DeadEnd('timeout', 'No answer came within the timeout.', { status, cause })
    : new DeadEnd('network', 'No answer came. Check the connection and CORS.', { status, cause });
}

/** Makes one request through `HttpClient`, and so through the application's interceptors. */
export function send(outgoing: Outgoing, { http }: Services): Observable<Visit> {
  const isResponse = (event: unknown): event is HttpResponse<unknown> =>
    event instanceof HttpResponse;
  return http.request(toRequest(outgoing)).pipe(
    last(isResponse),
    map((response) => toVisit(response, outgoing.url)),
    catchError((error: unknown) => {
      if (!(error instanceof HttpErrorResponse)) throw error;
      if (error.status < 200 || error.status > 299) throw toDeadEnd(error, outgoing.method);
      // `HttpClient` could not parse the body. A write has still happened, and headers still link.
      const { headers, status, url } = error;
      const body = asText(member(error.error, 'text'));
      const response = new HttpResponse({ body, headers, status, url: url ?? undefined });
      return of({ ...toVisit(response, outgoing.url), malformed: true });
    }),
  );
}
