import { Address, ShownAddress } from '../address/address';
import { Pattern } from '../address/pattern';
import { TraverseError } from '../errors/traverse-error';
import { InternalWriteAction } from './internal-write-actions';

/** The result of the page's view lookup. It is in the state because selectors cannot look views up. */
export interface PageView {
  readonly view: string;
  readonly subpath: readonly string[];
  readonly error?: TraverseError;
}

/** A tile shows the page's address while it `follows`, and otherwise its own. */
export interface TileState {
  readonly name: string;
  readonly address?: ShownAddress;
  readonly follows?: boolean;
}

/** What the page and the tiles show. */
export interface RegionsState {
  readonly page: ShownAddress | null;
  readonly pageView: PageView;
  /** The browser's URL for this page. After `traverse(path, false)` it is not the page's address. */
  readonly location: string;
  /** The id of the page's navigation that is under way, or 0. */
  readonly navigation: number;
  readonly tiles: readonly TileState[];
  readonly prefix: string;
}

/** What a Resolver, a Writer or the application said of a key. */
export interface Stored {
  /** The path plus the sorted query. */
  readonly key: string;
  /** The context without pending saves. `contextOf` gives it with them. */
  readonly context?: unknown;
  /** Where the key redirects to. */
  readonly movedTo?: Address;
  /** Whether that redirect is permanent, where `redirect()` made it. */
  readonly isPermanent?: boolean;
  /** @internal The redirect came with the context of `movedTo`, which therefore needs no request. */
  readonly broughtContext?: boolean;
  /** The URL that answered. */
  readonly url?: string;
  /** The headers for freshness, writes and links, by their names in lower case. */
  readonly headers?: Readonly<Record<string, string | undefined>>;
  /** @internal The context was changed here, and the browser's HTTP cache may have the old one. */
  readonly isWritten?: boolean;
  /** @internal The application gave the context, so its age says nothing of the browser's HTTP cache. */
  readonly isGiven?: boolean;
}

export const FETCH = '[Traversal cache] Fetch';
export const LOAD = '[Traversal cache] Load';
export const LOADED = '[Traversal cache] Loaded';
export const LOAD_FAILED = '[Traversal cache] Load failed';
export const RELEASED = '[Traversal cache] Released';
export const STORED = '[Traversal cache] Stored';
export const MERGED = '[Traversal cache] Merged';
export const COPIED = '[Traversal cache] Copies updated';
export const CLEANED = '[Traversal cache] Cleaned';
export const EVICTED = '[Traversal cache] Evicted';
export const ERASED = '[Traversal cache] Erased';
export const VARIANT_CHANGED = '[Traversal cache] Variant changed';
export const PAGE_SHOWN = '[Traversal region] Page shown';
export const PAGE_CHANGED = '[Traversal region] Page changed';
export const TILE_STARTED = '[Traversal region] Tile started';
export const TILE_SHOWN = '[Traversal region] Tile shown';
export const STATE_REPLACED = '[Traversal state] Replaced';

/** Asks for a request for a key. */
export interface Load {
  readonly type: typeof LOAD;
  readonly request: number;
  readonly address: Address;
  /** The request must get past the browser's HTTP cache. */
  readonly reload?: boolean;
  /** A request that is under way is replaced, and not shared. */
  readonly restart?: boolean;
}

/** What has become of the copies in one key's context. */
export interface CopyChange {
  readonly key: string;
  /** The context that the change was made from. It is void if the entry has another by now. */
  readonly base: unknown;
  readonly context: unknown;
  /** `context` with the pending saves in its copies, if there are any. */
  readonly copied?: unknown;
}

/** Repairs a state that the reducer did not make. */
export interface StateReplaced {
  readonly type: typeof STATE_REPLACED;
  /** A random start for the count of revisions, so that no stored state can continue it. */
  readonly revision: number;
  /** The regions as they were before. */
  readonly before: RegionsState;
  /** Whether the page stays as it was before. If not, the new state's page shows. */
  readonly keepsPage: boolean;
  /** The id of the new state's page. */
  readonly foundId?: number;
  /** The new state is empty, as after a logout. */
  readonly isReset: boolean;
}

/**
 * What the reducer handles. Public actions carry addresses as they were written; an effect checks
 * them and emits one of these, with keys and the time, so the reducer reads no clock and never throws.
 */
export type InternalAction =
  | InternalWriteAction
  | Load
  | StateReplaced
  | { type: typeof FETCH; address: Address }
  | { type: typeof LOADED; key: string; request: number; entries: readonly Stored[]; time: number }
  | { type: typeof LOAD_FAILED; key: string; request: number; error: TraverseError }
  | { type: typeof RELEASED; key: string }
  | { type: typeof STORED; entries: readonly Stored[]; time: number }
  | {
      type: typeof MERGED;
      updates: readonly { key: string; changes: unknown }[];
      add: boolean;
      time: number;
    }
  | {
      type: typeof CLEANED;
      patterns: readonly Pattern[];
      /** The keys with readers, which stay on show. */
      keep: readonly string[];
      /** Those keys are not loaded again yet. */
      isPaused?: boolean;
    }
  | { type: typeof COPIED; changes: readonly CopyChange[] }
  | { type: typeof EVICTED; keys: readonly string[] }
  | { type: typeof ERASED }
  | { type: typeof VARIANT_CHANGED; variant: string }
  | {
      type: typeof PAGE_SHOWN;
      page: ShownAddress;
      pageView: PageView;
      location: string;
      /** The tiles that follow the page from now on. */
      followers: readonly string[];
    }
  | {
      type: typeof PAGE_CHANGED;
      changes: Partial<RegionsState>;
      /** The changes are void unless the page with this id is still on show. */
      id?: number;
    }
  | { type: typeof TILE_STARTED; name: string; id: number }
  | { type: typeof TILE_SHOWN; tile: TileState };
