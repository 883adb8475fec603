import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  Injectable,
} from '@angular/core';
import { EffectSources, EffectsRunner } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { distinctUntilChanged, filter, map, merge, Observable, of } from 'rxjs';
import { Address } from '../address/address';
import { Addresses } from '../mounts/addresses';
import { Resources } from '../loading/traverser-cache';
import { readers } from '../store/injector-of-store';
import { TraversalStore } from '../store/traversal-store';
import { Regions } from '../views/regions';
import { CacheEffects } from './cache-effect';
import { NavigationEffects } from './navigation-effect';
import { TileEffects } from './tile-effects';
import { WriteEffects } from './write-effect';

/** Starts the library: injecting it registers the state and the effects, once. */
@Injectable({ providedIn: 'root' })
export class Runtime {
  readonly injector = inject(EnvironmentInjector);

  private readonly store = inject(TraversalStore);
  private readonly errorHandler = { handleError: (error: unknown) => this.store.report(error) };

  // A runner of its own: starting the application's would rob it of its `rootEffectsInit` action.
  private readonly effects = createEnvironmentInjector(
    [EffectSources, EffectsRunner, { provide: ErrorHandler, useValue: this.errorHandler }],
    this.injector,
  );

  constructor() {
    inject(DestroyRef).onDestroy(() => this.effects.destroy());
    this.effects.get(EffectsRunner).start();
    this.run(
      inject(CacheEffects),
      inject(NavigationEffects),
      inject(TileEffects),
      inject(WriteEffects),
    );

    const resources = inject(Resources);
    readers.set(inject(Store), {
      injector: this.injector,
      follow: (text) => this.follow(text),
      read: (address) => resources.read(address),
    });
  }

  run(...instances: object[]): void {
    instances.forEach((instance) => this.effects.get(EffectSources).addEffects(instance));
  }

  private follow(text: string): Observable<Address> {
    const addresses = this.injector.get(Addresses);
    const absolute = addresses.parseFrom(text, () => null);
    if (absolute) return of(absolute);

    const { page } = this.injector.get(Regions);
    // Listening comes first, for the subscriber may navigate as soon as it gets a value.
    return merge(page.scenes, of(page.current)).pipe(
      map(({ place }) => place),
      distinctUntilChanged(),
      map((place) => addresses.parseFrom(text, () => place)),
      filter((address) => !!address),
      distinctUntilChanged((a, b) => a.key === b.key),
    );
  }
}
