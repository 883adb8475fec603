import { inject, Injectable, PendingTasks } from '@angular/core';
import { WRITE_FAILED } from '../actions/internal-write-actions';
import { WriteResult } from '../actions/write-actions';
import { parseAddress } from '../address/parse';
import { Outcomes } from '../store/outcome';
import { WriteOutcome } from '../effects/write-effect';
import { isHttpFailure, toTraverseError } from '../errors/to-traverse-error';
import { merge } from '../reducers/deep-merge';
import { Loader } from '../loading/loader';
import { TraversalStore } from '../store/traversal-store';
import { Aftermath } from './update-cache';
import { agreeOn } from './fields';
import { Job } from './queued-write';
import { shownKey } from './layers';
import { failureOf, successOf } from './results';
import { Receipt, Writers } from './writers';

/** Sends the writes to a path one after another, and hands each the ETag that it may rely on. */
@Injectable({ providedIn: 'root' })
export class WriteQueue {
  private readonly store = inject(TraversalStore);
  private readonly loader = inject(Loader);
  private readonly writers = inject(Writers);
  private readonly aftermath = inject(Aftermath);
  private readonly outcomes = inject(Outcomes);
  private readonly tasks = inject(PendingTasks);
  /** By path. The first of a line is under way. */
  private readonly lines = new Map<string, Job[]>();

  add(job: Job): void {
    const { path } = job.write;
    const line = this.lines.get(path) ?? [];
    // A refresh may have brought someone else's change, unseen under the saves that are ahead.
    const isBehindSave = line.some(
      ({ write, isCancelled }) => write.kind === 'save' && !isCancelled,
    );
    job.etag ??= isBehindSave ? line.at(-1)?.etag : this.etagOf(path);
    this.lines.set(path, line);
    if (line.push(job) === 1) this.send(job);
  }

  private send(job: Job): void {
    if (job.isCancelled) return this.store.dispatch([], () => this.advance(job));
    job.base = this.store.entry(this.keyOf(job.write.path));
    job.isOvertaken = false;
    const endTask = this.tasks.add();
    const settle = (work: () => void): void =>
      this.store.dispatch([], () => {
        job.reader.unsubscribe();
        if (job.isCancelled) this.ignore(job);
        else work();
        this.store.dispatch([], endTask);
      });
    this.writers.send(job.write, job.base?.context, job.etag).subscribe({
      next: (receipt) => settle(() => this.accept(job, receipt)),
      error: (thrown: unknown) => settle(() => this.fail(job, thrown)),
    });
  }

  private accept(job: Job, receipt: Receipt): void {
    const { path, etag } = receipt;
    const outcome: WriteOutcome = { status: 'done', ...(path && { path }), ...(etag && { etag }) };
    this.aftermath.accepted(job, receipt);
    this.finish(job, successOf(job.write, path), outcome, () => {
      if (etag && job.write.kind === 'save') this.advance(job, etag);
      else this.catchUp(job);
    });
  }

  private fail(job: Job, thrown: unknown): void {
    const { write } = job;
    const error = toTraverseError(thrown, write.path);
    const outcome: WriteOutcome = { status: 'failed', error, changes: write.changes };
    this.store.dispatch({ type: WRITE_FAILED, id: write.id, error });
    this.aftermath.failed(write, error);
    this.finish(job, failureOf(write, error), outcome, () => this.advance(job));
    if (!isHttpFailure(thrown)) this.store.attempt(() => this.store.report(thrown));
  }

  /** The result belongs to the last user, but what the next one reads may have changed with it. */
  private ignore(job: Job): void {
    this.aftermath.unknown(job.write);
    this.advance(job);
  }

  private finish(job: Job, result: WriteResult, outcome: WriteOutcome, then: () => void): void {
    this.store.dispatch(result, () => {
      this.outcomes.settle(job.request, outcome);
      then();
    });
  }

  /**
   * The answer gave no ETag, so the refresh must. That may hold someone else's change too: a write
   * gets the new ETag only if its own fields are as this job left them.
   */
  private catchUp(job: Job): void {
    const { write, base, etag } = job;
    if (!etag || etag !== base?.headers?.['etag']) return this.advance(job);
    const expected = write.kind === 'save' ? merge(base.context, write.changes) : base.context;
    const advance = (): void => {
      const found = this.store.entry(this.keyOf(write.path))?.context;
      this.advance(job, this.etagOf(write.path), ({ kind, changes }) =>
        agreeOn(kind === 'save' ? changes : undefined, expected, found),
      );
    };
    const key = this.keyOf(write.path);
    if (this.loader.isLoading(key)) {
      this.loader
        .load(parseAddress(key))
        .subscribe({ complete: () => this.store.dispatch([], advance) });
    } else {
      // A Resolver that answered at once has left its answer in the store's queue.
      this.store.dispatch([], advance);
    }
  }

  /** Sends the next write. Those that were based on the same version as `job` move on to `etag`. */
  private advance(job: Job, etag?: string, mayMove?: (write: Job['write']) => boolean): void {
    const line = this.lines.get(job.write.path) as Job[];
    line.shift();
    for (const next of etag && !job.isCancelled ? line : []) {
      if (next.etag === job.etag && (mayMove?.(next.write) ?? true)) next.etag = etag;
    }
    if (line.length) this.send(line[0]);
    else this.lines.delete(job.write.path);
  }

  private etagOf(path: string): string | undefined {
    return this.store.entry(this.keyOf(path))?.headers?.['etag'];
  }

  private keyOf(path: string): string {
    return shownKey(this.store.state.cache, path);
  }
}
