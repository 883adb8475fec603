// Angular does not support subclasses of its services. These two are the server's only exceptions,
// and e2e/site-angular.e2e.ts fails when Angular changes what they rely on.
import { FetchBackend, HttpEvent, HttpRequest } from '@angular/common/http';
import { ApplicationRef, inject, Injectable, Injector } from '@angular/core';
import { IS_DISCOVERING_ROUTES } from '@angular/ssr';
import { Observable } from 'rxjs';
import { Deadline } from './deadline';
import { InnerBackend } from './inner-backend';
import { PageResponse } from './page-response';

/**
 * Sends the page at the time limit, even if the application is not stable.
 *
 * `@angular/ssr` awaits `whenStable()` with no limit, and reads status and headers right after it.
 * No public API ends that wait: only its owner can remove a pending task, and destroying the
 * application makes the engine return `null` instead of the page.
 */
@Injectable()
// eslint-disable-next-line local/framework-api -- see the comment above
export class TimeLimitedApplicationRef extends ApplicationRef {
  // Deadline and PageResponse are fetched late, because PageResponse depends on ApplicationRef.
  private readonly services = inject(Injector);
  private readonly isDiscovering = inject(IS_DISCOVERING_ROUTES);

  private wait?: Promise<void>;

  override whenStable(): Promise<void> {
    if (this.isDiscovering) return super.whenStable();
    // Callers share one wait, so that the response is written once and its errors are logged once.
    return (this.wait ??= this.writeWhenStable().finally(() => (this.wait = undefined)));
  }

  private async writeWhenStable(): Promise<void> {
    await Promise.race([super.whenStable(), this.services.get(Deadline).end]);
    // An initializer may call this before the root component exists. There is no page yet then.
    if (!this.destroyed && this.components.length) await this.services.get(PageResponse).write();
  }
}

/**
 * Stands in for InnerBackend in development mode only.
 *
 * There Angular tells the developer to add `withFetch()` (NG02801) unless the backend is an
 * `instanceof FetchBackend`. The warning would be false, and has no switch. An interceptor cannot
 * replace InnerBackend, because the transfer cache would run after it and see the inner URLs.
 */
@Injectable({ providedIn: 'root' })
// eslint-disable-next-line local/framework-api -- see the comment above
export class DevelopmentBackend extends FetchBackend {
  private readonly inner = inject(InnerBackend);

  override handle(request: HttpRequest<unknown>): Observable<HttpEvent<unknown>> {
    return this.inner.handle(request);
  }
}
