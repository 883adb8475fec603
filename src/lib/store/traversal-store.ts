import {
  DestroyRef,
  ErrorHandler,
  inject,
  Injectable,
  Injector,
  NgZone,
  untracked,
} from '@angular/core';
import { ReducerManager, ScannedActionsSubject, Store } from '@ngrx/store';
import { Observable, Subject } from 'rxjs';
import { InternalAction, STATE_REPLACED, StateReplaced } from '../actions/internal-actions';
import type { Actions } from '../actions/traverser-actions';
import { failure } from '../errors/failure';
import { EMPTY_CACHE, entryAt } from '../reducers/cache-tree';
import { Entry } from '../reducers/entry';
import { reducer } from '../reducers/reducer';
import { FEATURE_KEY, START, State, stateOf } from '../reducers/state';
import { injectReduxDevtools } from './redux-devtools';

export type AnyAction = Actions | InternalAction;

/** @param changedKeys the keys whose entries may have changed, where the action named them */
type Listener = (before: State, changedKeys: readonly string[] | undefined) => void;

/** The library's one subscription to the store, and its one way to dispatch. */
@Injectable({ providedIn: 'root' })
export class TraversalStore {
  state = START;
  isDestroyed = false;
  /** Every action, once it is reduced. Unlike NgRx's `Actions`, it never emits inside a signal's effect. */
  readonly actions = new Subject<AnyAction>();
  /** Emits when the state was replaced from outside, with the action that is about to repair it. */
  readonly replacements = new Subject<StateReplaced>();
  /** Notices a change of user or variant. It is called before each action is dispatched or handled. */
  declare checkSources?: () => void;
  /** What `withVariant` last gave. The state has it too, once the action that says so is reduced. */
  declare variant?: string;

  readonly #store = inject<Store<object>>(Store, { optional: true }) as Store<object>;
  readonly #zone = inject(NgZone);
  readonly #injector = inject(Injector);
  readonly #devtools = ngDevMode && injectReduxDevtools();
  readonly #listeners: Listener[] = [];
  readonly #callbacks = new WeakMap<object, () => void>();
  /** The state as the store has it. It differs from `state` only until `#repair` is reduced. */
  #stored?: State;
  #repair?: StateReplaced;
  /** Whether a replaced state may bring its own page. At the start the browser's URL decides. */
  #takesPage = false;
  /** Nothing is dispatched in answer to a jump into the past, which DevTools would record. */
  #isMuted = false;

  constructor() {
    if (!this.#store) {
      throw failure(
        1,
        ngDevMode &&
          'There is no NgRx store. Add provideStore(), or import StoreModule.forRoot({}).',
      );
    }
    // `MockStore` has neither reducers nor reduced actions, and then nothing runs.
    const reducers = inject(ReducerManager, { optional: true });
    const actions = inject(ScannedActionsSubject, { optional: true });
    if (!reducers?.currentReducers || !actions) return;

    if (!reducers.currentReducers[FEATURE_KEY]) reducers.addReducer(FEATURE_KEY, reducer);
    const subscription = actions.subscribe((action) =>
      untracked(() => this.#onAction(action as AnyAction)),
    );
    subscription.add(this.#store.subscribe((root) => this.#onState(stateOf(root))));
    inject(DestroyRef).onDestroy(() => {
      this.isDestroyed = true;
      subscription.unsubscribe();
    });
  }

  entry(key: string): Entry | undefined {
    return entryAt(this.state.cache, key);
  }

  /** Calls the listener after each change of the library's state, for the application's life. */
  listen(listener: Listener, isFirst = false): void {
    this.#listeners[isFirst ? 'unshift' : 'push'](listener);
  }

  /** The store may queue the action, so use `then` for work that needs the state that it makes. */
  dispatch(action: AnyAction, then?: () => void): void {
    if (this.isDestroyed || (ngDevMode && this.#isMuted)) return;
    this.checkSources?.();
    if (then) this.after(action, then);
    this.#zone.run(() => untracked(() => this.#store.dispatch(action)));
  }

  /** Dispatches on subscription, and emits once the action is reduced. */
  dispatchAndWait(action: AnyAction): Observable<undefined> {
    return new Observable((subscriber) =>
      this.dispatch(action, () => {
        subscriber.next(undefined);
        subscriber.complete();
      }),
    );
  }

  /** Calls back once an action is reduced. While dispatching is muted, it calls back at once. */
  after(action: AnyAction, then: () => void): void {
    if (ngDevMode && this.#isMuted) then();
    else this.#callbacks.set(action, then);
  }

  /** Moves the slider of Redux DevTools to the end, so that a navigation can show. The page on show stays. */
  resume(): void {
    if (!ngDevMode || !this.#devtools || !this.#devtools.isInPast()) return;
    this.#takesPage = false;
    this.#devtools.resume();
  }

  /** Reports what the work throws, which would otherwise end an effect or a subscription. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return untracked(work);
    } catch (error) {
      return void this.report(error);
    }
  }

  report(error: unknown): void {
    try {
      // Not injected earlier, because an application's handler may inject the Traverser.
      this.#injector.get(ErrorHandler).handleError(error);
    } catch {
      // A handler that throws again must not end the effect that reports.
      console.error(error);
    }
  }

  #onAction(action: AnyAction): void {
    this.checkSources?.();
    const then = this.#callbacks.get(action);
    if (then) this.attempt(then);
    this.actions.next(action);
  }

  #onState(stored: State): void {
    const last = this.#stored;
    if (stored === last) return;
    this.#stored = stored;
    const before = this.state;
    const step = stored.revision - (last?.revision ?? NaN);
    this.#isMuted = !!(ngDevMode && this.#devtools && this.#devtools.isInPast());

    let repair: StateReplaced | undefined;
    if (stored.revision === this.#repair?.revision) this.#repair = undefined;
    else if (this.#isMuted || (step !== 0 && step !== 1))
      repair = this.#repair = this.#repairOf(stored);

    // Until the repair is reduced, the library works on the state that it will make.
    if (this.#isMuted) this.#repair = undefined;
    this.state = this.#repair ? (reducer(stored, this.#repair) as State) : stored;
    if (repair) this.attempt(() => this.replacements.next(repair));
    if (repair) this.dispatch(repair);
    if (this.state.page !== before.page) this.#takesPage ||= !!this.state.page;

    const changedKeys = step === 1 && !this.#repair ? stored.changedKeys : undefined;
    for (const listener of this.#listeners) this.attempt(() => listener(before, changedKeys));
    this.#isMuted = false;
  }

  #repairOf({ page, cache }: State): StateReplaced {
    const { page: shown, pageView, location, navigation, tiles, prefix } = this.state;
    return {
      type: STATE_REPLACED,
      revision: Math.ceil(Math.random() * 1e15),
      before: { page: shown, pageView, location, navigation, tiles, prefix },
      keepsPage: !page || !this.#takesPage,
      foundId: page?.id,
      isReset: !page && cache === EMPTY_CACHE,
    };
  }
}
