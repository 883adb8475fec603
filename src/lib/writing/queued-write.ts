import { Subscription } from 'rxjs';
import { CLEANED, FAILED, InternalAction, STORED } from '../actions/internal-actions';
import { PendingWrite } from '../actions/internal-write-actions';
import { WriteRequest } from '../actions/write-actions';
import { cutPrefix } from '../address/address';
import { Entry } from '../reducers/entry';

/** A write, from its action to its outcome. */
export interface Job {
  readonly write: PendingWrite;
  readonly request: WriteRequest;
  /** Makes the job a reader of its path, so that no clean or eviction takes the entry away. */
  readonly reader: Subscription;
  /** The version that the write is based on. */
  etag?: string;
  /** The path's entry when the write was sent. */
  base?: Entry;
  /** News of the resource came while the write was under way, and may be newer than its answer. */
  isOvertaken?: boolean;
  /** It was asked for before a reset. */
  isCancelled?: boolean;
}

/** Whether an action brings news of the resource that a write changes or adds. */
export function bringsNews(action: InternalAction, { kind, path }: PendingWrite): boolean {
  const isMeant = (key: string): boolean =>
    kind === 'create' ? key !== path && !!cutPrefix(key, path) : key === path;
  switch (action.type) {
    case STORED:
      return action.resources.some(({ key }) => isMeant(key));
    case FAILED:
      return isMeant(action.key);
    case CLEANED:
      return action.patterns.some(
        ({ key, below }) => isMeant(key) || (below && cutPrefix(path, key)),
      );
    default:
      return false;
  }
}
