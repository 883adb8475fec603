import { provideHttpClient, withFetch } from '@angular/common/http';
import { DOCUMENT, type EnvironmentProviders, inject, REQUEST } from '@angular/core';
import { provideStore } from '@ngrx/store';
import {
  provideTraverser,
  type TraverserFeature,
  withErrorViews,
  withGuard,
  withHttpBackend,
  withHttpFreshness,
  withHydration,
  withMarker,
  withRetry,
  withScrolling,
  withTileParams,
  withTiles,
  withTitle,
  withUser,
  withViews,
} from 'ngrx-traverser';
import { NEVER } from 'rxjs';
import { contentFeatures } from './content';
import { withRedirects } from './redirects';
import { Box, Broken, Details, Frame, Missing, PageView, Slot, Stuck } from './views';
import { FormView, LongView } from './history-views';

const GUARDED = new Map<string, boolean | string | typeof NEVER>([
  ['/refused', false],
  ['/members', '/login'],
  ['/undecided', NEVER],
]);

function userInCookie(): string | null {
  const request = inject(REQUEST, { optional: true });
  const cookies = 'window' in globalThis ? inject(DOCUMENT).cookie : request?.headers.get('Cookie');
  return /\buser=(\w+)/.exec(cookies ?? '')?.[1] ?? null;
}

/** A small site with one of everything, for the tests and the benchmark of server rendering. */
export const provideSite = (...features: TraverserFeature[]): EnvironmentProviders[] => [
  provideHttpClient(withFetch()),
  provideStore(
    {},
    { runtimeChecks: { strictStateSerializability: true, strictActionSerializability: true } },
  ),
  provideTraverser(
    withHydration(),
    withHttpBackend({ baseUrl: '/api' }),
    withHttpBackend({ baseUrl: '/docs-api', at: '/docs' }),
    withHttpFreshness(),
    withRetry(),
    withScrolling(),
    withRedirects(),
    withUser(userInCookie),
    withTitle(({ context }) => context.title),
    withMarker(() => 'Page'),
    withGuard(({ contextPath }) => GUARDED.get(contextPath) ?? true),
    withGuard(({ fragment }) => fragment !== 'refused'),
    withViews([
      {
        for: 'Page',
        component: PageView,
        status: ({ context }) => context.status,
        cacheControl: ({ context }) => context.cacheControl,
      },
      { name: 'lazy', for: 'Page', loadComponent: () => import('./lazy-view') },
      { name: 'framed', for: 'Page', wrapper: Frame, loadComponent: () => import('./lazy-view') },
      { name: 'projected', for: 'Page', wrapper: Slot, component: PageView },
      { name: 'broken', for: 'Page', component: Broken },
      { name: 'form', for: 'Page', component: FormView },
      { name: 'long', for: 'Page', component: LongView },
      { name: 'list', for: 'Page', loadComponent: () => import('./list-view') },
      { name: 'stuck', for: 'Page', component: Stuck },
    ]),
    withTiles([
      { name: 'details', for: 'Page', component: Details },
      { name: 'boxed', for: 'Page', wrapper: Box, component: Details },
      { name: 'side', for: 'Page', component: Details },
    ]),
    withTileParams({ side: 'open' }),
    withErrorViews([{ for: 'not-found', component: Missing }]),
    ...contentFeatures(),
    ...features,
  ),
];
