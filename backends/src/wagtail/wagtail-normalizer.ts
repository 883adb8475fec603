import { inject, Injectable } from '@angular/core';
import { Normalizer } from 'ngrx-traverser';
import { cutPrefix, injectFullUrl } from 'ngrx-traverser/extend';
import { FILES, WAGTAIL_SETTINGS } from './settings';

/** Turns a page's `html_url` into a path. The URL of a file stays external. */
@Injectable()
export class WagtailNormalizer extends Normalizer {
  readonly #settings = inject(WAGTAIL_SETTINGS);
  readonly #fullUrl = injectFullUrl();

  override normalize(address: string): string {
    if (!/^https?:\/\//i.test(address)) return super.normalize(address);
    const { origin, siteUrl = origin } = this.#settings;
    const below = (root: string): string | undefined =>
      cutPrefix(this.#fullUrl(address), this.#fullUrl(root || '/'));
    if (FILES.test(below(origin) ?? '')) return address;
    const usual = super.normalize(address);
    return usual === address ? (below(siteUrl) ?? address) : usual;
  }
}
