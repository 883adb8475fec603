import { inject, Injectable } from '@angular/core';
import { defer, map, Observable } from 'rxjs';
import { PAGE_CHANGED } from '../actions/internal-actions';
import { Target } from '../actions/target';
import { Address } from '../address/address';
import { observe } from '../async/later';
import { TraverseError } from '../errors/traverse-error';
import { START } from '../reducers/state';
import { TraversalStore } from '../store/traversal-store';
import { Regions } from '../views/regions';
import { ViewOptions } from '../views/view';
import { askInTurn, leaveQuestions } from './check-guards';
import { Navigations } from './navigations';

/** The page as it is now, and the controls that another router needs over it. */
@Injectable({ providedIn: 'root' })
export class TraverserPage {
  readonly #store = inject(TraversalStore);
  readonly #regions = inject(Regions);
  readonly #navigations = inject(Navigations);

  /** Emits whenever the page's address, context, view or error changes. */
  readonly changes: Observable<unknown> = this.#regions.page.changes;

  /** The page's target, as `injectTarget` gives it. */
  get target(): Target {
    return this.#regions.page.current.target;
  }

  /** The options that the view on show was registered with. */
  get view(): ViewOptions | undefined {
    return this.#regions.page.current.candidate?.view;
  }

  /** Why the page cannot be shown, if it cannot. */
  get error(): TraverseError | undefined {
    return this.#regions.page.current.error;
  }

  /** The address on show, or null while there is none. */
  get address(): Address | null {
    return this.#store.state.page;
  }

  /** The address in the browser's URL for this page. It differs after `traverse(path, false)`. */
  get location(): string {
    return this.#store.state.location;
  }

  /** The id of the navigation under way, or 0. */
  get navigationId(): number {
    return this.#store.state.navigation;
  }

  /** Whether any navigation has been asked for. */
  get hasBegun(): boolean {
    return this.#navigations.hasBegun;
  }

  /** The URL of another site that a redirect has led to, if one has. */
  get leftFor(): string | undefined {
    return this.#navigations.leftFor;
  }

  /** Cancels the navigation under way, with the reason `router`. */
  cancel(): void {
    this.#navigations.cancel(this.#regions.page, 'router');
  }

  /**
   * Asks the page's view, and the tiles that follow it, whether they may be left.
   *
   * @param isMove the cause is Back or Forward, so a view whose answer is open is not asked again
   */
  canLeave(isMove = false): Observable<boolean> {
    const ask = (): ReturnType<typeof askInTurn> =>
      askInTurn(
        leaveQuestions([this.#regions.page, ...this.#regions.followers()], null, undefined, isMove),
      );
    return defer(() => observe(ask())).pipe(map((answer) => answer === true));
  }

  /** Leaves the page empty, and calls back once the store has done so. */
  leave(then?: () => void): void {
    const changes = { page: null, pageView: START.pageView, location: '' };
    this.#store.dispatch({ type: PAGE_CHANGED, changes }, then);
  }
}
