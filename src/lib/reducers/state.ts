import { RegionsState } from '../actions/internal-actions';
import { PendingWrite } from '../actions/internal-write-actions';
import { ShownAddress } from '../address/address';
import { CacheTree, EMPTY_CACHE } from './cache-tree';

/** Where the library keeps its state in the store. */
export enum TraverserStateFeatures {
  Traversal = 'traversal',
}

export const FEATURE_KEY = 'traversal' as TraverserStateFeatures.Traversal;

/** The library's part of the state. Its shape is private: read it with `TraverserSelectors`. */
export type TraverserState = object;

export interface State extends RegionsState {
  /** The version of this shape. A stored state of another version is not read. */
  readonly format: 2;
  /** Counts the changes. Any step but +1 means that the state was replaced from outside. */
  readonly revision: number;
  /** The keys whose entries the last action changed, if it named them. */
  readonly changedKeys?: readonly string[];
  readonly cache: CacheTree;
  /** Pending and failed, oldest first. The reducer that comes with a Writer keeps them. */
  readonly writes?: readonly PendingWrite[];
  /** Under `withVariant`, the variant that `cache` is of. */
  readonly variant?: string;
  /** The caches of the other variants, the last used first. */
  readonly otherVariants?: readonly { readonly variant: string; readonly cache: CacheTree }[];
}

export const START: State = {
  format: 2,
  revision: 0,
  page: null,
  pageView: { view: '', subpath: [] },
  location: '',
  navigation: 0,
  tiles: [],
  prefix: '',
  cache: EMPTY_CACHE,
};

/** The state before the first page. */
export const initialState: TraverserState = START;

export function stateOf(root: object): State {
  const state = (root as Record<string, State | undefined> | undefined)?.[FEATURE_KEY];
  return state?.format === 2 ? state : START;
}

/** Applies the changes of a feature's reducer. One action is one revision, however many reducers act. */
export function nextState(before: State, state: State, changes: Partial<State>): State {
  const revision = state === before ? before.revision + 1 : state.revision;
  return { ...state, ...changes, revision, changedKeys: undefined };
}

/** What the page shows, or with a name that tile. */
export function addressIn({ page, tiles }: RegionsState, tile?: string): ShownAddress | null {
  if (tile === undefined) return page;
  const found = tiles.find(({ name }) => name === tile);
  return found?.follows ? page : (found?.address ?? null);
}
