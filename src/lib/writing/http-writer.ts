import { HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { catchError, map, Observable, of, switchMap, tap } from 'rxjs';
import { AnyContext } from '../actions/target';
import { failure } from '../errors/failure';
import { Answer } from '../mounts/answer';
import { injectFullUrl } from '../mounts/base-url';
import { EndpointRequest, HttpEndpoint } from '../mounts/http-endpoint';
import { checkRedirect, SentWrite } from './check-redirect';
import { applyChanges, mergePatchOf } from './fields';
import { Resets } from './resets';
import { injectUploadEndpoint } from './upload-endpoint';
import { Destination, EditingWriter, WriterCall, WriterOptions, WriterUpload } from './writer';

/** How writes are sent. */
export interface HttpWritesOptions {
  /** `PATCH`, the default, sends the changes. `PUT` sends the whole resource with them merged in. */
  readonly method?: 'PATCH' | 'PUT';
  /** The media type of a save, such as `application/merge-patch+json`; JSON by default. */
  readonly contentType?: string;
  /** Reads the resource's URL from the body of an answer that has no `Location`. */
  readonly urlOf?: (body: AnyContext) => string | null | undefined;
  /** The name of the form field that holds the file of an upload; `file` by default. */
  readonly fileField?: string;
  /** The backend honours `Idempotency-Key`, so `withOfflineWrites` may repeat a write whose answer was lost. */
  readonly idempotencyKeys?: boolean;
}

/** Writes to the HTTP backend of the mount in whose injection context it is made. */
export class HttpWriter implements EditingWriter {
  readonly readsQuery = true;

  private readonly endpoint = new HttpEndpoint();
  private readonly uploadEndpoint = injectUploadEndpoint();
  private readonly fullUrl = injectFullUrl();
  private readonly resets = inject(Resets);
  private hasWarned = false;

  constructor(private readonly options: HttpWritesOptions) {}

  get readsIdempotencyKey(): boolean {
    return !!this.options.idempotencyKeys;
  }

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
      const loaded = this.endpoint.send('GET', path, { query, reload: true });
      return this.resets.beforeWrite(loaded).pipe(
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

  /** The MOVE of RFC 4918, which must not replace what is at the destination. */
  move(path: string, to: Destination, options: WriterOptions): Observable<unknown> {
    const headers = {
      Destination: this.fullUrl(this.endpoint.urlOf(to.path, options.query)),
      Overwrite: 'F',
    };
    return this.send({ method: 'MOVE', path, current: options.current }, options, { headers }).pipe(
      map((response) => this.answerOf(path, response, response.status !== 202)),
      catchError((thrown: unknown) => {
        // A file server may confirm with an HTML page.
        if ((thrown as HttpErrorResponse | null)?.status === 201) return of(undefined);
        throw thrown;
      }),
    );
  }

  upload(
    parent: string,
    file: File,
    { query, fields = {}, onProgress }: WriterUpload,
  ): Observable<Answer> {
    const body = new FormData();
    for (const [name, value] of Object.entries(fields))
      body.append(name, typeof value === 'string' ? value : JSON.stringify(value));
    // The file goes last, since a server that streams it needs the fields before it.
    body.append(this.options.fileField ?? 'file', file);
    return this.uploadEndpoint(onProgress)
      .send('POST', parent, { query, body })
      .pipe(
        tap((response) => checkRedirect(this.endpoint, { method: 'POST', path: parent }, response)),
        map((response) => this.answerOf(parent, response)),
      );
  }

  call(path: string, request: WriterCall): Observable<unknown> {
    return sendCall(this.endpoint, path, request, (sent) =>
      this.endpoint.send(request.method, path, sent),
    );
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
    const key = this.readsIdempotencyKey && options.idempotencyKey;
    const once = key ? { 'Idempotency-Key': `"${key}"` } : undefined;
    const request = { query: options.query, body, headers: { ...headers, ...condition, ...once } };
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

/** Makes a call with `send`, and gives the body of its answer. `path` is the one below the base URL. */
export function sendCall(
  endpoint: HttpEndpoint,
  path: string,
  { method, query, body, headers }: WriterCall,
  send: (request: EndpointRequest) => Observable<HttpResponse<unknown>>,
): Observable<unknown> {
  const json = body === undefined ? {} : asJson(body);
  return send({ query, body: json.body, headers: { ...json.headers, ...headers } }).pipe(
    tap((response) => checkRedirect(endpoint, { method, path, body, isCall: true }, response)),
    map((response) => response.body),
  );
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
