import { afterRenderEffect, inject, Injectable, signal, untracked } from '@angular/core';
import { ofType } from '@ngrx/effects';
import { Subject } from 'rxjs';
import { PAGE_SHOWN } from '../../actions/internal-actions';
import { TraverseOptions } from '../../actions/navigation-actions';
import { Types } from '../../actions/types';
import { ShownAddress } from '../../address/address';
import { Outlets } from '../../directives/outlets';
import { BrowserHistory } from '../../history/browser-history';
import { redirectOf } from '../../selectors/follow-redirects';
import { TraversalStore } from '../../store/traversal-store';
import { Regions } from '../../views/regions';

/**
 * What a navigation changed, as the person sees it. `nothing` is a refresh, or a query
 * that replaces another, as a search field's does. A link to the page on show counts as `query`.
 */
export type Change = 'page' | 'query' | 'fragment' | 'tiles' | 'nothing';

/** A navigation's page, once it is in the DOM. */
export interface RenderedPage {
  readonly address: ShownAddress;
  readonly change: Change;
  readonly view?: HTMLElement;
  /** A retry, or a page that has moved, gets a new view although nothing else has changed. */
  readonly isNewView: boolean;
  readonly isFirst: boolean;
  /** Whether Back or Forward led here. */
  readonly isMove: boolean;
  /** Whether the outlet was showing a page before. After a page of Angular Router it was not. */
  readonly followsPage: boolean;
}

/** The options of a page that no navigation has asked for, as with `ResolveContext`. */
const UNASKED: TraverseOptions = {};

/** Calls listeners after each navigation of the page is rendered, but not after updates or tile loads. */
@Injectable({ providedIn: 'root' })
export class RenderedPages {
  private readonly store = inject(TraversalStore);
  private readonly history = inject(BrowserHistory);
  private readonly outlets = inject(Outlets).all;
  private readonly page = inject(Regions).page;
  private readonly pages = new Subject<RenderedPage>();
  private last?: { address: ShownAddress; outlet: object; view?: HTMLElement };

  constructor() {
    const shown = signal<{ address: ShownAddress; options: TraverseOptions } | undefined>(
      undefined,
    );
    let options = UNASKED;
    // The newest navigation wins, so the page that shows is the one that was asked for last.
    this.store.actions
      .pipe(ofType(Types.Traverse, Types.TraverseAndNavigate, PAGE_SHOWN))
      .subscribe((action) => {
        if (action.type === PAGE_SHOWN) shown.set({ address: action.page, options });
        options =
          action.type === PAGE_SHOWN
            ? UNASKED
            : (action.type === Types.Traverse && action.options) || {};
      });

    afterRenderEffect(() => {
      const next = shown();
      const outlet = this.outlets()?.[0];
      if (!next || !outlet || next.address === this.last?.address) return;
      untracked(() => this.onRendered(next.address, next.options, outlet));
    });
  }

  /** Calls the listener outside Angular's zone, for the application's life. */
  listen(listener: (page: RenderedPage) => void): void {
    this.pages.subscribe((page) => this.store.attempt(() => listener(page)));
  }

  /** Whether the DOM still holds the page that was rendered last. */
  isIntact(): boolean {
    const { last } = this;
    const isLatest = last?.address.id === this.store.state.page?.id;
    return isLatest && last?.outlet === this.outlets()?.[0] && !!this.view();
  }

  /** The element of the page's view. Between one view and the next there is none. */
  private view(): HTMLElement | undefined {
    return Array.from(this.page.renderers, (renderer) => renderer.viewElement()).find(Boolean);
  }

  private onRendered(address: ShownAddress, options: TraverseOptions, outlet: object): void {
    const isFirst = !this.last && !this.history.hasShownOtherPage;
    const before = this.last?.outlet === outlet ? this.last.address : undefined;
    const view = this.view();
    const isNewView = view !== this.last?.view;
    this.last = { address, outlet, view };
    const change = before ? this.changeOf(before, address, options) : 'page';
    const isMove = options.trigger === 'history';
    this.pages.next({ address, change, view, isNewView, isFirst, isMove, followsPage: !!before });
  }

  private changeOf(before: ShownAddress, address: ShownAddress, options: TraverseOptions): Change {
    const { replace, trigger, navigate } = options;
    const isReplacement = replace && !trigger;
    // A refresh in the background has found that the page has moved.
    if (isReplacement && redirectOf(this.store.entry(before.key), before)?.key === address.key) {
      return 'nothing';
    }
    if (before.path !== address.path || before.viewPath !== address.viewPath) return 'page';
    if (before.key !== address.key && !isReplacement) return 'query';
    if (before.tiles !== address.tiles && before.fragment === address.fragment) return 'tiles';
    // A second click on a link to a fragment goes there again.
    const isAskedAgain = address.fragment && !replace;
    const isDropped = !address.fragment && isReplacement;
    if (isAskedAgain || (before.fragment !== address.fragment && !isDropped)) return 'fragment';
    return options === UNASKED || replace || trigger || navigate === false ? 'nothing' : 'query';
  }
}
