import { isPlatformBrowser } from '@angular/common';
import {
  FetchBackend,
  HttpBackend,
  HttpClient,
  HttpEventType,
  HttpHandler,
  HttpXhrBackend,
} from '@angular/common/http';
import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injector,
  PLATFORM_ID,
  runInInjectionContext,
  Type,
} from '@angular/core';
import { identity, tap, throwError, timeout } from 'rxjs';
import { HTTP_OPTIONS, HttpEndpoint } from '../mounts/http-endpoint';
import { UploadProgress } from './attachment';

/**
 * Gives a function that makes the `HttpEndpoint` for one upload. Its requests report their progress,
 * also under `withFetch()`, and time out only when they stall.
 */
export function injectUploadEndpoint(): (
  onProgress?: (progress: UploadProgress) => void,
) => HttpEndpoint {
  const parent = inject(Injector);
  const options = inject(HTTP_OPTIONS, { optional: true });
  const limit = options?.timeout ?? 30_000;
  const handler = injectProgressHandler();
  const stalled = {
    kind: 'timeout',
    status: 0,
    message: `The upload made no progress for ${limit} ms.`,
  };

  return (onProgress) => {
    const http = new HttpClient({
      handle: (request) =>
        handler()
          .handle(request.clone({ reportProgress: true }))
          .pipe(
            limit > 0 && limit < 2 ** 31
              ? timeout({ each: limit, with: () => throwError(() => stalled) })
              : identity,
            tap((event) => {
              if (event.type === HttpEventType.UploadProgress)
                onProgress?.({ loaded: event.loaded, total: event.total ?? event.loaded });
            }),
          ),
    });
    const providers = [{ provide: HTTP_OPTIONS, useValue: { ...options, timeout: 0 } }];
    return runInInjectionContext(
      Injector.create({ parent, providers }),
      () => new HttpEndpoint({ http }),
    );
  };
}

/**
 * `fetch` cannot tell how much of a body has been sent, so an upload needs XHR, and it still needs
 * the application's interceptors. Angular has no API to put those before another backend. So this
 * makes a second instance of the application's `HttpHandler`, in an injector whose backend is XHR.
 */
function injectProgressHandler(): () => HttpHandler {
  const own = inject(HttpHandler);
  const type = own.constructor as Type<HttpHandler>;
  const usesFetch = inject(HttpBackend) instanceof FetchBackend;
  if (
    !usesFetch ||
    !isPlatformBrowser(inject(PLATFORM_ID)) ||
    inject(type, { optional: true }) !== own
  )
    return () => own;

  const providers = [type, { provide: HttpBackend, useExisting: HttpXhrBackend }];
  const injector = createEnvironmentInjector(providers, inject(EnvironmentInjector));
  inject(DestroyRef).onDestroy(() => injector.destroy());
  return () => injector.get(type);
}
