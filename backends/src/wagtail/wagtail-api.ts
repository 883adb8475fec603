import { HttpBackend, HttpErrorResponse, HttpResponse, HttpXhrBackend } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { ɵfailure as failure } from 'ngrx-traverser';
import { injectPreview } from 'ngrx-traverser/content';
import { HttpEndpoint } from 'ngrx-traverser/extend';
import { catchError, Observable, of, OperatorFunction } from 'rxjs';
import { numberAt, textAt } from '../shared/json';
import { isAnswered, refusalOf } from '../shared/refusal';
import { WAGTAIL_SETTINGS } from './settings';

export type Reply = HttpResponse<unknown>;

/** Asks an endpoint of the API, such as `pages/find`, as one load needs it. */
export type Get = (endpoint: string, params?: Record<string, string>) => Observable<Reply>;

/** Sends requests to Wagtail, and says what their failures mean. */
@Injectable()
export class WagtailApi {
  readonly #endpoint = new HttpEndpoint();
  readonly #settings = inject(WAGTAIL_SETTINGS);
  readonly #preview = injectPreview();
  // XHR reloads by a header that django-cors-headers refuses. An ordinary request is better than none.
  readonly #mayReload = !this.#settings.origin || !(inject(HttpBackend) instanceof HttpXhrBackend);

  getter(reload = false): Get {
    const token = this.#settings.addOn && this.#preview.token();
    return (endpoint, params) =>
      this.#endpoint
        .send('GET', endpoint, {
          query: String(new URLSearchParams(params)),
          reload: reload && this.#mayReload,
          headers: token ? { Authorization: `Preview ${encodeURIComponent(token)}` } : undefined,
        })
        .pipe(
          catchError((thrown: unknown) => {
            throw isAnswered(thrown) ? explain(thrown, endpoint) : thrown;
          }),
        );
  }
}

export function isNotFound(thrown: unknown): boolean {
  return numberAt(thrown, 'status') === 404;
}

export function orNothingIfNotFound<T>(): OperatorFunction<T, T | undefined> {
  return catchError((thrown: unknown) => {
    if (isNotFound(thrown)) return of(undefined);
    throw thrown;
  });
}

function explain(response: HttpErrorResponse, endpoint: string): unknown {
  const said = textAt(response.error, 'message');
  const [name] = endpoint.split('/');
  // Django's own 404 is HTML. It must not pass for a missing page.
  if (response.status === 404 && said === undefined && /^(pages|traverser)$/.test(name)) {
    return failure(
      851,
      ngDevMode &&
        `${response.url} is no endpoint. Check baseUrl, and that the API's router has "${name}".`,
    );
  }
  return refusalOf(response, said);
}
