import { inject, Injectable } from '@angular/core';
import { isFullUrl, makeAbsolute } from '../address/absolute';
import { Address, joinPaths, ROOT, withViewKey } from '../address/address';
import { badAddress, parseAddress } from '../address/parse';
import { failure } from '../errors/failure';
import { TraversalStore } from '../store/traversal-store';
import { Mounts, PER_VIEW } from './mounts';
import { Normalizer } from './normalizer';

/** Parses addresses as `traverseTo` does: relative ones and full URLs too, through the Normalizers. */
@Injectable({ providedIn: 'root' })
export class Addresses {
  readonly #store = inject(TraversalStore);
  readonly #mounts = inject(Mounts);

  /** Never throws: a bad address has an `error`. The base is the page on show, unless given. */
  parse(text: string, base: () => Address | null = () => this.#store.state.page): Address {
    if (typeof text !== 'string') return badAddress(String(text), 'is not a string');
    const absolute = makeAbsolute(text.trim(), () => base() ?? ROOT);
    try {
      return this.forView(parseAddress(this.#normalize(absolute)));
    } catch (error) {
      this.#store.report(error);
      return badAddress(absolute, `made the Normalizer throw ${String(error)}`);
    }
  }

  /** As `parse`, but it throws for a bad or external address. */
  require(text: string): Address {
    const address = this.parse(text);
    if (address.error) throw failure(6, address.error.message);
    return address;
  }

  /** @internal Gives a view its own key, if the mount keeps views apart. */
  forView(address: Address, view = address.viewPath): Address {
    return view && this.#mounts.provided(address.path, PER_VIEW)
      ? withViewKey(address, view)
      : address;
  }

  /** @internal Reads a URL that the backend gave in its answer for `asked`. */
  parseLocation(location: string, asked: Address): Address {
    // A path from the root is one of that backend, so it needs the mount's prefix.
    const text = /^\/(?!\/)/.test(location)
      ? joinPaths(this.#mounts.of(asked.path).at, location)
      : location;
    return this.parse(text, () => asked);
  }

  /** Where several mounts know a full URL, the one with the longest base URL gets it. */
  #normalize(absolute: string): string {
    let rest = this.#mounts.root.injector.get(Normalizer).normalize(absolute);
    let at = '/';
    for (const mount of isFullUrl(absolute) ? this.#mounts.others : []) {
      const own = mount.injector.get(Normalizer).normalize(absolute);
      if (!isFullUrl(own) && (isFullUrl(rest) || own.length < rest.length))
        [at, rest] = [mount.at, own];
    }
    return at === '/' ? rest : joinPaths(at, rest.replace(/^\/?/, '/'));
  }
}

/** As `Addresses.parse`, but a relative address gives undefined for as long as there is no base. */
export function parseOnceBased(
  addresses: Addresses,
  text: string,
  base: () => Address | null,
): Address | undefined {
  let isWaiting = false;
  const address = addresses.parse(text, () => {
    const known = base();
    isWaiting = !known;
    return known;
  });
  return isWaiting ? undefined : address;
}
