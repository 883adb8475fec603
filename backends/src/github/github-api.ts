import { HttpBackend, HttpResponse, HttpXhrBackend } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { EndpointRequest, HttpEndpoint } from 'ngrx-traverser/extend';
import { catchError, Observable } from 'rxjs';
import { textAt } from '../shared/json';
import { isAnswered, refusalOf } from '../shared/refusal';
import { apiPathOf } from './paths';
import { rateLimitOf } from './rate-limit';

/** GitHub's CORS policy refuses `Cache-Control`. A condition gets XHR past the browser's cache too. */
const PAST_THE_CACHE = { reload: false, headers: { 'If-None-Match': '""' } };

/** Sends requests for the mount's paths to GitHub, and says what their failures mean. */
@Injectable()
export class GitHubApi {
  readonly endpoint = new HttpEndpoint();

  private readonly usesXhr = inject(HttpBackend) instanceof HttpXhrBackend;

  send(
    method: string,
    path: string,
    request: EndpointRequest,
    endpoint = this.endpoint,
  ): Observable<HttpResponse<unknown>> {
    const sent = request.reload && this.usesXhr ? { ...request, ...PAST_THE_CACHE } : request;
    return endpoint.send(method, apiPathOf(path), sent).pipe(
      catchError((thrown: unknown) => {
        if (!isAnswered(thrown)) throw thrown;
        throw rateLimitOf(thrown) ?? refusalOf(thrown, textAt(thrown.error, 'message'));
      }),
    );
  }
}
