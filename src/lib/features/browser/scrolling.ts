import { DestroyRef, inject, NgZone } from '@angular/core';
import { fromEvent, merge, Subscription, take, takeUntil } from 'rxjs';
import { formatAddress, formatPath } from '../../address/address';
import { queryDeep } from '../../dom/shadow-dom';
import { EntryNames } from '../../history/entry-names';
import { TraversalStore } from '../../store/traversal-store';
import { RenderedPage, RenderedPages } from './rendered-pages';
import { elementAt, reveal } from './fragment';
import { gestures, keepTrying } from './keep-trying';
import { Position, ScrollPositions } from './scroll-positions';

/** Where pages scroll, and what covers their top. */
export interface ScrollingOptions {
  /** Pixels to leave above a fragment's element, beside its CSS `scroll-margin`. */
  readonly offset?: number | (() => number);
  /** A CSS selector for the element that scrolls, where that is not the document. */
  readonly container?: string;
}

/** Scrolls after each navigation, and notes where the person leaves each page. */
export class Scrolling {
  private readonly pages = inject(RenderedPages);
  private readonly entries = inject(EntryNames);
  private readonly positions: ScrollPositions;
  /** The history entry of the page on show. During a navigation, the browser is at the next one already. */
  private shown?: { entry: string; key: string; pageKey: string };
  private trying = Subscription.EMPTY;
  private awaitingShow = Subscription.EMPTY;

  constructor(
    private readonly window: Window,
    private readonly options: ScrollingOptions,
  ) {
    this.positions = new ScrollPositions(window);
    this.pages.listen((page) => this.onRendered(page));
    const store = inject(TraversalStore);
    // Note the position when a navigation starts: the last scroll event may fire after the page is
    // gone.
    store.listen(({ navigation }) => store.state.navigation > navigation && this.note());

    const { history, document } = window;
    const restoration = history.scrollRestoration;
    history.scrollRestoration = 'manual';
    const listeners = inject(NgZone).runOutsideAngular(() =>
      merge(
        fromEvent(document, 'scroll', { capture: true, passive: true }),
        // A tab that is discarded in the background gets no `pagehide`.
        fromEvent(document, 'visibilitychange'),
        fromEvent(window, 'pagehide'),
      ).subscribe(({ type }) => {
        this.note();
        if (type !== 'scroll') this.positions.save();
        if (type === 'pagehide') this.restoreAtPageShow();
      }),
    );
    inject(DestroyRef).onDestroy(() => {
      listeners.unsubscribe();
      this.trying.unsubscribe();
      this.awaitingShow.unsubscribe();
      history.scrollRestoration = restoration;
    });
  }

  private onRendered(page: RenderedPage): void {
    const before = this.shown;
    const entry = this.entries.current();
    const key = entry + formatAddress(page.address);
    const pageKey = `*${formatPath({ ...page.address, query: '' })}`;
    this.shown = { entry, key, pageKey };

    if (page.change === 'tiles') return this.note();
    const isReturn = entry !== before?.entry || !page.followsPage;
    const isStill = page.change === 'nothing';
    const position =
      (isReturn && this.positions.get(key)) ||
      // A script has wiped the entry's name or changed its URL. Take the page's last position.
      (this.isRevisit(page) && this.positions.get(pageKey)) ||
      // While the view is replaced the document is short, so the browser may have scrolled up.
      (isStill && page.isNewView && before && this.positions.get(before.key));

    if (position || !isStill) {
      this.trying.unsubscribe();
      this.awaitingShow.unsubscribe();
    }
    if (position) this.restore(position);
    else if (!isStill) this.start(page);
    this.note();
    if (position && this.window.document.readyState !== 'complete')
      this.restoreAtPageShow(position);
  }

  /**
   * WebKit scrolls by itself just before `pageshow`: to the top in a document that returns from the
   * back/forward cache, and to the fragment in one that has finished loading.
   */
  private restoreAtPageShow(position = this.shown && this.positions.get(this.shown.key)): void {
    this.awaitingShow.unsubscribe();
    if (!position) return;
    this.awaitingShow = fromEvent(this.window, 'pageshow')
      .pipe(take(1), takeUntil(gestures(this.window.document)))
      .subscribe(() => {
        this.trying.unsubscribe();
        this.restore(position);
        this.note();
      });
  }

  /** Whether the person has been at this entry before. A move to a fragment may be a typed one. */
  private isRevisit({ isFirst, isMove, change }: RenderedPage): boolean {
    if (!isFirst) return isMove && change !== 'fragment' && change !== 'nothing';
    const [load] = this.window.performance.getEntriesByType?.('navigation') ?? [];
    return /reload|back_forward/.test(
      (load as PerformanceNavigationTiming | undefined)?.type ?? '',
    );
  }

  private start({ address: { fragment }, change, isFirst }: RenderedPage): void {
    const isTop = /^(top)?$/i.test(fragment) && !elementAt(this.window.document, fragment);
    // Leave the first page alone: if a server rendered it, the user may have scrolled already.
    if (!isFirst && (isTop || change !== 'fragment')) this.scrollTo(0, 0);
    if (!isTop) this.seek(fragment, change === 'fragment' ? 'auto' : 'instant');
  }

  private restore([left, top, height]: Position): void {
    this.try(() => {
      const { scrollLeft, scrollTop, scrollHeight } = this.scrollTo(left, top);
      // Wait for the full height: content that loads above the position would shift it.
      return scrollHeight >= height && Math.hypot(scrollLeft - left, scrollTop - top) < 1;
    });
  }

  private seek(fragment: string, behavior: ScrollBehavior): void {
    let revealed: HTMLElement | undefined;
    this.try((isResized) => {
      const element = elementAt(this.window.document, fragment);
      if (!element || (element === revealed && !isResized)) return false;
      revealed = element;
      const { offset = 0 } = this.options;
      reveal(element, typeof offset === 'function' ? offset() : offset, behavior);
      // Near the end of the page the element cannot reach the top. Try again as more content loads.
      const { scrollTop, clientHeight, scrollHeight } = this.scroller();
      return scrollTop + clientHeight < scrollHeight - 1;
    });
  }

  private try(attempt: (isResized: boolean) => boolean): void {
    if (!attempt(true)) this.trying = keepTrying(this.scroller(), attempt).subscribe();
  }

  /** Records the scroll position, unless this class is still scrolling to another one. */
  private note(): void {
    if (!this.shown || !this.trying.closed || !this.pages.isIntact()) return;
    const { scrollLeft, scrollTop, scrollHeight } = this.scroller();
    for (const key of [this.shown.key, this.shown.pageKey])
      this.positions.set(key, [scrollLeft, scrollTop, scrollHeight]);
  }

  private scrollTo(left: number, top: number): Element {
    const scroller = this.scroller();
    scroller.scrollTo({ left, top, behavior: 'instant' });
    return scroller;
  }

  private scroller(): Element {
    const { document } = this.window;
    const { container } = this.options;
    const chosen = container ? queryDeep(document, container) : null;
    return chosen ?? document.scrollingElement ?? document.documentElement;
  }
}
