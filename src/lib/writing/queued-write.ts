import { fromEvent, NEVER, Observable, of, ReplaySubject, Subscription, take } from 'rxjs';
import { CLEANED, LOAD_FAILED, LOADED, STORED } from '../actions/internal-actions';
import { PendingWrite } from '../actions/internal-write-actions';
import { cutPrefix } from '../address/address';
import { Pattern } from '../address/pattern';
import { addressOfWrite } from '../address/write-address';
import { Entry } from '../reducers/entry';
import { AnyAction } from '../store/traversal-store';
import { Attachment } from './attachment';

/** A write without its number, which each tab gives it anew, and with the fields that the public type hides. */
export type PlainWrite = Omit<PendingWrite, 'id'> & {
  readonly variant?: string;
  readonly storedAs?: string;
};

/** A write, from its action to its outcome. */
export interface QueuedWrite {
  /** It changes only if its resource moves while it waits. */
  write: PendingWrite;
  /** The action, by which its outcome is promised. */
  readonly request: object;
  readonly attachment: Attachment;
  /** What a call has asked to be loaded again. */
  refresh: readonly Pattern[];
  /** Makes the write a reader of its path, so that no clean or eviction takes the entry away. */
  readonly reader: Subscription;
  /** Emits when the write may be sent. It only completes if the write was cancelled before that. */
  readonly turn: ReplaySubject<void>;
  /** Lets the application become stable again. */
  endTask?: () => void;
  /** The version that the write is based on. */
  etag?: string;
  /** The caller passed the ETag, so it must be enforced. */
  readonly isEtagRequired: boolean;
  /** The key's entry when the write was sent. */
  base?: Entry;
  /** The resource was loaded or cleaned while the write was under way, so its answer may be the older. */
  isOvertaken?: boolean;
  /** Another tab has sent it. */
  isForeign?: boolean;
  /** It was asked for before a reset. */
  isCancelled?: boolean;
}

/** Emits when the caller of an upload has aborted it. */
export function abortOf({
  attachment: { signal },
}: Pick<QueuedWrite, 'attachment'>): Observable<unknown> {
  if (!signal) return NEVER;
  return signal.aborted ? of(undefined) : fromEvent(signal, 'abort').pipe(take(1));
}

/** Whether a write makes a child of its path. */
export function addsChild({ kind }: PendingWrite): boolean {
  return kind === 'create' || kind === 'upload';
}

/** Whether an action loads or cleans the resource that a write changes or adds. */
export function overtakes(action: AnyAction, write: PendingWrite): boolean {
  const { path } = write;
  const own = addressOfWrite(write).key;
  const isMeant = (key: string): boolean =>
    addsChild(write) ? key !== path && !!cutPrefix(key, path) : key === path || key === own;
  switch (action.type) {
    case LOADED:
    case STORED:
      return action.entries.some(({ key }) => isMeant(key));
    case LOAD_FAILED:
      return isMeant(action.key);
    case CLEANED:
      return action.patterns.some(
        ({ key, below }) => isMeant(key) || (below && cutPrefix(path, key)),
      );
    default:
      return false;
  }
}
