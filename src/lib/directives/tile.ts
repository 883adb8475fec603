import {
  booleanAttribute,
  Component,
  computed,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import { TILE_SHOWN } from '../actions/internal-actions';
import { Runtime } from '../effects/runtime';
import { TraversalStore } from '../store/traversal-store';
import { Region } from '../views/region';
import { Regions } from '../views/regions';
import { RegionView } from './region-view';

const elementCounts = /* @__PURE__ */ new WeakMap<Region, number>();

/** A named page region with a target of its own. It follows the page unless told not to. */
@Component({
  selector: 'traverser-tile',
  // Not OnPush, which would stop change detection before it reaches an ordinary view.
  imports: [RegionView],
  template: '<ng-container [traverserRegion]="region()" />',
})
export class TraverserTile {
  /** The name that its views are registered under, and that `LoadTile` uses. */
  readonly name = input.required<string>();
  /** Shows only what `LoadTile` puts here. */
  readonly noUpdateOnTraverse = input(false, { transform: booleanAttribute });

  readonly #store = inject(TraversalStore);
  readonly #regions = inject(Regions);

  /** @internal */
  protected readonly region = computed(() => {
    const name = this.name();
    return untracked(() => this.#regions.tile(name));
  });

  constructor() {
    inject(Runtime);
    effect((onCleanup) => {
      const region = this.region();
      countElement(region, 1);
      onCleanup(() => countElement(region, -1));
    });
    effect((onCleanup) => {
      const region = this.region();
      if (this.noUpdateOnTraverse() || region.isInUrl) return;
      this.#countFollower(region, 1);
      onCleanup(() => this.#countFollower(region, -1));
    });
  }

  #countFollower(region: Region, change: 1 | -1): void {
    region.followers += change;
    // An address that the tile was given since the last navigation stays until the next one.
    if (change > 0 && region.loadId < (this.#store.state.page?.id ?? 0)) region.loadId = 0;
    if (region.loadId) return;
    this.#store.dispatch({
      type: TILE_SHOWN,
      tile: { name: region.tile as string, follows: !!region.followers },
    });
  }
}

/** A tile whose elements are all gone keeps its target, but is no reader of it. */
function countElement(region: Region, change: 1 | -1): void {
  const count = (elementCounts.get(region) ?? 0) + change;
  elementCounts.set(region, count);
  region.isRemoved = !count;
  untracked(() => region.sync());
}
