import {
  FetchBackend,
  HttpBackend,
  HttpErrorResponse,
  HttpEvent,
  HttpHeaders,
  HttpParams,
  HttpRequest,
  HttpResponse,
  HttpResponseBase,
} from '@angular/common/http';
import { inject, Injectable, REQUEST } from '@angular/core';
import { ɵfailure } from 'ngrx-traverser';
import { catchError, defer, map, Observable } from 'rxjs';
import { Backend, Backends, toInner, toPublic, withPublicUrls } from './backends';
import { hasCredentials, withForwarded, withoutCredentials } from './credentials';
import { Deadline } from './deadline';
import { Privacy } from './privacy';

const MAX_REDIRECTS = 20;
const PERMANENT = [301, 308];
const REDIRECTS = [...PERMANENT, 302, 303, 307];
/** The challenges that make a browser ask for a password. */
const PROMPTS = /(^|,)\s*(basic|digest|negotiate|ntlm)(\s|,|$)/i;
/** Angular 22's error for a body above `maxResponseBodySize`. */
const TOO_LARGE = 'NG02825';

/** The redirects that a request has followed so far. */
interface Redirects {
  readonly statuses: readonly number[];
  readonly isPrivate: boolean;
}

/**
 * Sends every request of `HttpClient` on the server. It runs after all interceptors, so they see
 * the same URLs as in the browser, and it sees the credentials that they add.
 */
@Injectable({ providedIn: 'root' })
export class InnerBackend implements HttpBackend {
  /** The URLs that were reached through permanent redirects alone. */
  readonly permanentTargets = new Set<string>();

  /** For 401 and 429, the backend's header that tells the client what to do next. */
  readonly explanations = new Map<number, [name: string, value: string]>();

  private readonly fetchBackend = inject(FetchBackend);
  private readonly backends = inject(Backends);
  private readonly privacy = inject(Privacy);
  private readonly deadline = inject(Deadline);
  private readonly visitor = inject(REQUEST, { optional: true })?.headers;

  handle(request: HttpRequest<unknown>): Observable<HttpEvent<unknown>> {
    return this.deadline.limit(
      defer(() => this.send(request, { statuses: [], isPrivate: false })),
      () => failed(request.url, new DOMException('The page ran out of time.', 'TimeoutError')),
    );
  }

  private send(request: HttpRequest<unknown>, before: Redirects): Observable<HttpEvent<unknown>> {
    const url = this.backends.fullUrl(request.urlWithParams);
    const backend = this.backends.of(url);
    if (!backend && this.backends.dependsOnHost(url)) {
      throw ɵfailure(
        702,
        `The request's Host would choose who answers for ${new URL(url).pathname}. ` +
          'Add a backend with an innerUrl to provideTraverserServer().',
      );
    }
    // Redirects are followed here, so that each step has its own inner URL and credentials.
    const follows =
      /^(GET|HEAD)$/.test(request.method) && (request.redirect ?? 'follow') === 'follow';
    const sent = withForwarded(request, this.visitor, backend).clone({
      url: toInner(url, backend),
      params: new HttpParams(),
      redirect: follows ? 'manual' : request.redirect,
    });
    const redirects = { ...before, isPrivate: before.isPrivate || hasCredentials(sent, backend) };
    if (redirects.isPrivate) this.privacy.notePrivate(url);

    const publicBody = (body: unknown): unknown =>
      sent.responseType === 'json' ? withPublicUrls(body, backend) : body;

    return this.fetchBackend.handle(sent).pipe(
      map((event) => {
        if (!(event instanceof HttpResponse)) return event;
        const body = publicBody(event.body);
        return new HttpResponse({ ...this.receive(event, url, backend, redirects), body });
      }),
      catchError((error: unknown) => {
        if (!(error instanceof HttpErrorResponse)) throw error;
        if (error.error instanceof Error && error.error.message.startsWith(TOO_LARGE)) {
          throw ɵfailure(
            706,
            `The answer for ${new URL(url).pathname} is too large. ` +
              'Raise maxResponseBodySize in provideTraverserServer().',
          );
        }
        const location =
          follows && REDIRECTS.includes(error.status) && error.headers.get('Location');
        if (!location || !URL.canParse(location, sent.url)) {
          throw new HttpErrorResponse({
            ...this.receive(error, url, backend, redirects),
            error: error.status >= 300 ? publicBody(error.error) : error.error,
          });
        }
        const next = toPublic(new URL(location, sent.url).href, backend);
        return this.follow(request, url, next, {
          statuses: [...redirects.statuses, error.status],
          isPrivate: this.privacy.noteMarks(error.headers) || redirects.isPrivate,
        });
      }),
    );
  }

  private follow(
    request: HttpRequest<unknown>,
    from: string,
    url: string,
    redirects: Redirects,
  ): Observable<HttpEvent<unknown>> {
    if (redirects.statuses.length > MAX_REDIRECTS || !/^https?:/.test(url)) {
      throw failed(from, new TypeError('The redirects lead to no answer.'));
    }
    const isSameOrigin = new URL(from).origin === new URL(url).origin;
    const next = isSameOrigin ? request : withoutCredentials(request);
    return this.send(next.clone({ url, params: new HttpParams() }), redirects);
  }

  /** Records an answer, and returns its URL and headers as the browser would have seen them. */
  private receive(
    response: HttpResponseBase,
    reached: string,
    backend: Backend | undefined,
    { statuses, isPrivate }: Redirects,
  ): { url: string; status: number; headers: HttpHeaders; redirected: boolean } {
    const redirected = statuses.length > 0;
    const url = redirected ? this.backends.withoutInnerOrigin(reached) : reached;
    if (redirected && statuses.every((status) => PERMANENT.includes(status))) {
      this.permanentTargets.add(url);
    }
    this.noteExplanation(response, backend);
    let headers = this.privacy.noteAnswer(url, response.headers, isPrivate);
    const link = headers.get('Link')?.replace(/(?<=<)[^>]*/g, (each) => toPublic(each, backend));
    if (link) headers = headers.set('Link', link);
    return { ...response, url, headers, redirected };
  }

  private noteExplanation(
    { status, headers }: HttpResponseBase,
    backend: Backend | undefined,
  ): void {
    if (status !== 401 && status !== 429) return;
    const name = status === 401 ? 'WWW-Authenticate' : 'Retry-After';
    const value = headers.get(name);
    // The browser would ask again and again for a password that never reaches the backend.
    if (!value || (PROMPTS.test(value) && !backend?.authorization)) return;
    // The first one is the page's: its context is loaded before its tiles and readers.
    if (!this.explanations.has(status)) this.explanations.set(status, [name, value]);
  }
}

function failed(url: string, error: Error): HttpErrorResponse {
  return new HttpErrorResponse({ url, error, status: 0, statusText: error.message });
}
