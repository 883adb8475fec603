import { inject } from '@angular/core';
import { BACKEND_BASE_URL } from 'ngrx-traverser';
import { Addresses, injectRegionAddress, joinPaths, Mounts } from 'ngrx-traverser/extend';

/**
 * Gives a function that puts a URL of Plone's below the base URL, as links to files are. Plone may
 * write the site's URL, where this application answers. It gives undefined for an external URL.
 */
export function injectBackendUrl(): (url: string) => string | undefined {
  const addresses = inject(Addresses);
  const mounts = inject(Mounts);
  const shown = injectRegionAddress();

  return (url) => {
    // Plone knows nothing of its mount.
    const at = /^\/(?!\/)/.test(url) ? mounts.of(shown()?.path ?? '/').at : '/';
    const { error, path, viewPath } = addresses.parse(joinPaths(at, url), shown);
    const baseUrl = error ? null : mounts.provided(path, BACKEND_BASE_URL);
    if (baseUrl === null) return undefined;
    const within = joinPaths(mounts.pathWithin(path), viewPath && `/@@${viewPath}`);
    return baseUrl.replace(/\/+$/, '') + within.replace(/^\/$/, '');
  };
}
