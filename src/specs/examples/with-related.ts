import { inject } from '@angular/core';
import { TraverserFeature } from 'ngrx-traverser';
import { Addresses, contextOf, TraverserCache, withNavigationHook } from 'ngrx-traverser/extend';
import { forkJoin } from 'rxjs';

export function withRelated<T>(relatedTo: (context: T) => readonly string[]): TraverserFeature {
  return withNavigationHook(() => {
    const addresses = inject(Addresses);
    const cache = inject(TraverserCache);

    return (page) => {
      const context = contextOf(cache.get(page));
      if (page.error || context === undefined) return undefined;
      const related = relatedTo(context as T).map((text) => addresses.parse(text, () => page));
      return forkJoin(related.map((address) => cache.fetch(address)));
    };
  });
}
