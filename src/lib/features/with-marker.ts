import { Type } from '@angular/core';
import { AnyContext } from '../actions/target';
import { Marker } from '../mounts/marker';
import { provideClassOrFunction } from './class-or-function';
import { mountFeature, TraverserFeature } from './feature';

/**
 * Names the type of each context with a Marker class, or with a function.
 *
 * @example
 * withMarker((context) => context['@type'])
 */
export function withMarker<T = AnyContext>(
  marker: Type<Marker> | ((context: T) => string | readonly string[] | null | undefined),
): TraverserFeature {
  return mountFeature(provideClassOrFunction(Marker, 'mark', marker));
}
