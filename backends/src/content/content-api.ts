import { HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { inject, Injectable, Injector, runInInjectionContext } from '@angular/core';
import { EndpointRequest, HttpEndpoint } from 'ngrx-traverser/extend';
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

  send(method: string, path: string, request: EndpointRequest): Observable<HttpResponse<unknown>> {
    return defer(() => {
      const token = runInInjectionContext(this.injector, () => currentToken(this.settings));
      return this.endpoint.send(method, path, request).pipe(
        catchError((thrown: unknown) => {
          throw isAnswered(thrown) ? this.explain(thrown, token) : thrown;
        }),
      );
    });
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
