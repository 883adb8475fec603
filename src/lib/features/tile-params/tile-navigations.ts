import { inject, Injectable } from '@angular/core';
import { NavigationRequest, Navigations } from '../../navigation/navigations';
import { PendingNavigation } from '../../navigation/pending-navigation';
import { TraversalStore } from '../../store/traversal-store';
import { Regions } from '../../views/regions';
import type { UrlTile } from './url-tile';

/** Prepares the navigations that have to do with a tile in the URL. */
@Injectable()
export class TileNavigations extends Navigations {
  readonly tiles: UrlTile[] = [];
  readonly #store = inject(TraversalStore);
  readonly #regions = inject(Regions);

  override begin(request: NavigationRequest): PendingNavigation {
    const navigation = super.begin(request);
    this.tiles.find(({ region }) => region === request.region)?.begin(navigation);
    const { page } = this.#store.state;
    const { asked, isPage } = navigation;
    const isSamePage = isPage && page?.key === asked.key && page.viewPath === asked.viewPath;
    if (!isSamePage || page.tiles === asked.tiles) return navigation;

    // The page's views stay, so they are not asked, and its context is not loaded again.
    for (const { renderers } of [this.#regions.page, ...this.#regions.followers()])
      renderers.forEach((renderer) => navigation.agreed.add(renderer));
    return Object.defineProperty(navigation, 'keepsPage', {
      // A guard may still redirect it to another page.
      get: () =>
        navigation.address.key === page.key && navigation.address.viewPath === page.viewPath,
    });
  }
}
