import { Type } from '@angular/core';
import { PER_VIEW } from '../mounts/mounts';
import { Resolver, ResolverFn } from '../mounts/resolver';
import { provideClassOrFunction } from './class-or-function';
import { mountFeature, TraverserFeature } from './feature';

/**
 * Fetches contexts with a Resolver class, or with a function. `Resolver` itself stands for the one
 * that the application provides.
 *
 * @param options `perView` says that the answer depends on the view's name, so each view gets an entry of its own
 *
 * @example
 * withResolver((path) => inject(Api).get(path))
 */
export function withResolver(
  resolver: Type<Resolver> | typeof Resolver | ResolverFn,
  { perView = false }: { readonly perView?: boolean } = {},
): TraverserFeature {
  return mountFeature(
    resolver === Resolver
      ? []
      : provideClassOrFunction(Resolver, 'resolve', resolver as ResolverFn),
    perView ? { provide: PER_VIEW, useValue: true } : [],
  );
}
