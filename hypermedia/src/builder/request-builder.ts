import { HttpResponse } from '@angular/common/http';
import { ɵfailure as failure } from 'ngrx-traverser';
import { concatMap, map, Observable, of } from 'rxjs';
import { TemplateParameters } from '../links/expand-template';
import { HAL_TYPE, JSON_TYPE } from '../media-types/media-types';
import { checkRelation } from '../links/check-relation';
import { Handle, start } from './handle';
import { isEach, OneOrEach, snapshot } from './per-step';
import { notJson } from './places';
import { Place, Plan, Services } from './plan';
import { RequestOptions } from './request-options';
import { Visited, Walk } from './walk';

/** A request under way: `result`, `continue()` and `abort()`. */
export type HypermediaRequest<T> = Handle<T, RequestBuilder>;

function toOrigin(text: string): string {
  const url = /^https?:\/\/[^*/?#@]+\/?$/i.test(text) && URL.canParse(text) && new URL(text);
  if (url) return url.origin;
  throw failure(602, `"${text}" is no origin. Write it as https://host or https://host:port.`);
}

/** Describes a walk along links. Every method gives a new builder, so one can be shared. */
export class RequestBuilder {
  private constructor(
    private readonly services: Services,
    private readonly plan: Plan,
  ) {}

  /** @internal */
  static create(services: Services, plan: Plan): RequestBuilder {
    return new RequestBuilder(services, plan);
  }

  /** Sets the URL or URI template to start at. Links may stay on its origin. */
  from(url: string): RequestBuilder {
    if (typeof url !== 'string') throw failure(603, `from() takes a URL as a string, not ${url}.`);
    return this.with({ start: url });
  }

  /** Keeps the start and every setting, and forgets the steps. */
  newRequest(): RequestBuilder {
    return this.with({ steps: [] });
  }

  /** Adds a step for each relation: a name, `name[1]`, `name[key:value]` or a JSONPath. */
  follow(...relations: (string | readonly string[])[]): RequestBuilder {
    const steps = relations.flat().map((relation) => ({ relation: checkRelation(relation) }));
    return this.with({ steps: [...this.plan.steps, ...steps] });
  }

  /** Adds a step to the URL in the `Location` header. */
  followLocationHeader(): RequestBuilder {
    const step = { relation: 'Location', locationHeader: true };
    return this.with({ steps: [...this.plan.steps, step] });
  }

  /** Looks in the `Link` header before the body, and not after it. */
  linkHeader(first = true): RequestBuilder {
    return this.with({ headerFirst: first });
  }

  /** Sets values for URI templates: one object, or a list whose first entry is for the start. */
  withTemplateParameters(parameters: OneOrEach<TemplateParameters>): RequestBuilder {
    return this.with({ parameters: snapshot(parameters ?? {}) });
  }

  /** Replaces the request options: one object, or a list whose first entry is for the start. */
  withRequestOptions(options: OneOrEach<RequestOptions>): RequestBuilder {
    return this.with({ options: [snapshot(options)] });
  }

  /** Merges request options into those set so far. */
  addRequestOptions(options: OneOrEach<RequestOptions>): RequestBuilder {
    return this.with({ options: [...this.plan.options, snapshot(options)] });
  }

  /** Asks for this media type, sends it, and reads every answer as it whatever it claims to be. */
  setMediaType(mediaType: string): RequestBuilder {
    return this.with({ mediaType });
  }

  /** Short for `setMediaType('application/json')`. */
  json(): RequestBuilder {
    return this.setMediaType(JSON_TYPE);
  }

  /** Short for `setMediaType('application/hal+json')`. */
  jsonHal(): RequestBuilder {
    return this.setMediaType(HAL_TYPE);
  }

  /** Undoes `setMediaType`: each answer is read by its `Content-Type`. */
  useContentNegotiation(): RequestBuilder {
    return this.with({ mediaType: undefined });
  }

  /** Sets whether the type of `setMediaType` is sent as `Accept` and `Content-Type`. At first it is. */
  useAutoHeaders(send = true): RequestBuilder {
    return this.with({ autoHeaders: send });
  }

  /** Short for `useAutoHeaders(false)`. */
  disableAutoHeaders(): RequestBuilder {
    return this.useAutoHeaders(false);
  }

  /** Short for `useAutoHeaders(true)`. */
  enableAutoHeaders(): RequestBuilder {
    return this.useAutoHeaders(true);
  }

  /** Takes a string body as already written in the type of `setMediaType`, and sends it unchanged. */
  sendRawPayload(raw = true): RequestBuilder {
    return this.with({ rawPayload: raw });
  }

  /** Where a relation is both linked and embedded, takes the embedded resource. */
  preferEmbeddedResources(prefer = true): RequestBuilder {
    return this.with({ preferEmbedded: prefer });
  }

  /** Appends a link's path to the document's own, even where it starts with a slash. */
  resolveRelative(relative = true): RequestBuilder {
    return this.with({ resolveRelative: relative });
  }

  /** Changes nothing: requests always go through `HttpClient`. */
  useAngularHttp(): RequestBuilder {
    return this;
  }

  /** Lets links lead to these origins too, with the same options and interceptors. */
  allowOrigins(...origins: (string | readonly string[])[]): RequestBuilder {
    return this.with({ origins: [...this.plan.origins, ...origins.flat().map(toOrigin)] });
  }

  /** Follows the links and gives the last response. */
  get<T = unknown>(): HypermediaRequest<HttpResponse<T>> {
    return this.run((walk, place) => walk.visitForAnyBody(place), responseOf<T>);
  }

  /** Follows the links and gives the last body. */
  getResource<T = unknown>(): HypermediaRequest<T> {
    return this.run(
      (walk, place) => walk.visit(place),
      ({ visit }) => {
        if (visit.malformed) throw notJson();
        return visit.response.body as T;
      },
    );
  }

  /** Follows the links and gives the last one's absolute URL, without fetching it. */
  getUrl(): HypermediaRequest<string> {
    return this.run(
      (_, place) => of(place),
      (place, walk) => walk.urlOf(place).href,
    );
  }

  /** Another name for `getUrl`. */
  getUri(): HypermediaRequest<string> {
    return this.getUrl();
  }

  /** Follows the links and sends a POST to the last. */
  post<T = unknown>(body?: unknown): HypermediaRequest<HttpResponse<T>> {
    return this.write('POST', body);
  }

  /** Follows the links and sends a PUT to the last. */
  put<T = unknown>(body: unknown): HypermediaRequest<HttpResponse<T>> {
    return this.write('PUT', body);
  }

  /** Follows the links and sends a PATCH to the last. */
  patch<T = unknown>(body: unknown): HypermediaRequest<HttpResponse<T>> {
    return this.write('PATCH', body);
  }

  /** Follows the links and sends a DELETE to the last. */
  delete<T = unknown>(): HypermediaRequest<HttpResponse<T>> {
    return this.write('DELETE');
  }

  private with(changes: Partial<Plan>): RequestBuilder {
    return new RequestBuilder(this.services, { ...this.plan, ...changes });
  }

  private write<T>(method: string, body?: unknown): HypermediaRequest<HttpResponse<T>> {
    return this.run((walk, place) => walk.request(method, place, body), responseOf<T>);
  }

  private run<End extends Place, T>(
    finish: (walk: Walk, place: Place) => Observable<End>,
    read: (end: End, walk: Walk) => T,
  ): HypermediaRequest<T> {
    const walk = new Walk(this.plan, this.services);
    const outcome = walk.toLastPlace().pipe(
      concatMap((place) => finish(walk, place)),
      map((end) => ({ value: read(end, walk), builder: this.continuingAt(end) })),
    );
    return start(walk, outcome);
  }

  /** What was given step by step belongs to the steps that are over. */
  private continuingAt(place: Place): RequestBuilder {
    const { parameters, options } = this.plan;
    return this.with({
      start: place,
      steps: [],
      parameters: isEach(parameters) ? {} : parameters,
      options: options.filter((layer) => !isEach(layer)),
    });
  }
}

function responseOf<T>({ visit }: Visited): HttpResponse<T> {
  return visit.response as HttpResponse<T>;
}
