import { inject, Injectable } from '@angular/core';
import { cutPrefix, injectFullUrl } from 'ngrx-traverser/extend';
import { BackendNormalizer } from '../shared/backend-normalizer';
import { CONTENT_SETTINGS } from './settings';

/** Turns an `@id` into a path. */
@Injectable()
export class ContentNormalizer extends BackendNormalizer {
  private readonly settings = inject(CONTENT_SETTINGS);
  private readonly fullUrl = injectFullUrl();

  ɵpathOf(url: string): string | undefined {
    const { baseUrl, siteUrl = baseUrl } = this.settings;
    const link = this.plain(url);
    return [baseUrl, siteUrl]
      .map((root) => this.plain(root || '/'))
      .sort((a, b) => b.length - a.length)
      .map((root) => (root ? cutPrefix(link, root) : undefined))
      .find(Boolean);
  }

  private plain(url: string): string {
    const full = this.fullUrl(url);
    return this.settings.plainUrl?.(full) ?? full;
  }
}
