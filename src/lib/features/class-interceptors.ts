import {
  HttpEvent,
  HttpHandlerFn,
  HttpInterceptorFn,
  HttpRequest,
  provideHttpClient,
  withInterceptors,
  withInterceptorsFromDi,
} from '@angular/common/http';
import {
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  InjectionToken,
  Provider,
  runInInjectionContext,
  ValueProvider,
} from '@angular/core';
import { Observable } from 'rxjs';

/**
 * Runs the `HTTP_INTERCEPTORS` classes of an application that has no HTTP set-up of its own. The
 * older `TraversalModule` did that by importing `HttpClientModule`.
 */
export function provideClassInterceptors(): Provider {
  return { provide: interceptorsToken(), useValue: runClassInterceptors, multi: true };
}

/**
 * Angular's only public way to add an interceptor is `provideHttpClient()`, which would replace the
 * application's backend, or shadow its whole set-up in a lazy module. So this reads the token from
 * a private member. The spec beside this file fails if Angular changes it.
 */
function interceptorsToken(): InjectionToken<readonly HttpInterceptorFn[]> {
  // eslint-disable-next-line local/framework-api -- See above.
  return (withInterceptors([runClassInterceptors]).ɵproviders[0] as ValueProvider).provide;
}

/** What `provideHttpClient(withInterceptorsFromDi())` would run: XSRF protection, then the classes. */
const USUAL_INTERCEPTORS = /* @__PURE__ */ new InjectionToken('USUAL_INTERCEPTORS', {
  factory: () => {
    const providers = [provideHttpClient(withInterceptorsFromDi())];
    const injector = createEnvironmentInjector(providers, inject(EnvironmentInjector));
    const interceptors = injector.get(interceptorsToken());
    injector.destroy();
    return interceptors;
  },
});

function runClassInterceptors(
  request: HttpRequest<unknown>,
  last: HttpHandlerFn,
): Observable<HttpEvent<unknown>> {
  // `provideHttpClient()` always adds an interceptor, and then the application has decided.
  if (inject(interceptorsToken()).some((each) => each !== runClassInterceptors)) {
    return last(request);
  }
  const injector = inject(EnvironmentInjector);
  return inject(USUAL_INTERCEPTORS).reduceRight<HttpHandlerFn>(
    (next, intercept) => (sent) => runInInjectionContext(injector, () => intercept(sent, next)),
    last,
  )(request);
}
