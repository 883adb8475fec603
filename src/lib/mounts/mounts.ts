import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  EnvironmentProviders,
  inject,
  Injectable,
  InjectionToken,
  Provider,
} from '@angular/core';
import { cutPrefix } from '../address/address';
import { Normalizer } from './normalizer';
import { Resolver } from './resolver';

/** The Resolver, Marker, Normalizer and Writer that serve a path prefix, in an injector. */
export interface Mount {
  readonly at: string;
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

export const PER_VIEW = /* @__PURE__ */ new InjectionToken<boolean>('PER_VIEW');

@Injectable({ providedIn: 'root' })
export class Mounts {
  readonly root: Mount = { at: '/', injector: inject(EnvironmentInjector) };

  /** Those beside the root, with the longest prefix first. */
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

  resolverOf(path: string): Resolver | null {
    const mount = this.of(path);
    // Another mount's Resolver would take the path, which has lost its prefix, for one of its own.
    return mount.injector.get(Resolver, null, { self: mount !== this.root });
  }
}

/** A path as its mount's Resolver and Writer know it. */
export function pathWithin({ at }: Mount, path: string): string {
  return cutPrefix(path, at) ?? path;
}
