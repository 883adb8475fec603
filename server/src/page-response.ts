import { Location, PlatformLocation } from '@angular/common';
import {
  ErrorHandler,
  inject,
  Injectable,
  Injector,
  RESPONSE_INIT,
  runInInjectionContext,
} from '@angular/core';
import { Target, ɵfailure, ɵisGone, ɵSECRET_QUERY } from 'ngrx-traverser';
import {
  Address,
  Addresses,
  BrowserHistory,
  CurrentUser,
  parseAddress,
  TraverserCache,
  TraverserPage,
} from 'ngrx-traverser/extend';
import { Backends } from './backends';
import { asPrivate, DEFAULT_CACHE_CONTROL, hasDirective, statesCaching } from './cache-control';
import { Deadline } from './deadline';
import { InnerBackend } from './inner-backend';
import { OPTIONS } from './options';
import { Privacy } from './privacy';
import { RouterResult } from './router-result';
import { statusOf, suitsPage } from './status';

/** Sets the status and the headers of the response, once the page is rendered. */
@Injectable({ providedIn: 'root' })
export class PageResponse {
  /** First, because making it changes the URL. */
  private readonly secret = inject(ɵSECRET_QUERY, { optional: true });
  private readonly response = inject(RESPONSE_INIT, { optional: true });
  private readonly options = inject(OPTIONS);
  private readonly injector = inject(Injector);
  private readonly location = inject(PlatformLocation);
  private readonly http = inject(InnerBackend);
  private readonly backends = inject(Backends);
  private readonly deadline = inject(Deadline);
  private readonly privacy = inject(Privacy);
  private readonly user = inject(CurrentUser, { optional: true });
  private readonly router = inject(RouterResult);
  private readonly cache = inject(TraverserCache);
  private readonly page = inject(TraverserPage);
  private readonly askedUrl = this.url();
  private readonly history = inject(BrowserHistory);
  /** Empty beside Angular Router, which has not read the URL yet. */
  private readonly askedAddress = this.history.read();
  private isFinal = false;

  async write(): Promise<void> {
    const { response } = this;
    if (!response || this.isFinal) return;
    const { isRefused, isPending } = this.router;
    const hasMoved = !!this.page.leftFor || (!isRefused && !isPending && this.hasMoved());
    try {
      this.fill(response, hasMoved);
    } catch (error) {
      // A view's `status` or `cacheControl` threw. Callers of `whenStable` do not expect a rejection.
      this.injector.get(ErrorHandler).handleError(error);
      const headers = new Headers(response.headers);
      headers.set('Cache-Control', 'no-store');
      Object.assign(response, { status: 500, headers });
    }
    // This changes the URL and the Router's state, so a later call would misjudge the page.
    this.isFinal = hasMoved || isRefused || isPending || !!this.secret;
    if (this.isFinal) await this.router.keepResponse();
  }

  private fill(response: ResponseInit, hasMoved: boolean): void {
    const headers = new Headers(response.headers);
    // No default of 200 here: `@angular/ssr` would give it to a redirect of Angular Router's.
    if (hasMoved) response.status = this.redirectStatus(response.status);
    else response.status = this.status(response.status) ?? response.status;
    const { status = 200 } = response;
    if (hasMoved) headers.set('Location', this.page.leftFor ?? this.movedUrl());

    // After a redirect the view belongs to the target, so its `cacheControl` does not apply.
    const own = hasMoved ? undefined : this.ask(this.page.view?.cacheControl);
    const usual = status < 300 || status === 301 ? this.options.cacheControl : undefined;
    const control = this.restrict(own ?? headers.get('Cache-Control') ?? usual, status);
    if (control) headers.set('Cache-Control', control);
    if (!statesCaching(headers)) headers.set('Cache-Control', DEFAULT_CACHE_CONTROL);

    const explanation = this.http.explanations.get(status);
    if (explanation && !headers.has(explanation[0])) headers.set(...explanation);

    // Without this, a CDN would give a visitor's page to someone who is logged in.
    const { all } = this.backends;
    if (all.some(({ cookies }) => cookies)) vary(headers, 'Cookie');
    if (all.some(({ authorization }) => authorization)) vary(headers, 'Authorization');
    response.headers = headers;
  }

