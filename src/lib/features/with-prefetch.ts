import { LINK_WATCHER } from '../directives/links';
import { checkAmount } from '../errors/check-amount';
import { checkChoice } from '../errors/check-choice';
import { LIFETIME_POLICIES } from '../loading/freshness';
import { feature, TraverserFeature } from './feature';
import { LinkWatcher } from './prefetch/link-watcher';
import { Reservations } from './prefetch/reservations';
import { PREFETCH_MODES, PREFETCH_SETTINGS, PrefetchOptions } from './prefetch/settings';

/**
 * Makes links load their resource and their lazy view on hover, focus or touch, so that the click
 * finds both there. Nothing is prefetched during a navigation, or under Save-Data.
 *
 * @example
 * <a traverseTo="/news" prefetch="visible">News</a>
 * <a traverseTo="/report" prefetch="none">Report</a>
 */
export function withPrefetch({
  mode = 'intent',
  delay = 50,
  keepFor = 10_000,
  concurrency = 4,
}: PrefetchOptions = {}): TraverserFeature {
  checkChoice('mode', mode, PREFETCH_MODES);
  checkAmount('delay', delay);
  checkAmount('keepFor', keepFor);
  checkAmount('concurrency', concurrency);
  return feature(
    { provide: PREFETCH_SETTINGS, useValue: { mode, delay, keepFor, concurrency } },
    { provide: LIFETIME_POLICIES, multi: true, useExisting: Reservations },
    { provide: LINK_WATCHER, useExisting: LinkWatcher },
  );
}
