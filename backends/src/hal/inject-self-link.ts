import { inject } from '@angular/core';
import { BACKEND_BASE_URL } from 'ngrx-traverser';
import {
  cutPrefix,
  injectFullUrl,
  injectRegionAddress,
  Mounts,
  TraverserCache,
} from 'ngrx-traverser/extend';
import { selfUrl } from './links';

/**
 * Gives a function that tells the address of a HAL resource that is embedded in the context of the
 * page or the tile. `traverseTo` would read an `href` such as `/api/orders/7` as a resource's path.
 *
 * @example
 * self = injectSelfLink(); // <a [traverseTo]="self(order)">
 */
export function injectSelfLink(): (resource: unknown) => string | undefined {
  const shown = injectRegionAddress(injectSelfLink);
  const [cache, mounts, fullUrl] = [inject(TraverserCache), inject(Mounts), injectFullUrl()];
  return (resource) => {
    const address = shown();
    const contextPath = address?.path ?? '/';
    const mount = mounts.of(contextPath);
    const baseUrl = mount.injector.get(BACKEND_BASE_URL, '').replace(/\/+$/, '');
    // The URL that answered may end in a slash, or differ from the address in other ways.
    const answered = address && cache.get(address)?.url;
    const base =
      answered && cutPrefix(fullUrl(answered), fullUrl(`${baseUrl}/`))
        ? answered
        : baseUrl + mounts.pathWithin(contextPath);
    return selfUrl(resource, fullUrl(base));
  };
}
