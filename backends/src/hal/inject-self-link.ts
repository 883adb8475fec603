import { assertInInjectionContext, inject } from '@angular/core';
import { BACKEND_BASE_URL, injectTarget } from 'ngrx-traverser';
import { injectFullUrl, Mounts } from 'ngrx-traverser/extend';
import { selfUrl } from './links';

/**
 * Gives a function that tells the address of a HAL resource that is embedded in the context of the
 * page or the tile. `traverseTo` would read an `href` such as `/api/orders/7` as a resource's path.
 *
 * @example
 * self = injectSelfLink(); // <a [traverseTo]="self(order)">
 */
export function injectSelfLink(): (resource: unknown) => string | undefined {
  assertInInjectionContext(injectSelfLink);
  const [target, mounts, fullUrl] = [injectTarget(), inject(Mounts), injectFullUrl()];
  return (resource) => {
    const { contextPath } = target();
    const mount = mounts.of(contextPath);
    const baseUrl = mount.injector.get(BACKEND_BASE_URL, '').replace(/\/+$/, '');
    return selfUrl(resource, fullUrl(baseUrl + mounts.pathWithin(contextPath)));
  };
}
