import { HttpContext, HttpHeaders, HttpParams, HttpRequest } from '@angular/common/http';
import { Query, valuesByName } from './name-value-pairs';

/** Options of `HttpClient` for the requests of a walk. */
export interface RequestOptions extends Partial<
  Pick<
    HttpRequest<unknown>,
    | 'withCredentials'
    | 'credentials'
    | 'responseType'
    | 'timeout'
    | 'transferCache'
    | 'cache'
    | 'priority'
    | 'keepalive'
    | 'mode'
    | 'redirect'
    | 'referrer'
    | 'referrerPolicy'
  >
> {
  readonly headers?: HttpHeaders | Readonly<Record<string, string | string[] | undefined>>;
  /** Query parameters. Each replaces one of the same name in the link. */
  readonly params?: Query;
  /** Traverson's name for `params`. */
  readonly qs?: Query;
  /** The body of a write, sent as `application/x-www-form-urlencoded` in place of its argument. */
  readonly form?: Query | string;
  readonly context?: HttpContext;
}

export interface MergedOptions extends Omit<RequestOptions, 'qs' | 'form'> {
  readonly headers: HttpHeaders;
  readonly params: HttpParams;
  /** Already encoded. */
  readonly form?: string;
}

/** Later options win. Headers, parameters, form and context are merged name by name. */
export function mergeOptions(layers: readonly (RequestOptions | undefined)[]): MergedOptions {
  let headers = new HttpHeaders();
  const query = new Map<string, string[]>();
  let form: Map<string, string[]> | undefined;
  // A new context for each request, since interceptors may write to it.
  const context = new HttpContext();
  const rest = {};
  for (const { qs, ...layer } of layers.map((options) => options ?? {})) {
    for (const [name, values] of valuesByName(layer.headers)) headers = headers.set(name, values);
    for (const [name, values] of [qs, layer.params].flatMap((params) => valuesByName(params))) {
      query.set(name, values);
    }
    if (layer.form != null) form = new Map([...(form ?? []), ...valuesByName(layer.form)]);
    for (const token of layer.context?.keys() ?? []) context.set(token, layer.context?.get(token));
    Object.assign(rest, layer);
  }
  const params = new HttpParams({ fromObject: Object.fromEntries(query) });
  return { ...rest, headers, params, context, form: form && encodeForm(form) };
}

function encodeForm(fields: Map<string, string[]>): string {
  const pairs = [...fields].flatMap(([name, values]) => values.map((value) => [name, value]));
  return new URLSearchParams(pairs).toString();
}

/** Sets parameters on a URL, and leaves the rest of its query spelled as the backend spelled it. */
export function withParams(url: URL, params: HttpParams): URL {
  if (params.keys().length === 0) return url;
  const isKept = (pair: string): boolean =>
    !params.keys().some((name) => new URLSearchParams(pair).has(name));
  const result = new URL(url);
  result.search = [...url.search.slice(1).split('&').filter(isKept), params.toString()]
    .filter(Boolean)
    .join('&');
  return result;
}
