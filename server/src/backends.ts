import { inject, Injectable, Injector, REQUEST } from '@angular/core';
import { BACKEND_BASE_URL, ɵfailure } from 'ngrx-traverser';
import { cutPrefix, injectFullUrl, Mounts } from 'ngrx-traverser/extend';
import { OPTIONS, ServerBackend } from './options';

const FULL_URL = /^https?:\/\//i;
/** A URL in an HTML attribute, as in a field of rich text. */
const URL_IN_HTML = /(?<==["'])https?:[^\s"']*/g;
/** While it prerenders, Angular answers for this origin itself, with the application's assets. */
const PRERENDER_ORIGIN = 'http://ng-localhost/';

/** A backend with both its URLs full, and without a final slash. */
export interface Backend extends ServerBackend {
  readonly innerUrl: string;
}

/** Knows the configured backends, and which of them a URL belongs to. */
@Injectable({ providedIn: 'root' })
export class Backends {
  readonly fullUrl = injectFullUrl();
  /** The most specific first. */
  readonly all: readonly Backend[] = injectBackends()
    .map((backend) => this.complete(backend))
    .sort((a, b) => b.baseUrl.length - a.baseUrl.length);

  private readonly injector = inject(Injector);
  private readonly isOnRequest = !!inject(REQUEST, { optional: true });

  of(url: string): Backend | undefined {
    return this.all.find(({ baseUrl }) => cutPrefix(url, baseUrl));
  }

  /** Hides the inner host in a redirect that leaves the backend's path but stays on that host. */
  withoutInnerOrigin(url: string): string {
    const { origin } = new URL(url);
    const host = this.all.find(({ innerUrl }) => new URL(innerUrl).origin === origin);
    return host && !this.of(url) ? new URL(host.baseUrl).origin + url.slice(origin.length) : url;
  }

  /** Whether the origin of a URL outside the backends may come from the visitor's `Host` header. */
  dependsOnHost(url: string): boolean {
    const origin = this.fullUrl('/');
    if (!cutPrefix(url, origin) || (origin === PRERENDER_ORIGIN && !this.isOnRequest)) return false;
    const { root, others } = this.injector.get(Mounts);
    return ![root, ...others].some(({ injector }) => {
      const baseUrl = injector.get(BACKEND_BASE_URL, '');
      return FULL_URL.test(baseUrl) && cutPrefix(url, this.fullUrl(baseUrl));
    });
  }

  private complete(backend: ServerBackend): Backend {
    const { baseUrl, innerUrl = baseUrl } = backend;
    if (typeof baseUrl !== 'string' || !FULL_URL.test(innerUrl) || !URL.canParse(innerUrl)) {
      throw ɵfailure(
        701,
        `The backend "${baseUrl}" needs a baseUrl, and an innerUrl such as http://cms:8080/api.`,
      );
    }
    const full = (url: string): string => this.fullUrl(url || '/').replace(/\/+$/, '');
    return { ...backend, baseUrl: full(baseUrl), innerUrl: full(innerUrl) };
  }
}

function injectBackends(): readonly ServerBackend[] {
  const { backends = [] } = inject(OPTIONS);
  return typeof backends === 'function' ? backends() : backends;
}

export function toInner(url: string, backend: Backend | undefined): string {
  return backend ? backend.innerUrl + url.slice(backend.baseUrl.length) : url;
}

export function toPublic(url: string, backend: Backend | undefined): string {
  const isInner = backend && cutPrefix(url, backend.innerUrl) && !/\s/.test(url);
  return isInner ? backend.baseUrl + url.slice(backend.innerUrl.length) : url;
}

/** A JSON value as the browser would have got it from a backend that builds links from `Host`. */
export function withPublicUrls(value: unknown, backend: Backend | undefined): unknown {
  if (!backend || backend.innerUrl === backend.baseUrl) return value;
  if (typeof value === 'string') {
    return toPublic(value, backend).replace(URL_IN_HTML, (url) => toPublic(url, backend));
  }
  if (Array.isArray(value)) return value.map((item) => withPublicUrls(item, backend));
  if (typeof value !== 'object' || !value) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, withPublicUrls(item, backend)]),
  );
}
