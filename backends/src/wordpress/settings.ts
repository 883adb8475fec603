import { inject, InjectionToken } from '@angular/core';
import { cutPrefix, injectFullUrl } from 'ngrx-traverser/extend';
import { BackendOptions } from '../shared/backend';

/** Where a WordPress site is. `baseUrl` is the root of its REST API, which ends in `/wp-json`. */
export interface WordPressOptions extends BackendOptions {
  /** The Site Address that its links start with, where that is not `baseUrl` without `/wp-json`. */
  readonly siteUrl?: string;
  /** Says that the site has the plugin in `addons/wordpress`. */
  readonly addOn?: boolean;
}

export interface WordPressSettings extends WordPressOptions {
  /** Without a final slash. */
  readonly siteUrl: string;
}

export const WORDPRESS_SETTINGS = /* @__PURE__ */ new InjectionToken<WordPressSettings>(
  'WORDPRESS_SETTINGS',
);

/** What has no permalink yet, such as a draft, is named by one of these on the path `/`. */
export const ID_PARAMS = ['p', 'page_id', 'attachment_id'];

/** Gives a function from one of the site's URLs to its path and query, or undefined for another. */
export function injectPathOf(): (url: string) => string | undefined {
  const { siteUrl } = inject(WORDPRESS_SETTINGS);
  const fullUrl = injectFullUrl();
  return (url) => cutPrefix(fullUrl(url), fullUrl(`${siteUrl}/`));
}
