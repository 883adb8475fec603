import { Type } from '@angular/core';
import { Normalizer } from '../mounts/normalizer';
import { provideClassOrFunction } from './class-or-function';
import { mountFeature, TraverserFeature } from './feature';

/**
 * Turns a backend's URLs into paths, with a Normalizer class or with a function. It replaces the
 * built-in Normalizer, and must return unchanged what it does not know. The application's gets
 * every address, made absolute. One inside `withMount` gets only full URLs.
 *
 * @example
 * withNormalizer((address) => cutPrefix(address, 'https://cms.example.org') ?? address)
 */
export function withNormalizer(
  normalizer: Type<Normalizer> | ((address: string) => string),
): TraverserFeature {
  return mountFeature(provideClassOrFunction(Normalizer, 'normalize', normalizer));
}
