import { Type } from '@angular/core';
import { Normalizer } from '../mounts/normalizer';
import { provideClassOrFunction } from './class-or-function';
import { mountFeature, TraverserFeature } from './feature';

/**
 * Turns a backend's URLs into paths, with a Normalizer class or with a function. It gets each
 * absolute address, and gives back unchanged what it does not know.
 *
 * @example
 * withNormalizer((address) => address.replace('https://cms.example.org', ''))
 */
export function withNormalizer(
  normalizer: Type<Normalizer> | ((address: string) => string),
): TraverserFeature {
  return mountFeature(provideClassOrFunction(Normalizer, 'normalize', normalizer));
}