  private status(given: number | undefined): number | undefined {
    const { address: page, navigationId: navigation, view, error } = this.page;
    if (navigation || this.router.isPending) return 504;
    if (this.router.isRefused) return given ?? 403;
    // A guard has refused, unless the page is Angular Router's.
    if (!page) return this.page.hasBegun && this.askedAddress ? 403 : undefined;

    const own = this.ask(view?.status);
    if (own === undefined) return error && statusOf(error);
    if (suitsPage(own)) return own;
    this.injector
      .get(ErrorHandler)
      .handleError(
        ɵfailure(703, `A view's status is ${own}. Give one from 200 to 599 that allows a body.`),
      );
    return 500;
  }

  /** Ignores spelling, such as a final slash: a proxy that adds one would redirect for ever. */
  private hasMoved(): boolean {
    if (!this.page.address) return this.router.hasRedirected;
    const [asked, shown] = [parseAddress(this.askedUrl), parseAddress(this.url())];
    return !asked.error && meaningOf(asked) !== meaningOf(shown);
  }

  /** 301 only if each redirect from the requested address on was permanent. */
  private redirectStatus(given = 302): number {
    const end = this.page.leftFor ?? this.page.address?.key;
    // Between ordinary routes, the application may have chosen the status itself.
    if (end === undefined) return given >= 300 && given < 400 ? given : 302;
    const address =
      this.askedAddress ||
      this.history.addressAt(this.injector.get(Location).normalize(this.askedUrl));
    if (!address) return 302;
    const entries = new Map(this.cache.entries().map((entry) => [entry.key, entry]));
    for (let { key } = this.injector.get(Addresses).parse(address); ;) {
      const { movedTo, isPermanent } = entries.get(key) ?? {};
      const url = (movedTo && entries.get(movedTo.key)?.url) ?? '';
      if (!movedTo || !(isPermanent ?? this.http.permanentTargets.has(url))) return 302;
      if ((movedTo.external ?? movedTo.key) === end) return 301;
      // So that a loop ends.
      entries.delete(key);
      key = movedTo.key;
    }
  }

  /** No cache may keep a page that is incomplete, and no shared cache one that is private. */
  private restrict(control: string | undefined, status: number): string | undefined {
    const entries = this.cache.entries();
    const isUnfit =
      status >= 500 ||
      !!this.secret ||
      this.deadline.hasPassed ||
      this.privacy.forbidsStoring ||
      entries.some(
        ({ error, headers }) =>
          (error && !ɵisGone(error)) || hasDirective(headers?.['cache-control'], 'no-store'),
      );
    const allowed = isUnfit ? 'no-store' : control;
    return this.isPrivate() ? asPrivate(allowed) : allowed;
  }

  private isPrivate(): boolean {
    // The page names its user for hydration, and a view may do so too.
    if (this.user?.ɵowners.some((owner) => owner != null)) return true;
    const entries = this.cache.entries();
    return this.privacy.hasPrivateAnswers || entries.some((entry) => this.privacy.covers(entry));
  }

  private ask<T extends string | number>(
    option: T | ((target: Target) => T | undefined) | undefined,
  ): T | undefined {
    if (typeof option !== 'function') return option;
    return runInInjectionContext(this.injector, () => option(this.page.target));
  }

  private movedUrl(): string {
    const { search, hash } = this.location;
    return this.url() + (this.secret ? `${search ? '&' : '?'}${this.secret}` : '') + hash;
  }

  private url(): string {
    return this.location.pathname + this.location.search;
  }
}

/** Looser than the key, since Angular Router respells queries: `?draft` as `?draft=`, for one. */
function meaningOf({ path, viewPath, query }: Address): string {
  const parameters = new URLSearchParams(query);
  parameters.sort();
  return `${path} ${viewPath} ${parameters}`;
}

function vary(headers: Headers, name: string): void {
  if (!hasDirective(headers.get('Vary'), name.toLowerCase())) headers.append('Vary', name);
}
