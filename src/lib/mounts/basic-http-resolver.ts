import { HttpClient } from '@angular/common/http';
import { Inject, Injectable, Optional } from '@angular/core';
import { map, Observable } from 'rxjs';
import { AnyContext } from '../actions/target';
import { BACKEND_BASE_URL } from './base-url';
import { HttpEndpoint } from './http-endpoint';
import { ResolveOptions, Resolver } from './resolver';

/** Gets base URL plus path plus query, as JSON, through `HttpClient` and its interceptors. */
@Injectable()
export class BasicHttpResolver extends Resolver {
  readonly #endpoint: HttpEndpoint;

  /* eslint-disable @angular-eslint/prefer-inject -- Subclasses call `super(http, baseUrl)`. */
  constructor(http?: HttpClient, @Optional() @Inject(BACKEND_BASE_URL) baseUrl?: string) {
    super();
    this.#endpoint = new HttpEndpoint({ http, baseUrl });
  }
  /* eslint-enable @angular-eslint/prefer-inject */

  /** With `options`, which the loader passes, it gives an `Answer`; without, the bare context. */
  resolve(
    path: string,
    _view?: string,
    queryString?: string,
    options?: ResolveOptions,
  ): Observable<AnyContext> {
    return this.#endpoint
      .send('GET', path, { query: queryString, reload: options?.reload })
      .pipe(map((response) => (options ? this.#endpoint.answerOf(path, response) : response.body)));
  }
}
