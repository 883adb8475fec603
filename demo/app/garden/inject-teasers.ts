import { computed, inject, type Signal } from '@angular/core';
import { injectPages, type Pages } from 'ngrx-traverser/hypermedia';
import { isHome, type Teaser } from '../../model/garden';
import { CMS } from './cms/cms';

export interface Teasers {
  readonly items: Signal<readonly Teaser[]>;
  readonly pages: Pages<unknown>;
}

/** Reads a list of pages from whichever backend serves the site. */
export function injectTeasers(address: () => string | undefined): Teasers {
  const cms = inject(CMS);
  const pages = injectPages<unknown>(address);
  const items = computed(() =>
    pages
      .items()
      .map((item) => cms.readTeaser(item))
      // In WordPress the home pages are siblings of the others.
      .filter(({ path }) => !isHome(path)),
  );
  return { items, pages };
}
