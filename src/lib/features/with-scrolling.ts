import { provideEnvironmentInitializer } from '@angular/core';
import { checkAmount } from '../errors/check-amount';
import { injectWindow } from './browser/inject-window';
import { Scrolling, ScrollingOptions } from './browser/scrolling';
import { feature, TraverserFeature } from './feature';

/**
 * Starts a new page at the top or at its fragment, and returns to where the person was on Back,
 * Forward and reload. It waits for content that arrives late, until the person scrolls.
 *
 * @example
 * withScrolling({ offset: 64 })
 */
export function withScrolling(options: ScrollingOptions = {}): TraverserFeature {
  if (typeof options.offset !== 'function') checkAmount('offset', options.offset);
  return feature(
    provideEnvironmentInitializer(() => {
      const window = injectWindow();
      // jsdom, in which Angular's unit tests run by default, cannot scroll.
      if (typeof window?.document.documentElement.scrollTo === 'function')
        new Scrolling(window, options);
    }),
  );
}
