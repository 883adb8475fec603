import { EnvironmentInjector, ErrorHandler, inject, Injectable, untracked } from '@angular/core';
import {
  GuardResult,
  NavigationCancel,
  NavigationError,
  RedirectCommand,
  Route,
  Router,
  RouterStateSnapshot,
} from '@angular/router';
import { Traverser } from 'ngrx-traverser';
import { TraverserPage } from 'ngrx-traverser/extend';
import { Observable, ReplaySubject } from 'rxjs';
import { isSameToRouter, Position, positionOf } from './position';
import { RouteUrls } from './route-urls';
import { RouterSteps } from './router-steps';

/** One side's navigation, which waits for the other side's answer. */
interface Waiting<Answer> {
  readonly address: string;
  readonly answer: ReplaySubject<Answer>;
}

/**
 * Joins a navigation of the Router with one of the traverser. The side that begins waits for the
 * other's guards. Then the Router writes the URL, and only then does the traverser load the page.
 */
@Injectable({ providedIn: 'root' })
export class Handover {
  /** The address in the Router's URL. Empty outside the traversal routes. */
  address = '';
  hasShownOtherPage = false;

  private readonly router = inject(Router);
  private readonly steps = inject(RouterSteps);
  private readonly urls = inject(RouteUrls);
  private readonly page = inject(TraverserPage);
  private readonly injector = inject(EnvironmentInjector);

  private waitingRouter?: Waiting<GuardResult> & { readonly state: RouterStateSnapshot };
  private waitingTraverser?: Waiting<boolean | string>;
  private route?: Route;
  /** The id of the traverser's navigation that the Router's URL was written for. */
  private enteredId?: number;
  /** The URL of what is on show. While a page loads, the Router has the next URL already. */
  private settledUrl?: string;

  constructor() {
    this.steps.interrupted.subscribe(() => this.onInterrupted());
    this.steps.ended.subscribe(() => this.onEnded());
    this.steps.stopped.subscribe((event) => this.onStopped(event));
  }

  /** The Router's guards have agreed to a URL of a traversal route. */
  canActivate(state: RouterStateSnapshot): boolean | Observable<GuardResult> {
    const { address, mapping } = positionOf(state) as Position;
    this.urls.learn(mapping);
    const traverser = this.waitingTraverser;
    if (traverser ? isSameToRouter(traverser.address, address) : this.isOnShow(address, state)) {
      return true;
    }
    const answer = new ReplaySubject<GuardResult>(1);
    this.waitingRouter = { address, answer, state };
    if (traverser) this.answerTraverser(address);
    else this.traverse(address);
    return answer;
  }

  /** The Router is about to leave a URL of a traversal route. */
  canDeactivate(next: RouterStateSnapshot): boolean | Observable<boolean> {
    // On the way to another page the traverser asks the views itself.
    if (this.steps.isOwn || this.waitingTraverser || positionOf(next)) return true;
    const trigger = this.router.currentNavigation()?.trigger;
    return this.page.canLeave(trigger !== 'imperative');
  }

  /**
   * The traverser's guards have agreed to an address. Emits the Router's answer: true, false or a
   * redirect.
   */
  enter(address: string, replace: boolean, state?: object): Observable<boolean | string> {
    const router = this.waitingRouter;
    const isAsked = !!router && isSameToRouter(router.address, address);
    const from = router?.state ?? this.router.routerState.snapshot;
    const url = isAsked ? from.url : this.urls.require(address, from);
    const answer = new ReplaySubject<boolean | string>(1);
    this.waitingTraverser = { address, answer };

    if (!router) this.steps.navigate(url, replace || this.isUnfinished, state);
    else this.answerRouter(isAsked || new RedirectCommand(this.router.parseUrl(url)));
    return answer;
  }

  /** The traverser has shown a page. */
  settle(): void {
    if (this.page.navigationId === this.enteredId) this.settledUrl = this.router.url;
    else this.restoreSoon();
  }

  /** The traverser's navigation will not change the URL, so stop the Router's or undo it. */
  refuse(): void {
    this.enteredId = undefined;
    this.answerRouter(false);
    this.restoreSoon();
  }

