import { isPlatformBrowser } from '@angular/common';
import { DestroyRef, DOCUMENT, inject, Injectable, NgZone, PLATFORM_ID } from '@angular/core';
import {
  filter,
  fromEvent,
  Observable,
  startWith,
  Subscriber,
  Subscription,
  take,
  TeardownLogic,
} from 'rxjs';
import { entriesInto, focusedElement } from '../dom/shadow-dom';

/** A longer delay overflows, and fires at once. */
const MAX_DELAY = 0x7fffffff;

/**
 * The timers and listeners of background work. They start outside the zone, so that the application
 * becomes stable beside them, and end with the application. On a server they never start.
 */
@Injectable({ providedIn: 'root' })
export class BrowserTab {
  private readonly document = inject(DOCUMENT);
  private readonly zone = inject(NgZone);
  private readonly life = new Subscription();

  /** Null on a server. */
  readonly window = isPlatformBrowser(inject(PLATFORM_ID)) ? this.document.defaultView : null;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.life.unsubscribe());
  }

  get isVisible(): boolean {
    return this.document.visibilityState !== 'hidden';
  }

  /** Whether the focus is in this tab, but in another frame: one inside this document, or around it. */
  get isFocusInOtherFrame(): boolean {
    const { document, window } = this;
    if (document.hasFocus()) return !!focusedElement(document)?.matches('iframe, object, embed');
    try {
      return !!window?.top?.document.hasFocus();
    } catch {
      // A page of another origin does not tell, and most clicks outside this frame land there.
      return true;
    }
  }

  /** Emits once after a delay, inside the zone. */
  wait(delay: number): Observable<void> {
    return this.inBackground((subscriber) => {
      const fire = (): void => {
        subscriber.next();
        subscriber.complete();
      };
      const timer = setTimeout(() => this.zone.run(fire), Math.min(Math.max(delay, 0), MAX_DELAY));
      return () => clearTimeout(timer);
    });
  }

  /** The events of the window itself, outside the zone. */
  onWindow(type: string): Observable<Event> {
    return this.inBackground((subscriber, window) => fromEvent(window, type).subscribe(subscriber));
  }

  /** The events of the document and all in it, outside the zone, before anyone can stop them. */
  onDocument(type: string): Observable<Event> {
    const events = fromEvent(this.document, type, { capture: true, passive: true });
    return this.inBackground((subscriber) => events.subscribe(subscriber));
  }

  /** The pointer's or the focus's moves onto an element, in shadow trees too, outside the zone. */
  onEntry(type: 'pointerover' | 'focusin'): Observable<Event> {
    return this.inBackground((subscriber) =>
      entriesInto(this.document, type).subscribe(subscriber),
    );
  }

  /** Emits once, as soon as the tab is visible. */
  whenVisible(): Observable<unknown> {
    return this.onDocument('visibilitychange').pipe(
      startWith(null),
      filter(() => this.isVisible),
      take(1),
    );
  }

  private inBackground<T>(
    start: (subscriber: Subscriber<T>, window: Window) => TeardownLogic,
  ): Observable<T> {
    const { window } = this;
    return new Observable<T>((subscriber) => {
      if (!window || this.life.closed) return;
      // It falls silent rather than completes, which would let what waits for it go on.
      this.life.add(subscriber);
      subscriber.add(this.zone.runOutsideAngular(() => start(subscriber, window)));
    });
  }
}
