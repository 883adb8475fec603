import { afterRenderEffect, inject, Injectable, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Subject } from 'rxjs';
import { PAGE_SHOWN, Place } from '../../actions/internal-actions';
import { TraverseOptions } from '../../actions/navigation-actions';
import { Types } from '../../actions/types';
import { Outlets } from '../../directives/outlets';
import { onAction } from '../../effects/on-action';
import { BrowserHistory } from '../../history/browser-history';
import { redirectOf } from '../../loading/traverser-cache';
import { TraversalStore } from '../../store/traversal-store';
import { Regions } from '../../views/regions';

/**
 * What a navigation changed, as the person sees it. `nothing` is a refresh in place, or a query
 * that replaces another, as a search field's does.
 */
export type Change = 'page' | 'query' | 'fragment' | 'nothing';

/** A navigation's page, once it is in the DOM. */
export interface Arrival {
  readonly place: Place;
  readonly change: Change;
  readonly view?: HTMLElement;
  /** A retry, or a page that has moved, gets a new view although nothing else has changed. */
  readonly isNewView: boolean;
  readonly isFirst: boolean;
  /** Whether the outlet was showing a page before. After a page of Angular Router it was not. */
  readonly followsPage: boolean;
}

/** Tells of each navigation after it is rendered. Updates and tiles are no navigations. */
@Injectable({ providedIn: 'root' })
export class Arrivals {
  private readonly store = inject(TraversalStore);
  private readonly history = inject(BrowserHistory);
  private readonly outlets = inject(Outlets);
  private readonly page = inject(Regions).page;
  private readonly arrivals = new Subject<Arrival>();
  private last?: { place: Place; outlet: object; view?: HTMLElement };

  constructor() {
    const shown = signal<{ place: Place; options: TraverseOptions } | undefined>(undefined);
    let options: TraverseOptions = {};
    // The newest navigation wins, so the page that shows is the one that was asked for last.
    onAction([Types.Traverse, Types.TraverseAndNavigate, PAGE_SHOWN], (action) => {
      if (action.type === PAGE_SHOWN) shown.set({ place: action.place, options });
      options = (action.type === Types.Traverse && action.options) || {};
    })
      .pipe(takeUntilDestroyed())
      .subscribe();

    afterRenderEffect(() => {
      const next = shown();
      const outlet = this.outlets.all()?.[0];
      if (!next || !outlet || next.place === this.last?.place) return;
      untracked(() => this.arrive(next.place, next.options, outlet));
    });
  }

  /** Calls the listener outside Angular's zone, for the application's life. */
  listen(listener: (arrival: Arrival) => void): void {
    this.arrivals.subscribe((arrival) => this.store.attempt(() => listener(arrival)));
  }

  /** Whether the DOM still holds the page that arrived last. */
  isIntact(): boolean {
    const { last } = this;
    const isLatest = last?.place.id === this.store.state.page?.id;
    return isLatest && last?.outlet === this.outlets.all()?.[0] && !!this.view();
  }

  /** The element of the page's view. Between one view and the next there is none. */
  private view(): HTMLElement | undefined {
    return Array.from(this.page.stages, (stage) => stage.viewElement()).find(Boolean);
  }

  private arrive(place: Place, options: TraverseOptions, outlet: object): void {
    const isFirst = !this.last && !this.history.hasShownOtherPage;
    const before = this.last?.outlet === outlet ? this.last.place : undefined;
    const view = this.view();
    const isNewView = view !== this.last?.view;
    this.last = { place, outlet, view };
    const change = before ? this.changeOf(before, place, options) : 'page';
    this.arrivals.next({ place, change, view, isNewView, isFirst, followsPage: !!before });
  }

  private changeOf(before: Place, place: Place, { replace, trigger }: TraverseOptions): Change {
    const isReplacement = replace && !trigger;
    // A refresh in the background has found that the page has moved.
    if (isReplacement && redirectOf(this.store.entry(before.key))?.key === place.key) {
      return 'nothing';
    }
    if (before.path !== place.path || before.viewPath !== place.viewPath) return 'page';
    if (before.key !== place.key && !isReplacement) return 'query';
    // A second click on a link to a fragment goes there again.
    const isAskedAgain = place.fragment && !replace;
    const isDropped = !place.fragment && isReplacement;
    return isAskedAgain || (before.fragment !== place.fragment && !isDropped)
      ? 'fragment'
      : 'nothing';
  }
}
