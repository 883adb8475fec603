import { PlatformLocation } from '@angular/common';
import { inject, InjectionToken } from '@angular/core';

/** The URL below which the backend serves its resources, such as `/api`. */
export const BACKEND_BASE_URL = /* @__PURE__ */ new InjectionToken<string>('BACKEND_BASE_URL');

/** Gives a function that resolves a URL against the document's base. It gives '' for an invalid URL. */
export function injectFullUrl(): (url: string) => string {
  const location = inject(PlatformLocation);
  return (url) => {
    try {
      return new URL(url, new URL(location.getBaseHrefFromDOM() || '', location.href)).href;
    } catch {
      return /^https?:/.test(url) ? url : '';
    }
  };
}
