import { PlatformLocation } from '@angular/common';
import { inject, REQUEST } from '@angular/core';
import { ROUTES } from '@angular/router';

/** Marks a URL whose `%` signs were escaped. It is safe to use, as no browser sends a fragment. */
const ESCAPED = '#escaped';

/** Rewrites the paths that make `@angular/ssr` throw: `//news`, and `/caf%E9`, which is not UTF-8. */
export function withSafeUrl(request: Request): Request {
  const url = new URL(request.url);
  url.pathname = url.pathname.replace(/^\/+/, '/');
  if (!canDecode(url.pathname)) {
    url.pathname = url.pathname.replaceAll('%', '%25');
    url.hash = ESCAPED;
  }
  return url.href === request.url ? request : new Request(url, request);
}

/** Gives the application the URL as it was asked for: `@angular/ssr` drops a final `/index.html`. */
export function restoreRequestUrl(): void {
  const request = inject(REQUEST, { optional: true });
  // Beside Angular Router, `@angular/ssr` would take the change for a redirect to the same URL.
  if (!request || inject(ROUTES, { optional: true })) return;
  const url = new URL(request.url);
  const original = url.pathname.replaceAll('%25', '%');
  if (url.hash === ESCAPED && !canDecode(original)) url.pathname = original;
  url.hash = '';
  const location = inject(PlatformLocation);
  url.search = location.search;
  if (url.href !== location.href) location.replaceState(null, '', url.href);
}

function canDecode(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}
