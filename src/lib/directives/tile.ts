import { booleanAttribute, Component, effect, inject, input, untracked } from '@angular/core';
import { TILE_SHOWN } from '../actions/internal-actions';
import { Runtime } from '../effects/runtime';
import { tileNamed } from '../reducers/state';
import { TraversalStore } from '../store/traversal-store';
import { Region } from '../views/region';
import { Regions } from '../views/regions';
import { TraverserStage } from './region-view';

/** A named page region with a target of its own. It follows the page unless told not to. */
@Component({
  selector: 'traverser-tile',
  imports: [TraverserStage],
  template: '<ng-container [traverserStage]="this" />',
})
export class TraverserTile {
  /** The name that its views are registered under, and that `LoadTile` uses. */
  readonly name = input.required<string>();
  /** Shows only what `LoadTile` puts here. */
  readonly noUpdateOnTraverse = input(false, { transform: booleanAttribute });

  /** @internal */
  readonly isInWrapper = false;

  private readonly store = inject(TraversalStore);
  private readonly regions = inject(Regions);

  constructor() {
    inject(Runtime);
    effect((onCleanup) => {
      if (this.noUpdateOnTraverse()) return;
      const region = this.region();
      untracked(() => this.follow(region, 1));
      onCleanup(() => this.follow(region, -1));
    });
  }

  /** @internal */
  region(): Region {
    const name = this.name();
    return untracked(() => this.regions.tile(name));
  }

  private follow(region: Region, change: 1 | -1): void {
    const name = region.tile as string;
    region.followers += change;
    // Decided in the store's queue, when the state has caught up with any navigation before it.
    this.store.dispatch([], () => {
      const { page } = this.store.state;
      const id = tileNamed(this.store.state, name)?.id ?? 0;
      if (page && region.followers && id < page.id) {
        this.store.dispatch({ type: TILE_SHOWN, name, id: page.id, place: page });
      } else if (!region.followers && id === page?.id) {
        this.store.dispatch({ type: TILE_SHOWN, name, id: 0, place: null });
      }
    });
  }
}
