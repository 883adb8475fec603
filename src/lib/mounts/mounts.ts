import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  EnvironmentProviders,
  inject,
  Injectable,
  InjectionToken,
  Provider,
  ProviderToken,
} from '@angular/core';
import { cutPrefix } from '../address/address';
import { Normalizer } from './normalizer';

/** The Resolver, Marker, Normalizer and Writer that serve a path prefix, in an injector. */
export interface Mount {
  /** The path prefix, which is `/` for the root mount. */
  readonly at: string;
  /** Holds the providers of the mount's features. */
  readonly injector: EnvironmentInjector;
}

export interface MountConfig {
  readonly at: string;
  readonly providers: (Provider | EnvironmentProviders)[];
}

export const MOUNTS = /* @__PURE__ */ new InjectionToken<MountConfig[]>('MOUNTS');

/** Gives providers that win over a mount's own. A test replaces every backend with it. */
export const MOUNT_OVERRIDES = /* @__PURE__ */ new InjectionToken<
  (at: string) => MountConfig['providers']
>('MOUNT_OVERRIDES');

/** Says that a mount's Resolver gives each view its own answer. */
export const PER_VIEW = /* @__PURE__ */ new InjectionToken<boolean>('PER_VIEW');

/** Finds the mount that serves a path. */
@Injectable({ providedIn: 'root' })
export class Mounts {
  /** The mount for every path that no other mount serves. Its injector is the application's. */
  readonly root: Mount = { at: '/', injector: inject(EnvironmentInjector) };

  /** The other mounts, with the longest prefix first. */
  readonly others: readonly Mount[] = (inject(MOUNTS, { optional: true }) ?? [])
    .map(({ at, providers }) => {
      const all = [Normalizer, providers, inject(MOUNT_OVERRIDES, { optional: true })?.(at) ?? []];
      const injector = createEnvironmentInjector(all, this.root.injector);
      inject(DestroyRef).onDestroy(() => injector.destroy());
      return { at, injector };
    })
    .sort((a, b) => b.at.length - a.at.length);

  /** The mount that serves a path or a key. */
  of(path: string): Mount {
    return this.others.find(({ at }) => cutPrefix(path, at)) ?? this.root;
  }

  /** What the mount of a path provides for a token, or null. It never falls back to the root mount. */
  provided<T>(path: string, token: ProviderToken<T>): T | null {
    const mount = this.of(path);
    return mount.injector.get(token, null, { self: mount !== this.root });
  }

  /** A path as the Resolver and the Writer of its mount know it: without the mount's prefix. */
  pathWithin(path: string): string {
    return cutPrefix(path, this.of(path).at) ?? path;
  }
}
