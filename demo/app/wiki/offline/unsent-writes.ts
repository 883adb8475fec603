import { computed, inject, Injectable } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { Store } from '@ngrx/store';
import {
  type FailedWrite,
  type PendingWrite,
  TraverserActions,
  TraverserSelectors,
  type WriteOutcome,
} from 'ngrx-traverser';
import { injectOutbox } from 'ngrx-traverser/offline';
import { filter, firstValueFrom, race } from 'rxjs';
import { isWikiPath } from '../../../model/wiki';

/** The wiki's writes that the server has not accepted, from any tab and any earlier visit. */
@Injectable({ providedIn: 'root' })
export class UnsentWrites {
  private readonly store = inject(Store);
  private readonly outbox = injectOutbox();
  private readonly holds = toObservable(this.outbox.heldBy).pipe(
    // A new subscriber first gets the last value, which may be out of date.
    filter(() => !!this.outbox.heldBy()),
  );
  private readonly allPending = this.store.selectSignal(TraverserSelectors.getPendingWrites());
  private readonly allFailed = this.store.selectSignal(TraverserSelectors.getFailedWrites());

  readonly pending = computed(() => this.allPending().filter(isStoredByWiki));
  readonly failed = computed(() => this.allFailed().filter(isStoredByWiki));

  /** Gives a write's outcome, or undefined as soon as it is safely stored and has to wait. */
  async outcomeOf(write: Promise<WriteOutcome>): Promise<WriteOutcome | undefined> {
    if (!(await this.outbox.whenStored())) return write;
    const first = await firstValueFrom(race(write, this.holds));
    // A login or a logout cancels the call, but the stored write stays with its user.
    return typeof first === 'object' && first.status !== 'cancelled' ? first : undefined;
  }

  /** The newest failure of a kind of write to a path. */
  lastFailure(kind: PendingWrite['kind'], path: string): FailedWrite | undefined {
    return this.allFailed()
      .filter((write) => write.kind === kind && write.path === path)
      .at(-1);
  }

  /** By its id, since the path's other failures may hold text that is nowhere else. */
  dismiss(write: FailedWrite | undefined): void {
    if (!write) return;
    const { path, id } = write;
    this.store.dispatch(new TraverserActions.DismissFailedWrites({ path, id }));
  }
}

function isStoredByWiki({ kind, path }: PendingWrite): boolean {
  return kind !== 'upload' && isWikiPath(path);
}
