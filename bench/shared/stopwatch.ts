import { ApplicationRef } from '@angular/core';

export const heading = (): string | null | undefined => document.querySelector('h1')?.textContent;

/** When the first heading entered the DOM. The watch begins before the application starts. */
const firstHeadingAt = new Promise<number>((resolve) => {
  const observer = new MutationObserver(() => {
    if (!heading()) return;
    observer.disconnect();
    resolve(performance.now());
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });
});

/** Microseconds from the arrival of the HTML until the first page was in the DOM. */
export async function timeToFirstHeading(): Promise<number> {
  const [{ responseEnd }] = performance.getEntriesByType(
    'navigation',
  ) as PerformanceResourceTiming[];
  return ((await firstHeadingAt) - responseEnd) * 1000;
}

/**
 * Microseconds from a call until the DOM is right. Change detection is run by hand: the scheduler's
 * timer, which is the same for both sides, would drown all else.
 */
export async function timeUntil(
  application: ApplicationRef,
  call: () => unknown,
  isShown: () => boolean,
): Promise<number> {
  const start = performance.now();
  await call();
  application.tick();
  if (!isShown()) throw new Error(`The DOM is not as it should be. It shows ${heading()}.`);
  return (performance.now() - start) * 1000;
}

/** Takes samples, and lets timers run between them. */
export async function sample(count: number, take: () => Promise<number>): Promise<number[]> {
  const samples: number[] = [];
  while (samples.length < count) {
    samples.push(await take());
    if (samples.length % 25 === 0) await pause(0);
  }
  return samples;
}

/** For work that takes only a few ticks of the clock, whose errors cancel out in a mean. */
export function meansOfTen(samples: readonly number[]): number[] {
  return Array.from(
    { length: Math.floor(samples.length / 10) },
    (_, index) => samples.slice(index * 10, index * 10 + 10).reduce((sum, each) => sum + each) / 10,
  );
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
