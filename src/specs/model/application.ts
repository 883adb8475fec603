import { PlatformLocation } from '@angular/common';
import { ApplicationRef, ComponentRef, createComponent, ErrorHandler, NgZone } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { Action, INIT, MetaReducer, provideStore, Store, UPDATE } from '@ngrx/store';
import {
  CacheOptions,
  NAVIGATION_PREFIX,
  provideTraverser,
  Resolver,
  Traverser,
  withCache,
  withCopies,
  withErrorViews,
  withGuard,
  withMarker,
  withTiles,
  withViews,
  withWriter,
} from 'ngrx-traverser';
import { BehaviorSubject, queueScheduler } from 'rxjs';
import { runtimeChecks } from '../harness';
import { provideZoneIfLoaded } from '../zone';
import { ContextView, ErrorView, Root, TileName } from './components';
import { Guard } from './guard';
import { Network, WriteAnswer } from './network';
import { Fields } from './server';

export const LOGOUT = '[Model] Log out';
export const RESTORE = '[Model] Restore';

export interface Setup extends CacheOptions {
  readonly maxEntries: number;
  readonly writeAnswer: WriteAnswer;
  readonly hasHttpCache: boolean;
  readonly hasCopies: boolean;
  readonly hasLateGuard: boolean;
  /** Whether the first page is on show before the first command. */
  readonly hasFirstPage: boolean;
  readonly prefix: string;
}

/** What outlives an application. */
interface Surroundings {
  readonly setup: Setup;
  readonly location: PlatformLocation;
  readonly network: Network;
  readonly guard: Guard;
  readonly errors: unknown[];
  /** The reducer's latest result, which subscribers may not have seen yet. */
  state: object;
}

/** One application on the real store, effects and directives. */
export class Application {
  readonly store: Store<object>;
  readonly traverser: Traverser;
  readonly root: Root;

  private readonly element = document.createElement('div');
  private readonly rootRef: ComponentRef<Root>;
  private readonly zone: NgZone;

  private constructor(private readonly ref: ApplicationRef) {
    this.zone = ref.injector.get(NgZone);
    this.store = ref.injector.get<Store<object>>(Store);
    this.traverser = ref.injector.get(Traverser);
    this.rootRef = this.zone.run(() => {
      const options = { environmentInjector: ref.injector, hostElement: this.element };
      const root = createComponent(Root, options);
      ref.attachView(root.hostView);
      return root;
    });
    this.root = this.rootRef.instance;
  }

  /** Without `TestBed`, which would compile a module for each sequence. */
  static async start(around: Surroundings, stored?: object) {
    const { setup, location, network, guard, errors } = around;
    const ref = await createApplication({
      providers: [
        provideZoneIfLoaded(),
        { provide: PlatformLocation, useValue: location },
        { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
        { provide: NAVIGATION_PREFIX, useValue: new BehaviorSubject(setup.prefix) },
        { provide: Resolver, useValue: network },
        provideStore({}, { runtimeChecks, metaReducers: [replacing(around, stored)] }),
        provideTraverser(
          withMarker((context) => context.type),
          withViews([{ for: 'Page', component: ContextView }]),
          withTiles([
            { name: 'side', for: 'Page', component: ContextView },
            { name: 'follower', for: 'Page', component: ContextView },
          ]),
          withErrorViews([{ for: '*', component: ErrorView }]),
          withGuard(({ path }) => guard.ask(path)),
          withCache(setup),
          withWriter(Network, { idParams: ['id'] }),
          ...(setup.hasCopies ? [withCopies({ addressOf: ({ ref }) => ref })] : []),
        ),
        { provide: Network, useValue: network },
      ],
    });
    return new Application(ref);
  }

  dispatch(action: Action) {
    this.run(() => this.store.dispatch(action));
  }

  run(work: () => void) {
    this.zone.run(work);
  }

  /** As from inside an effect, where the store queues actions and its state lags behind. */
  inQueue(work: () => void) {
    this.run(() => queueScheduler.schedule(work));
  }

  render() {
    this.run(() => this.ref.tick());
  }

  /** What the DOM shows in a region: a context, an error's status or kind, or nothing. */
  shown(region: 'page' | TileName): Fields | number | string | undefined {
    const text = this.element.querySelector(`#${region}`)?.textContent?.trim();
    const value = text ? JSON.parse(text) : undefined;
    // A view may stay while its context is erased.
    return JSON.stringify(value) === '{}' || text === 'null' ? undefined : value;
  }

  destroy() {
    if (this.ref.destroyed) return;
    this.run(() => this.rootRef.destroy());
    this.ref.destroy();
  }
}

/** The usual meta-reducers: for a logout, for a state put back, and for one stored by the last visit. */
function replacing(around: Surroundings, stored?: object): MetaReducer<object> {
  return (reducer) => (state, action: Action & { state?: object }) => {
    const isStart = action.type === INIT || action.type === UPDATE;
    const before = isStart && stored ? { ...state, ...stored } : state;
    if (action.type === RESTORE) return (around.state = action.state!);
    return (around.state = reducer(action.type === LOGOUT ? undefined : before, action));
  };
}
