import { TraverserEvent } from '../actions/event-actions';
import {
  ERASED,
  FAILED,
  InternalAction,
  MERGED,
  PAGE_LEFT,
  PAGE_SHOWN,
  Place,
  PREFIX_SET,
  STORED,
  TILE_SHOWN,
  VIEW_CHANGED,
} from '../actions/internal-actions';
import { Types } from '../actions/types';
import { isGone } from '../errors/traverse-error';
import { entryAt } from './cache-tree';
import { patched } from './patched';
import { START, State, Tile, tileNamed } from './state';

/** Reduces all but the cache, which `state` already holds as the action leaves it. */
export function reduceTargets(state: State, action: InternalAction | TraverserEvent): State {
  switch (action.type) {
    case Types.NavigationStart:
      return patched(state, { navigation: action.payload.id });
    case Types.NavigationCancel:
      // The navigation that supersedes starts next, so there is no pause to report.
      return action.payload.reason === 'superseded' ? state : settle(state, action.payload.id);
    case Types.NavigationError:
      return settle(state, action.payload.id);
    case PAGE_SHOWN: {
      const { place, pageView, location, followers } = action;
      return followers.reduce<State>(
        (next, name) =>
          (tileNamed(next, name)?.id ?? 0) > place.id
            ? next
            : setTile(next, { name, id: place.id, place }),
        patched(state, { page: place, pageView, location, navigation: 0 }),
      );
    }
    case PAGE_LEFT: {
      const tiles = state.tiles.filter(({ id }) => id !== state.page?.id);
      return { ...state, page: null, pageView: START.pageView, location: '', tiles };
    }
    case VIEW_CHANGED:
      return action.id === state.page?.id ? { ...state, pageView: action.pageView } : state;
    case TILE_SHOWN:
      return setTile(state, { name: action.name, id: action.id, place: action.place });
    case PREFIX_SET:
      return { ...state, prefix: action.prefix };
    case STORED:
    case FAILED:
    case MERGED:
    case ERASED:
      return forgetMendedErrors(state);
    default:
      return state;
  }
}

function settle(state: State, id: number): State {
  return state.navigation === id ? { ...state, navigation: 0 } : state;
}

function setTile(state: State, tile: Tile): State {
  return { ...state, tiles: [...state.tiles.filter(({ name }) => name !== tile.name), tile] };
}

/** A place whose load failed turns into its content once the cache no longer has the failure. */
function forgetMendedErrors(state: State): State {
  const mend = (place: Place | null): Place | null => {
    if (!place?.error || !place.key) return place;
    const error = entryAt(state.cache, place.key)?.error;
    // A refresh that finds a 404 or a 401 knows better than the load that failed.
    const stands = error && (!isGone(error) || error.kind === place.error.kind);
    return stands ? place : { ...place, error };
  };
  const page = mend(state.page);
  return state.tiles.reduce(
    (next, tile) => {
      const place = mend(tile.place);
      return place === tile.place ? next : setTile(next, { ...tile, place });
    },
    page === state.page ? state : { ...state, page },
  );
}
