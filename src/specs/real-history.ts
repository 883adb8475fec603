import { APP_BASE_HREF, BrowserPlatformLocation, PlatformLocation } from '@angular/common';
import { destroyApp } from './browser';

/** Gives an application the browser's own history. */
export const realHistory = [
  { provide: PlatformLocation, useClass: BrowserPlatformLocation },
  { provide: APP_BASE_HREF, useValue: '/' },
];

export const url = () => location.pathname + location.search + location.hash;

const writtenAt: number[] = [];

/** WebKit allows 100 writes in ten seconds, to all specs together. One spec makes up to 15. */
async function keepBelowLimit() {
  if (!navigator.vendor.startsWith('Apple')) return;
  await until(() => performance.now() - (writtenAt.at(-85) ?? -Infinity) > 10_100);
  for (const name of ['pushState', 'replaceState'] as const) {
    spyOn(history, name).and.callFake((...args) => {
      writtenAt.push(performance.now());
      History.prototype[name].apply(history, args);
    });
  }
}

/** Starts each spec in a new last entry with this URL, and puts Karma's own URL back afterwards. */
export function useRealHistory(start: string) {
  const home = location.href;
  beforeEach(async () => {
    await keepBelowLimit();
    history.pushState(null, '', start);
  }, 15_000);
  afterEach(() => {
    destroyApp();
    document.querySelectorAll('iframe.spec').forEach((frame) => frame.remove());
    history.replaceState(null, '', home);
    history.scrollRestoration = 'auto';
  });
}

/** Waits for the browser. A spec that waits in vain ends in Jasmine's timeout. */
export async function until(isDone: () => unknown) {
  while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 5));
}

/** Moves, and waits until the browser has told of that many moves. */
export function move(distance: number, moves = 1) {
  return new Promise<void>((resolve) => {
    addEventListener('popstate', function count() {
      if (--moves) return;
      removeEventListener('popstate', count);
      resolve();
    });
    history.go(distance);
  });
}

/** Adds an iframe, which adds an entry of its own to the tab's history. */
export async function addFrameEntry() {
  const frame = document.createElement('iframe');
  frame.className = 'spec';
  frame.src = '/context.js';
  await new Promise((resolve) =>
    document.body.appendChild(frame).addEventListener('load', resolve),
  );
  // Until its `load` event is over, a browser turns a new entry into a replacement.
  await new Promise((resolve) => setTimeout(resolve));
  frame.contentWindow!.history.pushState(null, '', '#next');
}
