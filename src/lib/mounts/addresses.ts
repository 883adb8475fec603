import { inject, Injectable } from '@angular/core';
import { isFullUrl, makeAbsolute } from '../address/absolute';
import { Address, joinPaths, ROOT } from '../address/address';
import { badAddress, parseAddress } from '../address/parse';
import { failure } from '../errors/failure';
import { TraversalStore } from '../store/traversal-store';
import { Mounts, PER_VIEW } from './mounts';
import { Normalizer } from './normalizer';

/** Reads addresses as they are written: trims, makes absolute, normalises and canonicalises. */
@Injectable({ providedIn: 'root' })
export class Addresses {
  private readonly store = inject(TraversalStore);
  private readonly mounts = inject(Mounts);

  /** Never throws: a bad address has an `error`. The base is the page on show, unless given. */
  parse(text: string, base: () => Address | null = () => this.store.state.page): Address {
    if (typeof text !== 'string') return badAddress(String(text), 'is not a string');
    const absolute = makeAbsolute(text.trim(), () => base() ?? ROOT);
    try {
      const address = parseAddress(this.normalize(absolute));
      const isApart =
        address.viewPath &&
        this.mounts.of(address.path).injector.get(PER_VIEW, false, { self: true });
      return isApart ? { ...address, key: `${address.key}?@@${address.viewPath}` } : address;
    } catch (error) {
      this.store.report(error);
      return badAddress(absolute, `made the Normalizer throw ${String(error)}`);
    }
  }

  /** As `parse`, but a relative address gives undefined for as long as there is no base. */
  parseFrom(text: string, base: () => Address | null): Address | undefined {
    let isWaiting = false;
    const address = this.parse(text, () => {
      const known = base();
      isWaiting = !known;
      return known;
    });
    return isWaiting ? undefined : address;
  }

  /** As `parse`, for callers that have no page or tile to show the error in. */
  require(text: string): Address {
    const address = this.parse(text);
    if (address.error) throw failure(6, address.error.message);
    return address;
  }

  /** Of the mounts that know a full URL, the one with the longest base URL has it. */
  private normalize(absolute: string): string {
    let rest = this.mounts.root.injector.get(Normalizer).normalize(absolute);
    let at = '/';
    for (const mount of isFullUrl(absolute) ? this.mounts.others : []) {
      const own = mount.injector.get(Normalizer).normalize(absolute);
      if (!isFullUrl(own) && (isFullUrl(rest) || own.length < rest.length))
        [at, rest] = [mount.at, own];
    }
    return at === '/' ? rest : joinPaths(at, rest.replace(/^\/?/, '/'));
  }
}
