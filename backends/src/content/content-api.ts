import { HttpBackend, HttpErrorResponse, HttpResponse, HttpXhrBackend } from '@angular/common/http';
import { inject, Injectable, Injector, runInInjectionContext } from '@angular/core';
import { EndpointRequest, HttpEndpoint, injectFullUrl } from 'ngrx-traverser/extend';
import { catchError, defer, Observable } from 'rxjs';
import { currentToken } from '../shared/backend';
import { textAt } from '../shared/json';
import { isLiveToken } from '../shared/jwt';
import { isAnswered, Refusal, refusalOf } from '../shared/refusal';
import { CONTENT_SETTINGS } from './settings';

/** Sends requests to Plone or Guillotina, and says what their failures mean. */
@Injectable()
export class ContentApi {
  readonly endpoint = new HttpEndpoint();

  private readonly settings = inject(CONTENT_SETTINGS);
  private readonly injector = inject(Injector);
  private readonly fullUrl = injectFullUrl();
  private readonly usesXhr = inject(HttpBackend) instanceof HttpXhrBackend;

  token(): string | undefined {
    return runInInjectionContext(this.injector, () => currentToken(this.settings));
  }

  send(
    method: string,
    path: string,
    request: EndpointRequest,
    endpoint = this.endpoint,
  ): Observable<HttpResponse<unknown>> {
    return defer(() => {
      const token = this.token();
      return endpoint
        .send(method, path, { ...request, reload: request.reload && this.mayReload() })
        .pipe(
          catchError((thrown: unknown) => {
            throw isAnswered(thrown) ? this.explain(thrown, token) : thrown;
          }),
        );
    });
  }

  /** XHR reloads by a header. Where CORS refuses that, an ordinary request is better than none. */
  private mayReload(): boolean {
    if (!this.usesXhr || !this.settings.refusesCacheControl) return true;
    const originOf = (url: string): string => this.fullUrl(url).split('/', 3).join('/');
    return originOf(this.settings.baseUrl) === originOf('/');
  }

  private explain(response: HttpErrorResponse, token: string | undefined): Refusal {
    const { status, error: body } = response;
    const said =
      textAt(body, 'message') ??
      textAt(body, 'error', 'message') ??
      textAt(body, 'reason') ??
      textAt(body, 'text');
    // Both answer 401 to someone who is signed in but lacks a permission. To sign in again is no cure.
    const kind = status === 401 && isLiveToken(token) ? 'forbidden' : this.settings.kinds?.[status];
    return { ...refusalOf(response, said), kind };
  }
}
