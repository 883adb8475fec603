import { inject, Injectable, Injector, runInInjectionContext, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { PAGE_CHANGED, PageView } from '../actions/internal-actions';
import { TraversalStore } from '../store/traversal-store';
import { namingsOf } from './candidates';
import { isSameError, Region, RegionSnapshot } from './region';
import { Choice } from './view-lookup';
import { ViewRegistry } from './view-registry';

/** The page and the tiles, kept in step with the store and the registered views. */
@Injectable({ providedIn: 'root' })
export class Regions {
  readonly page = new Region();
  readonly tiles = new Map<string, Region>();
  /** Emits a tile's region when its name is first used. */
  readonly addedTiles = new Subject<Region>();

  readonly #store = inject(TraversalStore);
  readonly #injector = inject(Injector);

  constructor() {
    const sync = (): void => {
      this.page.sync();
      for (const { name } of this.#store.state.tiles) this.tile(name);
      for (const tile of this.tiles.values()) tile.sync();
    };
    // First, so that a view is destroyed before its readers hear of the change.
    this.#store.listen((before) => {
      const { cache, page, tiles, prefix } = this.#store.state;
      if (
        cache !== before.cache ||
        page !== before.page ||
        tiles !== before.tiles ||
        prefix !== before.prefix
      )
        sync();
    }, true);
    untracked(sync);
    inject(ViewRegistry).changes.subscribe(() => {
      for (const region of [this.page, ...this.tiles.values()])
        this.#store.attempt(() => region.publish());
    });
    this.page.changes.subscribe((snapshot) => this.#tellSelectors(snapshot));
  }

  tile(name: string): Region {
    let tile = this.tiles.get(name);
    if (!tile) {
      tile = runInInjectionContext(this.#injector, () => new Region(name));
      this.tiles.set(name, tile);
      this.addedTiles.next(tile);
    }
    return tile;
  }

  /** The tiles that follow the page. */
  followers(): Region[] {
    return [...this.tiles.values()].filter(({ followers }) => followers);
  }

  /** The view may change without a navigation, through a new context or a permission. */
  #tellSelectors(snapshot: RegionSnapshot): void {
    const { address, error, target } = snapshot;
    const known = this.#store.state.pageView;
    if (!address || (known.view === target.view && isSameError(known.error, error))) return;
    const changes = { pageView: pageViewOf(snapshot, address.viewPath) };
    this.#store.dispatch({ type: PAGE_CHANGED, id: address.id, changes });
  }
}

export function pageViewOf({ candidate, error }: Choice, viewPath: string): PageView {
  const { name, subpath } = candidate?.view.kind === 'view' ? candidate : namingsOf(viewPath)[0];
  return { view: name, subpath, error };
}