  private get isUnfinished(): boolean {
    return !!this.route && this.router.url !== this.settledUrl;
  }

  /** True where only the rest of the URL changes, such as a named outlet. */
  private isOnShow(address: string, { url }: RouterStateSnapshot): boolean {
    const { address: page, navigationId: navigation, location } = this.page;
    return !!page && !navigation && url !== this.router.url && isSameToRouter(location, address);
  }

  private traverse(address: string): void {
    const waiting = this.waitingRouter;
    const navigation = untracked(this.router.currentNavigation);
    const isMove = navigation?.trigger !== 'imperative';
    const outcome = this.injector.get(Traverser).traverse(address, {
      replace: !!navigation?.extras.replaceUrl,
      // The option is internal, and so missing from the published types.
      ...((isMove || !this.router.navigated) && { trigger: isMove ? 'history' : 'location' }),
    });
    void outcome.then(({ status }) => {
      // If a guard throws before the first page, the error view shows. So only a cancel refuses the
      // route.
      if (this.waitingRouter === waiting) this.answerRouter(status !== 'cancelled');
    });
  }

  /**
   * Cancels the older navigation, unless its URL is written already: the newer one may still be
   * refused.
   */
  private onInterrupted(): void {
    const isLoading = !this.waitingTraverser && this.page.navigationId === this.enteredId;
    this.waitingRouter = this.waitingTraverser = undefined;
    if (!isLoading) this.page.cancel();
  }

  private onEnded(): void {
    const position = positionOf(this.router.routerState.snapshot);
    const traverser = this.waitingTraverser;
    const { address: page, navigationId: navigation } = this.page;
    const hasLeftRoute = !position || (!!navigation && position.route !== this.route);
    this.route = position?.route;

    if (!position) {
      this.address = '';
      this.hasShownOtherPage = true;
      this.waitingTraverser = undefined;
      this.page.cancel();
    } else if (traverser && isSameToRouter(traverser.address, position.address)) {
      this.address = traverser.address;
      this.enteredId = navigation;
    } else if (traverser) {
      // A guard of the Router has redirected to the URL on show, so there was nothing to activate.
      return this.answerTraverser(false);
    } else if (!isSameToRouter(this.address, position.address)) this.address = position.address;

    if (!position || !navigation) this.settledUrl = this.router.url;
    const goOn = (): unknown => this.waitingTraverser === traverser && this.answerTraverser(true);
    // The next route has an outlet of its own, which must not show the old page while it waits.
    if (page && hasLeftRoute) this.page.leave(goOn);
    else goOn();
  }

  private onStopped(event: NavigationCancel | NavigationError): void {
    const traverser = this.waitingTraverser;
    this.waitingRouter = undefined;
    // The error of any other navigation goes to whoever began it.
    if (event instanceof NavigationError && this.steps.isOwn) {
      this.waitingTraverser = undefined;
      if (traverser?.answer.observed) traverser.answer.error(event.error);
      else this.injector.get(ErrorHandler).handleError(event.error);
    } else this.answerTraverser(false);
    this.restoreSoon();
  }

  /** Restores the URL of the page on show after a failed navigation, once neither side is navigating. */
  private restoreSoon(): void {
    queueMicrotask(() => {
      const isBusy = this.page.navigationId || untracked(this.router.currentNavigation);
      if (isBusy || this.injector.destroyed) return;
      // A navigation failed before its route was activated. No outlet shows its error page, so drop
      // that.
      if (!this.route && this.page.address?.key === '') this.page.leave();
      if (!this.isUnfinished || !this.settledUrl) return;
      const url = this.settledUrl;
      // One try: the Router's guards may refuse this too.
      this.settledUrl = this.router.url;
      this.steps.navigate(url, true);
    });
  }

  private answerRouter(result: GuardResult): void {
    const waiting = this.waitingRouter;
    this.waitingRouter = undefined;
    waiting?.answer.next(result);
  }

  private answerTraverser(result: boolean | string): void {
    const waiting = this.waitingTraverser;
    this.waitingTraverser = undefined;
    waiting?.answer.next(result);
  }
}
