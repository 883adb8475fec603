import { FetchBackend, HttpBackend } from '@angular/common/http';
import {
  ApplicationRef,
  EnvironmentProviders,
  inject,
  isDevMode,
  makeEnvironmentProviders,
  provideAppInitializer,
  provideEnvironmentInitializer,
  VERSION,
} from '@angular/core';
import { Router } from '@angular/router';
import {
  IS_DISCOVERING_ROUTES,
  provideServerRendering,
  RenderMode,
  ServerRoute,
  withRoutes,
} from '@angular/ssr';
import { ɵcheckAmount, ɵfailure, ɵsendSnapshot } from 'ngrx-traverser';
import { withRequestHook } from 'ngrx-traverser/extend';
import { DevelopmentBackend, TimeLimitedApplicationRef } from './angular-subclasses';
import { Deadline } from './deadline';
import { InnerBackend } from './inner-backend';
import { OPTIONS, TraverserServerOptions } from './options';
import { PageResponse } from './page-response';
import { Privacy } from './privacy';
import { restoreRequestUrl } from './request-url';
import { provideSitemapWalk } from './sitemap-walk';

/**
 * Renders every address on the server, with its true status. Use it instead of
 * `provideServerRendering`, after the providers that are shared with the browser.
 *
 * @example
 * provideTraverserServer({ backends: [{ baseUrl: '/api', innerUrl: 'http://cms:8080/api' }] })
 */
export function provideTraverserServer(options: TraverserServerOptions = {}): EnvironmentProviders {
  ɵcheckAmount('timeLimit', options.timeLimit);
  ɵcheckAmount('maxResponseBodySize', options.maxResponseBodySize);
  const routes = [...(options.routes ?? [])];
  if (!routes.some(({ path }) => path === '**')) {
    routes.push({ path: '**', renderMode: RenderMode.Server });
  }

  return makeEnvironmentProviders([
    provideRendering(routes, options),
    { provide: OPTIONS, useValue: options },
    { provide: ApplicationRef, useClass: TimeLimitedApplicationRef },
    provideSitemapWalk(),
    FetchBackend,
    { provide: HttpBackend, useFactory: injectBackend },
    withRequestHook(() => inject(Deadline).limitLoad).ɵproviders,
    provideEnvironmentInitializer(() => inject(IS_DISCOVERING_ROUTES) || begin(options)),
    provideAppInitializer(() => (inject(IS_DISCOVERING_ROUTES) ? declare(routes) : undefined)),
  ]);
}

/** Angular 22 fails every answer above 1 MiB by default. Angular 21 has no limit, and no options. */
function provideRendering(
  routes: ServerRoute[],
  { maxResponseBodySize = 32 * 2 ** 20 }: TraverserServerOptions,
): EnvironmentProviders {
  const provide = provideServerRendering as (...args: unknown[]) => EnvironmentProviders;
  const options = Number(VERSION.major) >= 22 ? [{ maxResponseBodySize }] : [];
  return provide(...options, withRoutes(routes));
}

function injectBackend(): HttpBackend {
  return isDevMode() ? inject(DevelopmentBackend) : inject(InnerBackend);
}

function begin({ transferPrivate }: TraverserServerOptions): void {
  if (inject(HttpBackend) !== injectBackend()) {
    throw ɵfailure(700, 'provideTraverserServer() must come after provideHttpClient(). Move it.');
  }
  restoreRequestUrl();
  inject(PageResponse);
  inject(Deadline).start();
  const privacy = inject(Privacy);
  ɵsendSnapshot((entry) => transferPrivate || !privacy.covers(entry));
}

/** `@angular/ssr` renders only URLs that match a route, so an application without routes gets some. */
function declare(routes: readonly ServerRoute[]): void {
  const router = inject(Router);
  if (!router.config.length) router.resetConfig(routes.map(({ path }) => ({ path, children: [] })));
}
