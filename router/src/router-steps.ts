import { inject, Injectable } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  Event,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  Router,
} from '@angular/router';
import { Subject } from 'rxjs';

/** The Router's events, with each chain of redirects seen as one navigation. */
@Injectable({ providedIn: 'root' })
export class RouterSteps {
  /** Someone other than the traverser has begun a navigation. */
  readonly interrupted = new Subject<void>();
  /** The Router is at the URL that it was asked for, or that it was redirected to. */
  readonly ended = new Subject<void>();
  /** The Router stays where it was. */
  readonly stopped = new Subject<NavigationCancel | NavigationError>();
  /** Whether the latest navigation is one that `navigate` began. */
  isOwn = false;

  private readonly router = inject(Router);
  private isNextExpected = false;

  constructor() {
    this.router.events.pipe(takeUntilDestroyed()).subscribe((event) => this.onEvent(event));
  }

  navigate(url: string, replaceUrl: boolean, state?: object): void {
    this.isNextExpected = this.isOwn = true;
    // `stopped` emits the error, so the rejection can be ignored.
    this.router.navigateByUrl(url, { replaceUrl, state }).catch(() => undefined);
  }

  private onEvent(event: Event): void {
    if (event instanceof NavigationStart || event instanceof NavigationSkipped) {
      const wasExpected = this.isNextExpected;
      this.isNextExpected = false;
      this.isOwn &&= wasExpected;
      if (!wasExpected) this.interrupted.next();
    }
    if (event instanceof NavigationEnd || event instanceof NavigationSkipped) this.ended.next();
    else if (event instanceof NavigationError) this.stopped.next(event);
    else if (event instanceof NavigationCancel) {
      if (event.code === NavigationCancellationCode.Redirect) this.isNextExpected = true;
      else if (event.code !== NavigationCancellationCode.SupersededByNewNavigation) {
        this.stopped.next(event);
      }
    }
  }
}
