import { inject, Injectable } from '@angular/core';
import { createEffect } from '@ngrx/effects';
import { Types } from '../actions/types';
import { Addresses } from '../mounts/addresses';
import { Resources } from '../loading/traverser-cache';
import { TraversalStore } from '../store/traversal-store';
import { CacheWrites } from './cache-writes';
import { onAction } from './on-action';

@Injectable({ providedIn: 'root' })
export class CacheEffects {
  private readonly store = inject(TraversalStore);
  private readonly addresses = inject(Addresses);
  private readonly resources = inject(Resources);
  private readonly writes = inject(CacheWrites);

  readonly load = createEffect(
    () => {
      return onAction([Types.LoadResource], ({ payload }) => {
        const address = this.addresses.require(payload);
        // After whatever was dispatched earlier has reached the cache.
        this.store.dispatch([], () => this.resources.fetch(address).subscribe());
      });
    },
    { dispatch: false },
  );

  readonly put = createEffect(
    () => {
      return onAction([Types.Resolve, Types.ResolveMany], ({ payload }) =>
        this.writes.put([payload].flat()),
      );
    },
    { dispatch: false },
  );

  readonly merge = createEffect(
    () => {
      return onAction(
        [Types.UpdateTraverserResource, Types.AddOrUpdateTraverserResources],
        ({ type, payload }) =>
          this.writes.merge([payload].flat(), type === Types.AddOrUpdateTraverserResources),
      );
    },
    { dispatch: false },
  );

  readonly clean = createEffect(
    () => {
      return onAction([Types.CleanTraverserResources], ({ payload }) => this.writes.clean(payload));
    },
    { dispatch: false },
  );

  readonly reset = createEffect(
    () => {
      return onAction([Types.ResetTraverser], () => this.writes.reset());
    },
    {
      dispatch: false,
    },
  );
}
