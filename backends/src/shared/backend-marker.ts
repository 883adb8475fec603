import { inject, Injector, runInInjectionContext } from '@angular/core';
import { Marker, TraverserFeature } from 'ngrx-traverser';
import { Address, mountFeature, Mounts, TraverserCache } from 'ngrx-traverser/extend';

/** Where a context came from. It is empty for a caller of `Marker.mark`, who has only the context. */
export interface Origin {
  /** Without the mount's prefix. */
  readonly path?: string;
  readonly contentType?: string;
}

/** As `withMarker`, for a backend whose answers do not always say what they are. */
export function withBackendMarker<T>(
  mark: (context: T, origin: Origin) => string[],
): TraverserFeature {
  const useFactory = (): unknown => {
    const [injector, mounts, cache] = [inject(Injector), inject(Mounts), inject(TraverserCache)];
    const run = (context: T, origin: Origin): string[] =>
      runInInjectionContext(injector, () => mark(context, origin));
    return {
      mark: (context: T) => run(context, {}),
      ɵmarkAt: (context: T, address: Address) =>
        run(context, {
          path: mounts.pathWithin(address.path),
          contentType: cache.get(address)?.headers?.['content-type'],
        }),
    };
  };
  return mountFeature({ provide: Marker, useFactory });
}
