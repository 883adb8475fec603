import { inject, provideEnvironmentInitializer } from '@angular/core';
import { InternalAction, PAGE_SHOWN } from '../actions/internal-actions';
import { TILE_PARAMS } from '../address/tile-query';
import { failure } from '../errors/failure';
import { Addresses } from '../mounts/addresses';
import { Navigations } from '../navigation/navigations';
import { addReducer } from '../reducers/reducer';
import { State } from '../reducers/state';
import { feature, TraverserFeature } from './feature';
import { TileAddresses } from './tile-params/tile-addresses';
import { TileNavigations } from './tile-params/tile-navigations';
import { UrlTile } from './tile-params/url-tile';

/**
 * Keeps the addresses of tiles in the page's URL, so that a side panel or a dialog can be linked to,
 * reloaded, and closed by Back.
 *
 * @param params the name of each tile's parameter, by the tile's name
 * @example
 * withTileParams({ details: 'open' }) // the tile `details` lives in `?open=ADDRESS`
 */
export function withTileParams(params: Readonly<Record<string, string>>): TraverserFeature {
  const names = Object.values(Object(params));
  const isName = (name: unknown): boolean => typeof name === 'string' && /^[\w.-]+$/.test(name);
  if (Object(params) !== params || !names.every(isName) || new Set(names).size < names.length) {
    throw failure(
      404,
      ngDevMode &&
        'Give each tile a parameter of its own, named with letters, digits, "_", "." or "-".',
    );
  }
  const byTile = new Map(Object.entries(params));
  addReducer(keepPageId);
  return feature(
    { provide: TILE_PARAMS, useValue: byTile },
    { provide: Addresses, useClass: TileAddresses },
    { provide: Navigations, useClass: TileNavigations },
    provideEnvironmentInitializer(() => {
      const { tiles } = inject(Navigations) as TileNavigations;
      for (const [tile, param] of byTile) tiles.push(new UrlTile(tile, param));
    }),
  );
}

/** A page whose tiles alone change keeps its id, so that not even `withRecreatedViews` replaces its view. */
function keepPageId(state: State, action: InternalAction, { page: before }: State): State {
  if (action.type !== PAGE_SHOWN || !before) return state;
  const { page } = action;
  const isSame = page.key === before.key && page.viewPath === before.viewPath;
  return isSame && page.tiles !== before.tiles
    ? { ...state, page: { ...page, id: before.id } }
    : state;
}
