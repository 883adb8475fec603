import { inject, Injectable, InjectionToken } from '@angular/core';
import { joinPaths, parentPath } from '../address/address';
import { parseAddress } from '../address/parse';
import { parsePattern, Pattern } from '../address/pattern';
import { failure } from '../errors/failure';
import { HTTP_OPTIONS } from '../mounts/http-endpoint';
import { Mounts } from '../mounts/mounts';
import { ResourceOptions } from '../mounts/resource-options';
import { subtreeAt } from '../reducers/cache-tree';
import { rowsOf } from '../reducers/table';
import { TraversalStore } from '../store/traversal-store';

export const RESOURCE_OPTIONS = /* @__PURE__ */ new InjectionToken<ResourceOptions>(
  'RESOURCE_OPTIONS',
);

export const only = (key: string): Pattern => ({ key, self: true, below: false });
export const subtree = (key: string): Pattern => ({ key, self: true, below: true });

/** Knows what each mount says of its resources: what names them, and what lists them. */
@Injectable({ providedIn: 'root' })
export class Resources {
  readonly #store = inject(TraversalStore);
  readonly #mounts = inject(Mounts);

  /** Throws if the mount's option is no list of names. */
  idParamsOf(path: string): readonly string[] | undefined {
    const names = this.#option(path, 'idParams') ?? [];
    if (Array.isArray(names) && names.every((name) => typeof name === 'string'))
      return names.length ? [...names] : undefined;
    throw failure(309, ngDevMode && 'idParams must be a list of names, such as ["ref"].');
  }

  /** What the mount's `sharesIds` says, or undefined if it has none. */
  sharesIds(from: string, to: string): boolean | undefined {
    const shares = this.#option(to, 'sharesIds');
    return shares && !!shares(this.#mounts.pathWithin(from), this.#mounts.pathWithin(to));
  }

  /** The keys that may list a resource. */
  listingsOf(path: string): Pattern[] {
    const parent = path === '/' ? [] : this.folder(parentPath(path));
    return [...parent.filter(({ key }) => key !== path), ...this.namedFor(path)];
  }

  /** A path with its queries and its services. */
  folder(path: string): Pattern[] {
    return [only(path), ...this.servicesOf(path)];
  }

  /** The cached keys such as `@items` or `@history` right below a path. */
  servicesOf(path: string): Pattern[] {
    return rowsOf(subtreeAt(this.#store.state.cache, path)?.children ?? null)
      .filter(({ id }) => id.startsWith('/@'))
      .map(({ id }) => subtree(joinPaths(path, id)));
  }

  /** What `listedIn` gives. The write is over by now, so a fault in it is only reported. */
  namedFor(path: string): Pattern[] {
    const { at } = this.#mounts.of(path);
    const read = (text: string): Pattern =>
      parsePattern(joinPaths(at, text.replace(/^\/*/, '/')), parseAddress);
    const named = this.#store.attempt(() =>
      this.#option(path, 'listedIn')?.(this.#mounts.pathWithin(path)).map(read),
    );
    return named?.filter(({ key }) => key) ?? [];
  }

  #option<K extends keyof ResourceOptions>(path: string, name: K): ResourceOptions[K] {
    const ofBackend = this.#mounts.provided(path, HTTP_OPTIONS) as ResourceOptions | null;
    return this.#mounts.provided(path, RESOURCE_OPTIONS)?.[name] ?? ofBackend?.[name];
  }
}
