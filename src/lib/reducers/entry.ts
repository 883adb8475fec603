import { Stored } from '../actions/internal-actions';
import { TraverseError } from '../errors/traverse-error';

/** All that the cache knows of a key. */
export interface Entry extends Stored {
  /** When the last answer came, in milliseconds since the epoch. */
  readonly loadedAt?: number;
  /** Set while a request is under way. It is that request's id, and only its answer is stored. */
  readonly loading?: number;
  /** Why the last load failed. */
  readonly error?: TraverseError;
  /** @internal The updates made since that request began, to be applied over its answer. */
  readonly updates?: readonly unknown[];
  /** @internal It was cleaned, and is kept only because it has readers. */
  readonly isCleaned?: boolean;
  /** @internal Its readers must ask for it again. */
  readonly needsLoad?: boolean;
  /** @internal The context with the pending saves of other resources in its copies of them. */
  readonly copied?: unknown;
  /** @internal The context with the pending saves laid over it, while there are any. */
  readonly shown?: unknown;
}

/** The context that readers see, with pending saves. It is undefined where there is none. */
export function contextOf(entry: Entry | undefined): unknown {
  return entry?.shown === undefined ? entry?.context : entry.shown;
}

/** Whether an entry goes with its last reader. `Traverser.resolve` makes keys with `#`, each for one call. */
export function isTemporary({ key, isCleaned }: Entry): boolean {
  return isCleaned || key.includes('#');
}
