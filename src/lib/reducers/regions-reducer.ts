import { TraverserEvent } from '../actions/event-actions';
import {
  InternalAction,
  PAGE_CHANGED,
  PAGE_SHOWN,
  RegionsState,
  STATE_REPLACED,
  StateReplaced,
  TILE_SHOWN,
  TileState,
} from '../actions/internal-actions';
import { NAVIGATION_CANCEL, NAVIGATION_ERROR, NAVIGATION_START } from '../actions/core-types';
import { Address } from '../address/address';
import { isGone } from '../errors/traverse-error';
import { CacheTree, entryAt } from './cache-tree';
import { State } from './state';

type Changes = Partial<RegionsState> | undefined;

/**
 * Gives what an action changes in the page and the tiles.
 *
 * @param cache the cache as the action leaves it
 */
export function reduceRegions(
  state: State,
  action: InternalAction | TraverserEvent,
  cache: CacheTree,
): Changes {
  const changes = changesOf(state, action);
  if (!changes && cache === state.cache) return undefined;

  const { page = state.page, tiles = state.tiles } = changes ?? {};
  const isOutdated = (address?: Address | null): boolean =>
    !!address && withCurrentError(cache, address) !== address;
  if (!isOutdated(page) && !tiles.some(({ address }) => isOutdated(address))) return changes;
  return {
    ...changes,
    page: page && withCurrentError(cache, page),
    tiles: tiles.map((tile) =>
      tile.address ? { ...tile, address: withCurrentError(cache, tile.address) } : tile,
    ),
  };
}

/** Drops the error of a failed load once its key has loaded. A later 401, 403 or 404 replaces it. */
export function withCurrentError<T extends Address>(cache: CacheTree, address: T): T {
  if (!address.error || !address.key) return address;
  const error = entryAt(cache, address.key)?.error;
  const isSame = error && (!isGone(error) || error.kind === address.error.kind);
  return isSame ? address : { ...address, error };
}

function changesOf(state: State, action: InternalAction | TraverserEvent): Changes {
  const end = (id: number): Changes => (state.navigation === id ? { navigation: 0 } : undefined);
  switch (action.type) {
    case NAVIGATION_START:
      return { navigation: action.payload.id };
    case NAVIGATION_CANCEL:
      // The newer navigation starts next, so `isNavigating` stays true in between.
      return action.payload.reason === 'superseded' ? undefined : end(action.payload.id);
    case NAVIGATION_ERROR:
      return end(action.payload.id);
    case PAGE_SHOWN: {
      const { page, pageView, location, followers } = action;
      const tiles = followers.map((name) => ({ name, follows: true })).reduce(setTile, state.tiles);
      return { page, pageView, location, tiles, navigation: 0 };
    }
    case PAGE_CHANGED:
      return !action.id || action.id === state.page?.id ? action.changes : undefined;
    case TILE_SHOWN:
      return { tiles: setTile(state.tiles, action.tile) };
    case STATE_REPLACED:
      return restore(state, action);
    default:
      return undefined;
  }
}

function restore(state: State, { before, keepsPage, foundId }: StateReplaced): Changes {
  const { page, pageView, location, navigation, prefix } = before;
  // A navigation may have ended since the state was replaced, and then its page stays.
  const isKept = keepsPage && state.page?.id === foundId;
  return {
    prefix,
    // That a tile's element was gone in the new state says nothing of the elements that exist now.
    tiles: state.tiles
      .filter(({ follows }) => follows !== false)
      .reduce(
        setTile,
        before.tiles.filter(({ follows }) => keepsPage || follows),
      ),
    ...(isKept && { page, pageView, location, navigation }),
  };
}

function setTile(tiles: readonly TileState[], tile: TileState): readonly TileState[] {
  return [...tiles.filter(({ name }) => name !== tile.name), tile];
}
