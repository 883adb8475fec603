import { DestroyRef, effect, inject, Injectable, NgZone, untracked } from '@angular/core';
import { merge, Observable, Subscription } from 'rxjs';
import { Address } from '../../address/address';
import { Link, opensHere } from '../../directives/links';
import { checkChoice } from '../../errors/check-choice';
import { BrowserTab } from '../../loading/browser-tab';
import { PrefetchQueue } from './prefetch-queue';
import { PREFETCH_MODES, PREFETCH_SETTINGS } from './settings';

/** A link that may prefetch. */
interface Watched {
  readonly element: Element;
  readonly address: Address;
  /** The prefetch that was queued because the link is visible. */
  sighting?: Subscription;
}

/** The link that the user hovers over, focuses or presses. */
interface Intent {
  readonly link: Watched;
  readonly life: Subscription;
  isQueued?: boolean;
}

/** Detects hover, focus, touch and visibility, with one set of listeners and one observer for all links. */
@Injectable({ providedIn: 'root' })
export class LinkWatcher {
  private readonly tab = inject(BrowserTab);
  private readonly queue = inject(PrefetchQueue);
  private readonly settings = inject(PREFETCH_SETTINGS);
  private readonly zone = inject(NgZone);
  private readonly links = new WeakMap<EventTarget, Watched>();
  private observer?: IntersectionObserver;
  private intent?: Intent;

  constructor() {
    const on = (type: string): Observable<Event> => this.tab.onDocument(type);
    this.tab.onEntry('pointerover').subscribe((event) => this.onPointerOver(event));
    // `pointerover` fires when the pointer moves to another element, but not when it leaves the
    // window.
    on('pointerout').subscribe((event) => (event as PointerEvent).relatedTarget ?? this.intend());
    merge(this.tab.onEntry('focusin'), on('pointerdown')).subscribe((event) =>
      this.intend(this.linkOf(event)),
    );
    inject(DestroyRef).onDestroy(() => this.observer?.disconnect());
  }

  watch({ address, prefetch }: Link, element: Element): void {
    if (!this.tab.window) return;
    effect((onCleanup) => {
      const mode = prefetch() ?? this.settings.mode;
      checkChoice('prefetch', mode, PREFETCH_MODES);
      const current = mode === 'none' ? undefined : address();
      if (!current || current.error) return;

      const link: Watched = { element, address: current };
      this.links.set(element, link);
      if (mode === 'visible') untracked(() => this.observe(element));
      onCleanup(() => {
        this.links.delete(element);
        this.observer?.unobserve(element);
        link.sighting?.unsubscribe();
        if (this.intent?.link === link) this.intend();
      });
    });
  }

  private linkOf(event: Event): Watched | undefined {
    const element = event.composedPath().find((target) => this.links.has(target));
    return element && this.links.get(element);
  }

  private onPointerOver(event: Event): void {
    const link = this.linkOf(event);
    if (link !== this.intent?.link) this.intend(link, this.settings.delay);
  }

  /** Prefetches this link, and withdraws the previous one. Without a link, it only withdraws. */
  private intend(link?: Watched, delay = 0): void {
    // One click fires hover, press and focus. Prefetch only once for them.
    if (link === this.intent?.link && this.intent?.isQueued) return;
    this.intent?.life.unsubscribe();
    this.intent = undefined;
    if (!link || !opensHere(link.element)) return;
    const intent: Intent = { link, life: new Subscription() };
    const enqueue = (): void => {
      intent.isQueued = true;
      intent.life.add(this.queue.add('intent', { address: link.address }));
    };
    this.intent = intent;
    if (delay) intent.life.add(this.tab.wait(delay).subscribe(enqueue));
    else enqueue();
  }

  private observe(element: Element): void {
    // A DOM for tests, such as jsdom, has no observer.
    if (typeof IntersectionObserver === 'undefined') return;
    this.observer ??= this.zone.runOutsideAngular(
      () => new IntersectionObserver((changes) => changes.forEach((each) => this.onSight(each))),
    );
    this.observer.observe(element);
  }

  private onSight({ target, isIntersecting }: IntersectionObserverEntry): void {
    const link = this.links.get(target);
    link?.sighting?.unsubscribe();
    if (!link || !isIntersecting || !opensHere(target)) return;
    const onStart = (): void => this.observer?.unobserve(target);
    link.sighting = this.queue.add('visible', { address: link.address, onStart });
  }
}
