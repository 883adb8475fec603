import { DestroyRef, EnvironmentInjector, inject, Injectable, InjectionToken } from '@angular/core';
import { Store } from '@ngrx/store';
import { catchError, Observable } from 'rxjs';
import { Mounts } from '../mounts/mounts';
import { injectorOfStore } from '../store/injector-of-store';
import { AnyAction, TraversalStore } from '../store/traversal-store';
import { cacheEffect } from './cache-effect';
import { loadEffect } from './load-effect';
import { historyEffect, navigationEffect } from './navigation-effect';
import { redirectEffect } from './redirect-effect';
import { refuseWritesEffect } from './refuse-writes-effect';
import { followReplacedState } from './replaced-state';

type Effect = () => Observable<AnyAction>;

/** The write effect, which comes with a Writer. */
export const WRITE_EFFECT = /* @__PURE__ */ new InjectionToken<Effect>('WRITE_EFFECT');

/**
 * Starts the library: injecting it registers the state and runs the effects, once.
 *
 * It does not use `provideEffects`, which fails beside `StoreModule.forRoot`, nor the application's
 * `EffectsRunner`, whose early start would cost the application its `rootEffectsInit` action.
 */
@Injectable({ providedIn: 'root' })
export class Runtime {
  readonly injector = inject(EnvironmentInjector);

  constructor() {
    const store = inject(TraversalStore);
    const { root, others } = inject(Mounts);
    const writeEffect = [root, ...others]
      .map(({ injector }) => injector.get(WRITE_EFFECT, null))
      .find(Boolean);
    const effects: Effect[] = [
      navigationEffect,
      historyEffect,
      redirectEffect,
      loadEffect,
      cacheEffect,
      writeEffect ?? refuseWritesEffect,
    ];

    for (const effect of effects) {
      const subscription = effect()
        .pipe(catchError((error: unknown, again) => (store.report(error), again)))
        .subscribe((action) => store.dispatch(action));
      inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
    }
    followReplacedState();
    injectorOfStore.set(inject(Store), this.injector);
  }
}
