import { HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { catchError, map, Observable, of, switchMap, tap } from 'rxjs';
import { AnyContext } from '../actions/target';
import { failure } from '../errors/failure';
import { Answer } from '../mounts/answer';
import { EndpointRequest, HttpEndpoint } from '../mounts/http-endpoint';
import { checkRedirect, SentWrite } from './check-redirect';
import { applyChanges, mergePatchOf } from './fields';
import { Writer, WriterOptions } from './writer';

/** How saves are sent. */
export interface HttpWritesOptions {
  /** `PATCH`, the default, sends the changes. `PUT` sends the whole resource with them merged in. */
  readonly method?: 'PATCH' | 'PUT';
  /** The media type of a save, such as `application/merge-patch+json`; JSON by default. */
  readonly contentType?: string;
  /** Reads the resource's URL from the body of an answer that has no `Location`. */
  readonly urlOf?: (body: AnyContext) => string | null | undefined;
}

/** Writes to the HTTP backend of the mount in whose injection context it is made. */
export class HttpWriter implements Writer {
  readonly readsQuery = true;

  private readonly endpoint = new HttpEndpoint();
  private hasWarned = false;

  constructor(private readonly options: HttpWritesOptions) {}

  update(
    path: string,
    changes: unknown,
    current: unknown,
    options: WriterOptions = {},
  ): Observable<Answer> {
    const { method = 'PATCH', contentType } = this.options;
    const { query, replace, etag } = options;
    const isMergePatch = !!replace && /merge-patch/i.test(contentType ?? '');
    if ((method === 'PUT' || isMergePatch) && current === undefined) {
      // To put the changes alone would erase the rest, and a merge patch must name what it removes.
      return this.endpoint.send('GET', path, { query, reload: true }).pipe(
        switchMap(({ body, headers }) =>
          this.update(path, changes, body, {
            ...options,
            etag: etag ?? headers.get('ETag') ?? undefined,
          }),
        ),
      );
    }
    const patch = isMergePatch ? mergePatchOf(current, { changes, replace }) : changes;
    const body = method === 'PUT' ? applyChanges(current, { changes, replace }) : patch;
    return this.send(
      { method, path, body: changes, current },
      options,
      asJson(body, contentType),
    ).pipe(map((response) => this.answerOf(path, response, response.status !== 202)));
  }

  create(parent: string, body: unknown, options: WriterOptions = {}): Observable<Answer> {
    return this.send({ method: 'POST', path: parent, body }, options, asJson(body)).pipe(
      map((response) => this.answerOf(parent, response)),
    );
  }

  remove(path: string, options: WriterOptions = {}): Observable<unknown> {
    return this.send({ method: 'DELETE', path }, options, {});
  }

  private send(
    sent: SentWrite,
    options: WriterOptions,
    { body, headers }: EndpointRequest,
  ): Observable<HttpResponse<unknown>> {
    const { method, path } = sent;
    const condition = ifMatch(options);
    if (ngDevMode && !condition && method !== 'POST' && !this.hasWarned) {
      this.hasWarned = true;
      console.warn(
        `The ${method} to ${path} has no strong ETag, so it may overwrite someone's change. Have the backend send one and expose it to CORS, or pass { etag }.`,
      );
    }
    const request = { query: options.query, body, headers: { ...headers, ...condition } };
    return this.endpoint.send(method, path, request).pipe(
      tap((response) => checkRedirect(this.endpoint, sent, response)),
      catchError((thrown: unknown) => this.explain(thrown, path, options)),
    );
  }

  private explain(thrown: unknown, path: string, options: WriterOptions): Observable<never> {
    const { etag, isEtagRequired, query } = options;
    const { status, error: body } = Object(thrown) as HttpErrorResponse;
    if (status === 428) {
      const message =
        ngDevMode &&
        `The backend wants a condition for ${path} (428 Precondition Required). Load the resource first, expose its ETag to CORS, or pass { etag }.`;
      throw Object.assign(failure(306, message), { status, body });
    }
    if (status !== 412 || !isEtagRequired || !etag?.startsWith('W/')) throw thrown;
    // A backend whose ETags are weak by themselves refuses every If-Match, which is no conflict.
    return this.endpoint.send('GET', path, { query, reload: true }).pipe(
      catchError(() => of(undefined)),
      map((response) => {
        if (response?.headers.get('ETag') !== etag) throw thrown;
        const message =
          ngDevMode &&
          `${path} has not changed, but the backend cannot match the weak ETag ${etag}. Have it send strong ETags, or write without { etag }.`;
        throw Object.assign(failure(305, message), { kind: 'unknown', status, body });
      }),
    );
  }

  /** @param mayName false where `Location` is not the resource, but tells the progress of a save */
  private answerOf(path: string, response: HttpResponse<unknown>, mayName = true): Answer {
    const { context, url, headers, location } = this.endpoint.answerOf(path, response);
    const named =
      response.headers.get('Location') ??
      (context ? this.options.urlOf?.(context) : undefined) ??
      contentLocationOf(path, response);
    // Without a name, a 303 that the browser has followed may still say where the resource is.
    if (!named || !mayName || !URL.canParse(named, url))
      return new Answer(context, url, headers, location);
    const { href } = new URL(named, url);
    return new Answer(context, href, headers, this.endpoint.addressOf(href) ?? href);
  }
}

/** `HttpClient` would send a string as plain text, and `null` as nothing. */
function asJson(value: unknown, contentType?: string): EndpointRequest {
  const isObject = typeof value === 'object' && value !== null;
  const type = contentType ?? (isObject ? undefined : 'application/json');
  return {
    body: isObject ? value : JSON.stringify(value),
    headers: type ? { 'Content-Type': type } : {},
  };
}

/**
 * `If-Match` compares strongly. A proxy that compresses puts `W/` before the backend's own ETag, so
 * one that must be enforced goes without it. A weak one from the cache might never match.
 */
function ifMatch({ etag, isEtagRequired }: WriterOptions): Record<string, string> | undefined {
  const isUsable = etag && (isEtagRequired || !etag.startsWith('W/'));
  return isUsable ? { 'If-Match': etag.replace(/^W\//, '') } : undefined;
}

/** `Content-Location` may also name one format of the same resource, such as `/a.json` for `/a`. */
function contentLocationOf(path: string, { headers }: HttpResponse<unknown>): string | undefined {
  const named = headers.get('Content-Location') ?? undefined;
  const lastOf = (text = ''): string => text.slice(text.lastIndexOf('/') + 1);
  return lastOf(named).startsWith(`${lastOf(path)}.`) ? undefined : named;
}
