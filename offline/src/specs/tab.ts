import { PlatformLocation } from '@angular/common';
import {
  ErrorHandler,
  InjectionToken,
  Provider,
  provideZoneChangeDetection,
  runInInjectionContext,
  signal,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { Action, provideStore, ScannedActionsSubject, Store } from '@ngrx/store';
import {
  provideTraverser,
  Resolver,
  Traverser,
  TraverserFeature,
  TraverserSelectors,
  withUser,
  withViews,
  withWriter,
} from 'ngrx-traverser';
import { FakeLocation } from '../../../src/specs/fake-location';
import { hasZone, PageView, runtimeChecks } from '../../../src/specs/harness';
import { Server } from './server';

export const USER = new InjectionToken<ReturnType<typeof signal<string | null | undefined>>>(
  'USER',
);

export interface TabOptions {
  readonly server: Server;
  /** Tabs with one base href share their storage. */
  readonly baseHref: string;
  readonly features: TraverserFeature[];
  /** By default that of the cookie. */
  readonly user?: string | null | undefined;
  readonly providers?: Provider[];
  readonly hasChecks?: boolean;
}

/** One application on the real store and effects. Without `TestBed`, which has only one at a time. */
export async function openTab(options: TabOptions) {
  const { server, baseHref, features, providers = [], hasChecks = true } = options;
  const user = signal('user' in options ? options.user : server.cookie);
  const errors: unknown[] = [];
  const actions: Action[] = [];
  const ref = await createApplication({
    providers: [
      hasZone ? provideZoneChangeDetection() : [],
      { provide: PlatformLocation, useValue: new FakeLocation(baseHref, baseHref) },
      { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
      { provide: Resolver, useValue: server },
      { provide: USER, useValue: user },
      provideStore(
        {},
        {
          runtimeChecks: hasChecks
            ? { ...runtimeChecks, strictActionWithinNgZone: false }
            : NO_CHECKS,
        },
      ),
      provideTraverser(
        withViews([{ for: '*', component: PageView }]),
        withUser(user),
        withWriter(Server),
        ...features,
      ),
      { provide: Server, useValue: server },
      providers,
    ],
  });
  const store = ref.injector.get<Store<object>>(Store);
  if (hasChecks)
    ref.injector.get(ScannedActionsSubject).subscribe((action) => actions.push(action));
  let state: object = {};
  store.subscribe((next) => (state = next));
  return {
    user,
    errors,
    actions,
    store,
    traverser: ref.injector.get(Traverser),
    injected: <T>(work: () => T) => runInInjectionContext(ref.injector, work),
    context: (path = '.') => TraverserSelectors.getObjectByPath(path)(state),
    error: () => TraverserSelectors.getError(state),
    pending: () => TraverserSelectors.getPendingWrites()(state),
    failed: () => TraverserSelectors.getFailedWrites()(state),
    logIn(name: string | null) {
      server.cookie = name;
      user.set(name);
      ref.tick();
    },
    close: () => ref.destroyed || ref.destroy(),
  };
}

const NO_CHECKS = { strictStateImmutability: false, strictActionImmutability: false };

export type Tab = Awaited<ReturnType<typeof openTab>>;
