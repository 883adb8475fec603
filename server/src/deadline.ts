import { DestroyRef, inject, Injectable, NgZone } from '@angular/core';
import { Address } from 'ngrx-traverser/extend';
import { mergeMap, Observable, ReplaySubject, takeUntil, throwError } from 'rxjs';
import { OPTIONS } from './options';
import { injectWalkRequest } from './sitemap-walk';

/** How long the error views have to render, once the loads have been failed. */
const GRACE = 500;
/** A longer delay overflows, and fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** A page's time limit. Open requests fail at the limit, and the page is sent soon after. */
@Injectable({ providedIn: 'root' })
export class Deadline {
  hasPassed = false;

  private readonly timeLimit =
    (injectWalkRequest()?.options ?? inject(OPTIONS)).timeLimit ?? 10_000;
  private readonly zone = inject(NgZone);
  private readonly passed = new ReplaySubject<void>(1);
  private timer?: ReturnType<typeof setTimeout>;
  private giveUp?: () => void;

  /** Resolves when the page must be sent as it is. */
  readonly end = new Promise<void>((resolve) => (this.giveUp = resolve));

  constructor() {
    inject(DestroyRef).onDestroy(() => clearTimeout(this.timer));
  }

  start(): void {
    this.after(this.timeLimit, () => {
      this.hasPassed = true;
      this.after(GRACE, () => this.giveUp?.());
      this.zone.run(() => this.passed.next());
    });
  }

  /** Aborts the work at the time limit. After it, the work does not even start. */
  limit<T>(work: Observable<T>, error: () => unknown): Observable<T> {
    return work.pipe(takeUntil(this.passed.pipe(mergeMap(() => throwError(error)))));
  }

  readonly limitLoad = <T>(load: Observable<T>, { path }: Address): Observable<T> =>
    this.limit(load, () => ({
      kind: 'timeout',
      status: 0,
      message: `The backend did not answer for ${path} within the page's ${this.timeLimit} ms.`,
    }));

  /** Outside the zone, where a timer would keep the application from becoming stable. */
  private after(delay: number, work: () => void): void {
    this.timer = this.zone.runOutsideAngular(() => setTimeout(work, Math.min(delay, MAX_DELAY)));
  }
}
