// The walk needs the application's injector, and the sitemap is sent by the server around it. The
// two are bundled apart, so they meet through the request's context, under a plain name.
import {
  APP_BOOTSTRAP_LISTENER,
  EnvironmentInjector,
  inject,
  PendingTasks,
  Provider,
  REQUEST_CONTEXT,
  runInInjectionContext,
} from '@angular/core';
import { Target } from 'ngrx-traverser';
import { BrowserHistory, injectFullUrl } from 'ngrx-traverser/extend';
import { SitemapPage } from './sitemap-xml';
import { walkContexts, WalkOptions } from './walk-site';

/** What the walk finds out about each page. */
export interface SitemapWalkOptions<T = Target['context']> extends WalkOptions<T> {
  /** With more addresses than this the walk fails; 1,000,000 by default. */
  readonly maxAddresses?: number;
  /** Whether a page is listed. Its links are followed either way. */
  readonly include?: (context: T, address: string) => boolean;
  /** When a page last changed. What `Date` cannot read is left out. */
  readonly lastModified?: (context: T) => string | number | Date | null | undefined;
  /** For how many milliseconds the walk may run; five minutes by default. */
  readonly timeLimit?: number;
}

/** Asks an application to walk its site. */
export interface WalkRequest {
  readonly options: SitemapWalkOptions;
  /** Is called when the walk starts. */
  readonly onStart: (pages: Promise<SitemapPage[]>) => void;
}

export interface WalkContext {
  readonly ɵtraverserWalk?: WalkRequest;
}

export function injectWalkRequest(): WalkRequest | undefined {
  return (inject(REQUEST_CONTEXT, { optional: true }) as WalkContext | null)?.ɵtraverserWalk;
}

/** Walks once the application has started, since a Resolver may need what an initializer loads. */
export function provideSitemapWalk(): Provider {
  const useFactory = (): (() => void) => {
    const request = injectWalkRequest();
    const injector = inject(EnvironmentInjector);
    const tasks = inject(PendingTasks);
    return () => {
      if (!request) return;
      const pages = runInInjectionContext(injector, () => findPages(request.options));
      request.onStart(pages.finally(tasks.add()));
    };
  };
  return { provide: APP_BOOTSTRAP_LISTENER, multi: true, useFactory };
}

export async function findPages({
  include,
  lastModified,
  maxAddresses = 1_000_000,
  ...options
}: SitemapWalkOptions): Promise<SitemapPage[]> {
  const history = inject(BrowserHistory);
  const fullUrl = injectFullUrl();
  const pages = new Map<string, SitemapPage>();
  const addresses = await walkContexts({ ...options, maxAddresses }, (address, context) => {
    if (include && !include(context, address)) return;
    const time = new Date(lastModified?.(context) ?? NaN);
    pages.set(address, {
      url: fullUrl(history.href(address)),
      lastModified: Number.isNaN(time.getTime()) ? undefined : time.toISOString(),
    });
  });
  return addresses.flatMap((address) => pages.get(address) ?? []);
}
