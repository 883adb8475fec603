import { inject } from '@angular/core';
import {
  Addresses,
  BrowserHistory,
  cutPrefix,
  formatAddress,
  injectFullUrl,
} from 'ngrx-traverser/extend';

/** The origin that Angular makes up while it prerenders. */
const PRERENDER_ORIGIN = 'http://ng-localhost';

/** Full URLs for those who read the head. What is no `http` or `https` URL gives undefined. */
export interface PublicUrls {
  /** The application's URL for an address or a backend's URL. An external URL stays. */
  ofPage(address: unknown): string | undefined;
  ofFile(url: unknown): string | undefined;
}

/** @param origin replaces the one that the application runs at */
export function injectPublicUrls(origin: string | undefined): PublicUrls {
  const addresses = inject(Addresses);
  const history = inject(BrowserHistory);
  const fullUrl = injectFullUrl();

  function ofFile(url: unknown): string | undefined {
    const full = isText(url) ? fullUrl(url) : '';
    if (!/^https?:\/\//.test(full)) return undefined;
    const own = new URL(fullUrl('/')).origin;
    const path = cutPrefix(full, own);
    return path ? (origin ?? (own === PRERENDER_ORIGIN ? '' : own)) + path : full;
  }

  function ofPage(text: unknown): string | undefined {
    if (!isText(text)) return undefined;
    const address = addresses.parse(text);
    return ofFile(address.error ? address.external : history.href(formatAddress(address)));
  }

  return { ofPage, ofFile };
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}
