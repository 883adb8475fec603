import { HttpBackend, HttpResponse, HttpXhrBackend } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { ɵfailure as failure } from 'ngrx-traverser';
import { injectPreview } from 'ngrx-traverser/content';
import { EndpointRequest, HttpEndpoint } from 'ngrx-traverser/extend';
import { catchError, Observable } from 'rxjs';
import { textAt } from '../shared/json';
import { isAnswered, refusalOf } from '../shared/refusal';
import { injectPathOf, WORDPRESS_SETTINGS } from './settings';

/** The parameters of a request. Those that are undefined are left out. */
export type Params = Readonly<Record<string, string | number | undefined>>;

export const ADD_ON = '/traverser/v1';

/** Sends requests to the REST API, and says what their failures mean. */
@Injectable()
export class WordPressApi {
  readonly #settings = inject(WORDPRESS_SETTINGS);
  readonly #endpoint = new HttpEndpoint();
  readonly #preview = injectPreview();
  readonly #pathOf = injectPathOf();
  /** XHR reloads by a header, which CORS refuses unless the add-on allows it. */
  readonly #mayReload = this.#settings.addOn || !(inject(HttpBackend) instanceof HttpXhrBackend);

  /** @param params a string is a query as it is */
  get(route: string, params: Params | string, reload = false): Observable<HttpResponse<unknown>> {
    const token = route.startsWith(`${ADD_ON}/`) && this.#preview.token();
    return this.send('GET', route, {
      query: typeof params === 'string' ? params : queryOf(params),
      reload: reload && this.#mayReload,
      // The token comes from the page's URL, and may hold what a header cannot.
      headers: token ? { 'X-Traverser-Preview': encodeURIComponent(token) } : {},
    });
  }

  send(
    method: string,
    route: string,
    request: EndpointRequest,
    endpoint = this.#endpoint,
  ): Observable<HttpResponse<unknown>> {
    return endpoint.send(method, route, request).pipe(
      catchError((thrown: unknown) => {
        throw explain(thrown, route);
      }),
    );
  }

  /** The path and query of a permalink. It throws for one that is not the site's. */
  addressOf(link: string): string {
    const address = this.#pathOf(link);
    if (address) return address;
    throw failure(
      862,
      ngDevMode &&
        `WordPress gave the link "${link}", which is not below "${this.#settings.siteUrl}". Set siteUrl to its Site Address.`,
    );
  }
}

export function queryOf(params: Params): string {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
}

export function notFound(path: string): unknown {
  return { status: 404, message: `WordPress has nothing at ${path}.` };
}

function explain(thrown: unknown, route: string): unknown {
  if (!isAnswered(thrown)) return thrown;
  const code = textAt(thrown.error, 'code');
  if (code === 'rest_no_route' && route.startsWith(`${ADD_ON}/`)) {
    return failure(
      861,
      ngDevMode &&
        'WordPress lacks the add-on. Copy the files in addons/wordpress to wp-content/mu-plugins, or leave addOn out.',
    );
  }
  const refusal = refusalOf(thrown, textAt(thrown.error, 'message'));
  // A page past the end of a list is a 400.
  return code?.endsWith('_invalid_page_number') ? { ...refusal, status: 404 } : refusal;
}
