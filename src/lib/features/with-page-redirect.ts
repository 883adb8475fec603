import { inject, Injector, runInInjectionContext } from '@angular/core';
import { FILE_ADDRESS } from '../directives/links';
import { Addresses } from '../mounts/addresses';
import { Answer } from '../mounts/answer';
import { Mounts } from '../mounts/mounts';
import { PAGE_REDIRECT, PageRedirect } from '../navigation/load-context';
import { contextOf } from '../reducers/entry';
import { mountFeature, TraverserFeature } from './feature';

/**
 * Sends the page on from a context's default view. A Resolver's redirect would not do, since the
 * other views, tiles, readers and writes need the context itself.
 *
 * @param redirectOf runs in an injection context, and gives `redirect(to)` or nothing
 */
export function withPageRedirect(
  redirectOf: (context: unknown) => Answer | undefined,
): TraverserFeature {
  const useFactory = (): PageRedirect => {
    const [injector, mounts, addresses] = [inject(Injector), inject(Mounts), inject(Addresses)];
    return (address, entry) => {
      if (address.viewPath || entry?.error) return undefined;
      const answer = runInInjectionContext(injector, () => redirectOf(contextOf(entry)));
      let to;
      try {
        to = answer?.toEntry?.(address, addresses).movedTo;
      } catch {
        // No page can be at that address, as at `mailto:…`. The context's own view can show it.
      }
      return to && (mounts.provided(to.path, FILE_ADDRESS)?.(to) ?? to);
    };
  };
  return mountFeature({ provide: PAGE_REDIRECT, useFactory });
}
