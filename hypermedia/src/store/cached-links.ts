import { inject, Injectable } from '@angular/core';
import { BACKEND_BASE_URL } from 'ngrx-traverser';
import {
  Address,
  Addresses,
  contextOf,
  Entry,
  injectFullUrl,
  joinPaths,
  Mounts,
  parseAddress,
  TraverserCache,
} from 'ngrx-traverser/extend';
import { DeadEnd } from '../links/dead-end';
import { resolveUrl } from '../links/resolve-url';
import { Source } from '../links/source';
import { BackendUrls } from './backend-urls';

/** Stands in for the origin of a backend that has no URL. It is never requested. */
const NO_ORIGIN = 'https://mount.invalid';

export function sourceOf(entry: Entry): Source {
  const { headers } = entry;
  const [contentType, link] = [headers?.['content-type'], headers?.['link']];
  return { body: contextOf(entry), enclosing: [], contentType, link, byShape: true };
}

/** Reads the cache, and tells which address a link in a cached context means. */
@Injectable({ providedIn: 'root' })
export class CachedLinks {
  private readonly cache = inject(TraverserCache);
  private readonly addresses = inject(Addresses);
  private readonly backendUrls = inject(BackendUrls);
  private readonly mounts = inject(Mounts);
  private readonly fullUrl = injectFullUrl();

  entryAt(address: Address): Entry | undefined {
    return this.cache.get(address);
  }

  /** A link that no mount serves is refused: it never reaches a Resolver. */
  addressOf(href: string, entry: Entry): Address {
    const mount = this.mounts.of(entry.key);
    const path = this.mounts.pathWithin(entry.key.split('?@@')[0]);
    const baseUrl = this.mounts.provided(entry.key, BACKEND_BASE_URL)?.replace(/\/+$/, '');
    const answered = entry.url ?? (baseUrl === undefined ? undefined : baseUrl + path);
    const base = (answered && this.fullUrl(answered)) || NO_ORIGIN + path;
    const url = resolveUrl(href, base);

    const served = this.backendUrls.pathOf(url.href, mount);
    if (served) return parseAddress(served);
    const own = url.origin === NO_ORIGIN ? url.pathname : besideKey(url, new URL(base), path);
    if (own)
      return this.addresses.parse(joinPaths(mount.at, own.replace(/^\/+/, '/')) + url.search);
    // A backend without a URL of its own may link to its resources by the application's URLs.
    const address = answered === undefined ? this.addresses.parse(url.href) : undefined;
    if (address && !address.external) return address;
    throw new DeadEnd(
      'other-origin',
      `${url} is outside every backend. Mount one there, or have the Normalizer give its path.`,
    );
  }
}

/**
 * An interceptor or a Resolver may fetch from a URL that no Normalizer knows. Where that URL ends
 * in the key's path, what precedes the path is the backend's base URL.
 */
function besideKey(url: URL, answered: URL, key: string): string | undefined {
  if (url.origin !== answered.origin) return undefined;
  const path = key.split('?')[0];
  if (url.pathname === answered.pathname) return path;
  const [whole, tail] = [answered.pathname, path].map((each) => each.replace(/\/$/, ''));
  const root = whole.slice(0, whole.length - tail.length);
  const isBelow = whole.endsWith(tail) && url.pathname.startsWith(`${root}/`);
  return isBelow ? url.pathname.slice(root.length) : undefined;
}
