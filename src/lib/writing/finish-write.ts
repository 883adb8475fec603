import { inject } from '@angular/core';
import { defer, EMPTY, Observable, of, switchMap } from 'rxjs';
import {
  InternalWriteAction,
  WRITE_ACCEPTED,
  WRITE_FAILED,
} from '../actions/internal-write-actions';
import { WriteResult } from '../actions/write-actions';
import { Address } from '../address/address';
import { isHttpFailure, toTraverseError } from '../errors/to-traverse-error';
import { CANCELLED, settleOutcome } from '../store/outcome';
import { TraversalStore } from '../store/traversal-store';
import { injectFollowMove, injectRelocation } from './moved-pages';
import { addsChild, QueuedWrite } from './queued-write';
import { failureOf, publicError, successOf } from './results';
import { CacheAfterWrite } from './update-cache';
import { WriteOutcome } from './write-outcome';
import { WriteQueue } from './write-queue';
import { ABORTED, Receipt } from './writers';

/** The two ways in which a write that was sent ends. Each emits the public action that says so. */
export interface FinishWrite {
  accepted(queued: QueuedWrite, receipt: Receipt): Observable<WriteResult>;
  failed(queued: QueuedWrite, thrown: unknown): Observable<WriteResult>;
}

export function injectFinishWrite(): FinishWrite {
  const store = inject(TraversalStore);
  const queue = inject(WriteQueue);
  const cache = inject(CacheAfterWrite);
  const relocation = injectRelocation();
  const followMove = injectFollowMove();

  /** Takes the write off the list of pending ones, and then lets `finish` see the state that results. */
  function record(
    queued: QueuedWrite,
    action: InternalWriteAction,
    finish: () => WriteResult,
  ): Observable<WriteResult> {
    return defer(() => (queued.isCancelled ? of(undefined) : store.dispatchAndWait(action))).pipe(
      switchMap(() => {
        queued.reader.unsubscribe();
        if (!queued.isCancelled) return of(finish());
        // The result belongs to the last user, but what the next one reads may have changed with it.
        cache.unknown(queued);
        queue.advance(queued);
        return EMPTY;
      }),
    );
  }

  function report(
    queued: QueuedWrite,
    result: WriteResult,
    outcome: WriteOutcome,
    then: () => void,
  ): WriteResult {
    settleOutcome(queued.request, outcome);
    store.after(result, then);
    return result;
  }

  /** The outcome waits for the page, so that `.` is the new address for whoever awaits it. */
  function moved(queued: QueuedWrite, to: Address, etag: string | undefined): WriteResult {
    const { write, request } = queued;
    const relocate = relocation(write, to);
    const outcome: WriteOutcome = { status: 'done', path: to.key, ...(etag && { etag }) };
    void followMove(write, to, relocate).then(() => settleOutcome(request, outcome));
    cache.moved(write, to);
    const result = successOf(write, to.key);
    store.after(result, () => queue.advanceAfterMove(queued, etag, relocate));
    return result;
  }

  return {
    accepted(queued, receipt) {
      const { write } = queued;
      const { address, context, etag } = receipt;
      store.checkSources?.();
      // The answer for another variant must not be stored in this one.
      const usable = write.variant === store.variant ? receipt : { address };
      const saved = cache.savedOf(write, usable);
      return record(
        queued,
        { type: WRITE_ACCEPTED, write, saved, isForeign: queued.isForeign },
        () => {
          if (!queued.isForeign)
            queue.accepted.next({ write, to: address?.key, refresh: queued.refresh });
          const mayMove =
            write.kind === 'move' || (saved && address && !cache.redirectsTo(write, address));
          if (mayMove && address) return moved(queued, address, etag);
          cache.accepted(queued, usable, saved);
          const isOwn = !addsChild(write) && write.kind !== 'call';
          const [path, query] = isOwn ? [write.path, write.query] : [address?.key];
          const outcome: WriteOutcome = {
            status: 'done',
            ...(path ? { path } : context !== undefined && { body: context }),
            ...(query && { query }),
            ...(etag && { etag }),
          };
          return report(queued, successOf(write, path), outcome, () =>
            etag && saved ? queue.advance(queued, etag) : queue.advanceAfterRefresh(queued),
          );
        },
      );
    },

    failed(queued, thrown) {
      const { write } = queued;
      const error = toTraverseError(thrown, write.path);
      const listed = publicError(write, error);
      return record(queued, { type: WRITE_FAILED, id: write.id, error: listed }, () => {
        // Only a write that had its turn can have changed anything.
        if (queued.endTask) cache.failed(queued, error);
        if (!isHttpFailure(thrown)) store.report(thrown);
        const outcome: WriteOutcome =
          thrown === ABORTED ? CANCELLED : { status: 'failed', error, changes: write.changes };
        return report(queued, failureOf(write, listed), outcome, () => queue.advance(queued));
      });
    },
  };
}
