import { computed, inject, type Signal } from '@angular/core';
import { injectTarget } from 'ngrx-traverser';
import { CMS, type SitePage } from './cms/cms';

/** The page on show. It is undefined under an error view or the search. */
export function injectPage(): Signal<SitePage | undefined> {
  const cms = inject(CMS);
  const target = injectTarget<{ readonly title?: string } | null>();
  return computed(() => {
    const { context, view } = target();
    return view === 'view' && context?.title !== undefined ? cms.readPage(context) : undefined;
  });
}
