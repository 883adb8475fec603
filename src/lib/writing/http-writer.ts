import { HttpResponse } from '@angular/common/http';
import { map, Observable, switchMap } from 'rxjs';
import { WriteOptions } from '../actions/write-actions';
import { merge } from '../reducers/deep-merge';
import { Answer } from '../mounts/answer';
import { HttpEndpoint } from '../mounts/http-endpoint';
import { Writer } from './writer';

/** How saves are sent. */
export interface HttpWritesOptions {
  /** `PATCH`, the default, sends the changes. `PUT` sends the whole resource with them merged in. */
  readonly method?: 'PATCH' | 'PUT';
  /** The media type of a save, such as `application/merge-patch+json`; JSON by default. */
  readonly contentType?: string;
}

/** Writes to the HTTP backend of the mount in whose injection context it is made. */
export class HttpWriter implements Writer {
  private readonly endpoint = new HttpEndpoint();

  constructor(private readonly options: HttpWritesOptions) {}

  update(
    path: string,
    changes: unknown,
    current: unknown,
    { etag }: WriteOptions = {},
  ): Observable<Answer> {
    const { method = 'PATCH', contentType } = this.options;
    if (method === 'PUT' && current === undefined) {
      // To put the changes alone would erase the rest of the resource.
      return this.endpoint
        .send('GET', path, { reload: true })
        .pipe(
          switchMap(({ body, headers }) =>
            this.update(path, changes, body, { etag: etag ?? headers.get('ETag') ?? undefined }),
          ),
        );
    }
    const content = asJson(method === 'PUT' ? merge(current, changes) : changes, contentType);
    return this.endpoint
      .send(method, path, { ...content, headers: { ...content.headers, ...ifMatch(etag) } })
      .pipe(map((response) => this.endpoint.answerOf(path, response)));
  }

  create(parent: string, body: unknown): Observable<Answer> {
    return this.endpoint
      .send('POST', parent, asJson(body))
      .pipe(map((response) => this.created(parent, response)));
  }

  remove(path: string, { etag }: WriteOptions = {}): Observable<unknown> {
    return this.endpoint.send('DELETE', path, { headers: ifMatch(etag) });
  }

  private created(parent: string, response: HttpResponse<unknown>): Answer {
    const posted = this.endpoint.answerOf(parent, response);
    const location = response.headers.get('Location');
    // Without the header, a 303 that the browser has followed may still say where the resource is.
    if (!location || !URL.canParse(location, posted.url)) return posted;
    const { href } = new URL(location, posted.url);
    return new Answer(posted.context, href, posted.headers, this.endpoint.addressOf(href) ?? href);
  }
}

/** `HttpClient` would send a string as plain text, and `null` as nothing. */
function asJson(
  value: unknown,
  contentType?: string,
): { body: unknown; headers: Record<string, string> } {
  const isObject = typeof value === 'object' && value !== null;
  const type = contentType ?? (isObject ? undefined : 'application/json');
  return {
    body: isObject ? value : JSON.stringify(value),
    headers: type ? { 'Content-Type': type } : {},
  };
}

/** `If-Match` compares strongly, so that a weak ETag could never match. */
function ifMatch(etag: string | undefined): Record<string, string> {
  return etag && !etag.startsWith('W/') ? { 'If-Match': etag } : {};
}
