import { isPlatformBrowser, LocationStrategy } from '@angular/common';
import { DestroyRef, inject, NgZone, PLATFORM_ID } from '@angular/core';

type Write = LocationStrategy['pushState'];

/** In milliseconds. Browsers lift their limit within half a minute, and some frames never may write. */
const RETRY_EVERY = 500;
const MAX_RETRIES = 120;

/**
 * Lets a navigation go on when the browser refuses to write its URL, and writes the last URL later.
 * Past its limit on writes, or in a frame without a URL of its own, a browser throws or ignores one.
 *
 * This patches the application's `LocationStrategy`, which Angular does not support. There is no
 * other way: the Router fails a navigation whose write throws, with no hook and, when the write that
 * restores the URL throws too, with no event. A provider would replace the application's strategy.
 * The spec fails when the Router writes by another way.
 */
export function retryWrites(): void {
  if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
  const strategy = inject(LocationStrategy);
  const zone = inject(NgZone);
  const { pushState, replaceState } = strategy;
  /** Whether one of the writes that are still to be made up for was to add an entry. */
  let owesEntry = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const forget = (): void => {
    owesEntry = false;
    clearTimeout(timer);
  };
  const write = (isNew: boolean, args: Parameters<Write>, retries = MAX_RETRIES): void => {
    const isPush = isNew || owesEntry;
    forget();
    if (succeeds(strategy, isPush ? pushState : replaceState, args)) return;
    owesEntry = isPush;
    const retry = (): void => write(isPush, args, retries - 1);
    if (retries) timer = zone.runOutsideAngular(() => setTimeout(retry, RETRY_EVERY));
  };

  strategy.pushState = (...args) => write(true, args);
  strategy.replaceState = (...args) => write(false, args);
  strategy.onPopState(forget);
  inject(DestroyRef).onDestroy(() => {
    forget();
    Object.assign(strategy, { pushState, replaceState });
  });
}

function succeeds(strategy: LocationStrategy, write: Write, args: Parameters<Write>): boolean {
  const [state, url] = [strategy.getState(), strategy.path(true)];
  try {
    write.apply(strategy, args);
  } catch (error) {
    if ((error as Error).name === 'SecurityError') return false;
    throw error;
  }
  // Each write makes a new copy of its state. A write without one may rightly change nothing.
  return strategy.getState() !== state || strategy.path(true) !== url || !args[0];
}
