import { Address } from '../address/address';
import { TraverseError } from '../errors/traverse-error';
import { AnyContext } from './target';
import { FileInfo } from './write-actions';

/** A write that the backend has not answered yet. */
export interface PendingWrite {
  /** Writes are numbered in the order in which they were asked for. */
  readonly id: number;
  readonly kind: 'save' | 'create' | 'delete' | 'move' | 'upload' | 'call';
  /** For a create or an upload it is the parent's. */
  readonly path: string;
  /** The query that is part of the resource's name, without `?`. */
  readonly query?: string;
  /** The mount's `idParams`, if it has any. */
  readonly idParams?: readonly string[];
  /** The fields that a save sets whole. */
  readonly replace?: readonly string[];
  /** The changes of a save, the body of a create, or the `fields` of an upload. */
  readonly changes?: AnyContext;
  /** The path of the parent that a move was given. */
  readonly parent?: string;
  /** The name that a move was given. */
  readonly name?: string;
  /** What an upload sends. */
  readonly file?: FileInfo;
  /** The method of a call. */
  readonly method?: string;
  /** @internal The variant that it was asked for in. It shows in that one alone. */
  readonly variant?: string;
  /** @internal Its id in the outbox of `withOfflineWrites`, which lists it again after a reset. */
  readonly storedAs?: string;
}

/** A write that has failed, with all that is needed to try it again. */
export interface FailedWrite extends PendingWrite {
  readonly error: TraverseError;
}

export const WRITE_QUEUED = '[Traversal write] Queued';
export const WRITE_ACCEPTED = '[Traversal write] Accepted';
export const WRITE_FAILED = '[Traversal write] Failed';
export const WRITE_MOVED = '[Traversal write] Moved';
export const WRITE_WITHDRAWN = '[Traversal write] Withdrawn';
export const WRITES_DISMISSED = '[Traversal write] Dismissed';

/** What the backend's answer to a save says of the resource. */
export interface Saved {
  readonly context?: unknown;
  readonly etag?: string;
  readonly time: number;
}

export type InternalWriteAction =
  | { type: typeof WRITE_QUEUED; write: PendingWrite }
  | {
      type: typeof WRITE_ACCEPTED;
      write: PendingWrite;
      saved?: Saved;
      /** Another tab has made it, so it need not be listed here. */ isForeign?: boolean;
    }
  | { type: typeof WRITE_MOVED; write: PendingWrite; to: Address }
  | { type: typeof WRITE_WITHDRAWN; id: number }
  | { type: typeof WRITE_FAILED; id: number; error: TraverseError }
  | { type: typeof WRITES_DISMISSED; path: string; query?: string; from?: string; id?: number };
