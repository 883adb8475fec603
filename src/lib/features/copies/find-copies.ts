import { inject } from '@angular/core';
import { Address, splitAddress } from '../../address/address';
import { parseAddress } from '../../address/parse';
import { addressOfWrite, idQuery, Written } from '../../address/write-address';
import { Addresses } from '../../mounts/addresses';
import { Mounts } from '../../mounts/mounts';
import { Dictionary, isDictionary, MAX_DEPTH } from '../../reducers/json';
import { TraversalStore } from '../../store/traversal-store';
import { Resources } from '../../writing/resources';
import { BACKEND_RULE, COPY_RULE, CopyRule, USES_BACKEND_RULES } from './copy-rule';

/** The way from a context down to one of its copies. */
export type Place = readonly (string | number)[];

/** The copies in one context. */
export interface Found {
  /** By the key of the resource. */
  readonly places: ReadonlyMap<string, readonly Place[]>;
  /** The key for each address that was read, so that the next search need not parse it again. */
  readonly keys: ReadonlyMap<string, string>;
}

/** Applies the mounts' rules, to tell which objects are copies and of what. */
export class CopyFinder {
  readonly #store = inject(TraversalStore);
  readonly #mounts = inject(Mounts);
  readonly #addresses = inject(Addresses);
  readonly #resources = inject(Resources);

  ruleFor(key: string): CopyRule | null {
    const usesOwn = this.#mounts.of(key).injector.get(USES_BACKEND_RULES, null);
    return (
      this.#mounts.provided(key, COPY_RULE) ?? (usesOwn && this.#mounts.provided(key, BACKEND_RULE))
    );
  }

  /** The key of the resource itself: its path, and of the query only the `idParams`. */
  resourceOf({ path, query }: Written): string {
    return query
      ? addressOfWrite({ path, query: idQuery(query, this.#resources.idParamsOf(path)) }).key
      : path;
  }

  /** A rule that throws is reported, and that context then has no copies. */
  find(key: string, context: unknown, earlier?: Found): Found | undefined {
    const rule = this.ruleFor(key);
    if (!rule) return undefined;
    const holder = addressOfKey(key);
    const places = new Map<string, Place[]>();
    const keys = new Map<string, string>();
    const place: (string | number)[] = [];
    // A Resolver may give a context that contains itself.
    const above = new Set<unknown>();

    const note = (value: Dictionary): void => {
      const text = rule.addressOf(value);
      if (!text || typeof text !== 'string') return;
      const resource = keys.get(text) ?? earlier?.keys.get(text) ?? this.read(text, holder);
      keys.set(text, resource);
      if (resource && !places.get(resource)?.push([...place])) places.set(resource, [[...place]]);
    };
    const visit = (value: unknown): void => {
      const isList = Array.isArray(value);
      if ((!isList && !isDictionary(value)) || above.has(value) || place.length > MAX_DEPTH) return;
      if (!isList && place.length) note(value);
      above.add(value);
      for (const name of isList ? value.keys() : Object.keys(value)) {
        const part = (value as Dictionary)[name];
        if (typeof part !== 'object') continue;
        place.push(name);
        visit(part);
        place.pop();
      }
      above.delete(value);
    };
    return this.#store.attempt(() => (visit(context), places.size ? { places, keys } : undefined));
  }

  /** The key of the resource that an address in a context names. It is empty if it names none. */
  read(text: string, holder: Address): string {
    const address = this.#addresses.parseLocation(text, holder);
    const { key, path, query, viewPath, fragment } = address;
    // With a view or another query it is a link, such as that to the next page of a list.
    if (!key || viewPath || fragment || key !== this.resourceOf(address)) return '';
    const inherits =
      holder.query && !query && this.#mounts.of(path) === this.#mounts.of(holder.path);
    // The rows of a folder on a branch are files of that branch.
    return inherits && this.#resources.sharesIds(holder.path, path) !== false
      ? this.resourceOf({ path, query: holder.query })
      : key;
  }
}

/** The address of a key, without the view that `perView` may have added. */
export function addressOfKey(key: string): Address {
  return parseAddress(splitAddress(key.split('?@@')[0]).slice(0, 2).join('?'));
}
