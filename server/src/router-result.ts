import { Location, PlatformLocation } from '@angular/common';
import { inject, Injectable, REQUEST } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationStart,
  Router,
  ROUTES,
} from '@angular/router';

/** How Angular Router's navigation ended. Without routes, every getter is false. */
@Injectable({ providedIn: 'root' })
export class RouterResult {
  private readonly router = inject(ROUTES, { optional: true }) && inject(Router);
  private readonly location = inject(Location);
  private readonly platformLocation = inject(PlatformLocation);
  private readonly askedUrl = this.platformLocation.href;
  private readonly request = inject(REQUEST, { optional: true });
  private readonly askedPath = this.location.path();
  private wasGuardRejected = false;

  constructor() {
    this.router?.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (event instanceof NavigationStart) this.wasGuardRejected = false;
      if (event instanceof NavigationCancel) {
        this.wasGuardRejected = event.code === NavigationCancellationCode.GuardRejected;
      }
    });
  }

  /** A guard has refused, and no route is shown. */
  get isRefused(): boolean {
    return this.wasGuardRejected && !this.hasRoute;
  }

  /** The first navigation is still waiting, for a guard for example. */
  get isPending(): boolean {
    return !!this.router?.currentNavigation() && !this.hasRoute;
  }

  get hasRedirected(): boolean {
    const { router } = this;
    if (!router || !this.hasRoute) return false;
    const respell = (url: string): string => router.serializeUrl(router.parseUrl(url));
    return respell(this.askedPath) !== respell(this.location.path());
  }

  /**
   * Makes `@angular/ssr` send our status and headers. It returns `null` unless a navigation has
   * succeeded, and if the URL has changed, version 21 writes a redirect without our headers.
   */
  async keepResponse(): Promise<void> {
    if (!this.router) return;
    if (this.isRefused || this.isPending) {
      this.router.resetConfig([{ path: '', children: [] }]);
      await this.router.navigateByUrl('/', { skipLocationChange: true });
    }
    const url = new URL(this.askedUrl);
    // A preview has taken its token out of the query.
    if (this.request) url.search = new URL(this.request.url).search;
    this.platformLocation.replaceState(null, '', url.href);
  }

  private get hasRoute(): boolean {
    return !!this.router?.lastSuccessfulNavigation();
  }
}
