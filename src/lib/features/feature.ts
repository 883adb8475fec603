import { EnvironmentProviders, Provider } from '@angular/core';

/** What a `withX()` function gives, for `provideTraverser` and `StateTraverserModule.forRoot`. */
export interface TraverserFeature {
  readonly ɵproviders: (Provider | EnvironmentProviders)[];
  readonly ɵisMountable?: boolean;
}

/** Makes a feature for the whole application. */
export function feature(...providers: (Provider | EnvironmentProviders)[]): TraverserFeature {
  return { ɵproviders: providers };
}

/** Makes a feature that describes a backend, and so may be given to `withMount` too. */
export function mountFeature(...providers: (Provider | EnvironmentProviders)[]): TraverserFeature {
  return { ɵproviders: providers, ɵisMountable: true };
}

export function providersOf(
  features: readonly TraverserFeature[],
): (Provider | EnvironmentProviders)[] {
  return features.flatMap(({ ɵproviders }) => ɵproviders);
}
