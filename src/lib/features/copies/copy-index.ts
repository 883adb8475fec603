import { parentPath } from '../../address/address';
import { Found } from './find-copies';

/** A cached key whose context holds copies. */
export interface Holder extends Found {
  readonly key: string;
  readonly context: unknown;
}

/** Tells which keys hold a copy of a resource, at a cost that does not depend on the cache's size. */
export class CopyIndex {
  readonly holders = new Map<string, Holder>();
  /** The keys of the holders, by the key of the resource. */
  readonly #byResource = new Map<string, Set<string>>();
  /** What lies one step below a path, on the way to a resource. A move or a delete takes a subtree. */
  readonly #children = new Map<string, Set<string>>();

  set(key: string, holder: Holder | undefined): void {
    const old = this.holders.get(key);
    if (holder) this.holders.set(key, holder);
    else this.holders.delete(key);
    for (const resource of holder?.places.keys() ?? []) {
      if (!old?.places.has(resource) && addTo(this.#byResource, resource, key))
        this.#link(resource);
    }
    for (const resource of old?.places.keys() ?? []) {
      if (!holder?.places.has(resource) && removeFrom(this.#byResource, resource, key))
        this.#unlink(resource);
    }
  }

  holdersOf(resource: string): Iterable<string> {
    return this.#byResource.get(resource) ?? [];
  }

  /** The resources at or below a path of which there are copies. */
  within(path: string): string[] {
    const below = [...(this.#children.get(path) ?? [])].flatMap((child) => this.within(child));
    return this.#byResource.has(path) ? [path, ...below] : below;
  }

  #link(key: string): void {
    if (key !== '/' && addTo(this.#children, parentOf(key), key)) this.#link(parentOf(key));
  }

  #unlink(key: string): void {
    if (key === '/' || this.#byResource.has(key) || this.#children.has(key)) return;
    if (removeFrom(this.#children, parentOf(key), key)) this.#unlink(parentOf(key));
  }
}

/** A key with a query lies below its path. */
function parentOf(key: string): string {
  return key.includes('?') ? key.split('?')[0] : parentPath(key);
}

/** Tells whether it is the first value under that name. */
function addTo(sets: Map<string, Set<string>>, name: string, value: string): boolean {
  const set = sets.get(name);
  if (set) set.add(value);
  else sets.set(name, new Set([value]));
  return !set;
}

/** Tells whether it was the last value under that name. */
function removeFrom(sets: Map<string, Set<string>>, name: string, value: string): boolean {
  const set = sets.get(name);
  return !!set?.delete(value) && !set.size && sets.delete(name);
}
