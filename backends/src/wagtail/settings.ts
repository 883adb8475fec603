import { InjectionToken } from '@angular/core';
import { BackendOptions } from '../shared/backend';

/** Where a Wagtail site is. `baseUrl` is that of its API, such as `https://cms.example.org/api/v2`. */
export interface WagtailOptions extends Omit<BackendOptions, 'trailingSlash'> {
  /** Whether the server has the add-on in `addons/wagtail`. */
  readonly addOn?: boolean;
  /** The URL of the home page as Wagtail writes it; by default the origin of `baseUrl`. */
  readonly siteUrl?: string;
}

export interface WagtailSettings extends WagtailOptions {
  /** That of `baseUrl`, or '' where it is the application's own. */
  readonly origin: string;
}

export const WAGTAIL_SETTINGS = /* @__PURE__ */ new InjectionToken<WagtailSettings>(
  'WAGTAIL_SETTINGS',
);

/** Documents and media, where Wagtail's project template serves them. No slug has a dot. */
export const FILES = /^\/(documents\/\d+|media(\/[^?#]+)?)\/[^/?#]*\.[^/?#]+($|[?#])/;
