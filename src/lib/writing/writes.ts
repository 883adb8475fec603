import { DestroyRef, inject, Injectable } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ActionReducer, ReducerManager, ScannedActionsSubject } from '@ngrx/store';
import { InternalAction } from '../actions/internal-actions';
import { PendingWrite, WRITE_QUEUED, WRITES_DISMISSED } from '../actions/internal-write-actions';
import { Types } from '../actions/types';
import { WriteRequest } from '../actions/write-actions';
import { Address } from '../address/address';
import { parseAddress } from '../address/parse';
import { CANCELLED, Outcomes } from '../store/outcome';
import { failure } from '../errors/failure';
import { State, TraverserStateFeatures } from '../reducers/state';
import { Addresses } from '../mounts/addresses';
import { Readers } from '../loading/readers';
import { AnyAction, TraversalStore } from '../store/traversal-store';
import { bringsNews, Job } from './queued-write';
import { jsonCopy } from './json-copy';
import { shownKey } from './layers';
import { WriteQueue } from './write-queue';
import { reducingWrites } from './writes-reducer';
import { Writers } from './writers';

/** Checks each write, lists it in the state, and queues it. */
@Injectable({ providedIn: 'root' })
export class Writes {
  private readonly store = inject(TraversalStore);
  private readonly reducers = inject(ReducerManager);
  private readonly addresses = inject(Addresses);
  private readonly readers = inject(Readers);
  private readonly writers = inject(Writers);
  private readonly queue = inject(WriteQueue);
  private readonly outcomes = inject(Outcomes);
  private readonly open = new Set<Job>();
  private reducer?: ActionReducer<State>;
  private lastId = 0;

  constructor() {
    this.extendReducer();
    inject(ScannedActionsSubject)
      .pipe(takeUntilDestroyed())
      .subscribe((action) => this.store.attempt(() => this.observe(action as AnyAction)));
    inject(DestroyRef).onDestroy(() => this.cancelAll());
  }

  /** Throws if the write cannot be sent. */
  start(request: WriteRequest): void {
    const write = this.check(request);
    this.writers.of(write.path);
    this.extendReducer();

    const etag = request.type === Types.CreateResource ? undefined : request.payload.etag;
    const job: Job = { write, request, etag, reader: this.readers.add(parseAddress(write.path)) };
    // Behind a redirect, it is the target whose ETag the write relies on.
    job.reader.add(this.readers.add(parseAddress(shownKey(this.store.state.cache, write.path))));
    this.open.add(job);
    job.reader.add(() => this.open.delete(job));
    this.store.dispatch({ type: WRITE_QUEUED, write }, () => this.queue.add(job));
  }

  private check({ type, payload }: WriteRequest): PendingWrite {
    const id = ++this.lastId;
    if (type === Types.CreateResource) {
      const { path } = this.addressOf(payload?.parent);
      return { id, kind: 'create', path, changes: jsonCopy(payload.body) };
    }
    const { path } = this.addressOf(payload?.path);
    return type === Types.SaveResource
      ? { id, kind: 'save', path, changes: jsonCopy(payload.changes) }
      : { id, kind: 'delete', path };
  }

  /** A Writer gets no query, and without it `/items?id=3` would delete all of `/items`. */
  private addressOf(text: string): Address {
    const address = this.addresses.parse(text);
    const fault =
      address.error?.message ??
      (text.trim() ? address.query && `"${text}" has a query.` : 'The address is empty.');
    if (!fault) return address;
    const error = failure(301, `${fault} A write needs the path of a resource, such as ".".`);
    throw Object.assign(error, { kind: 'bad-address' });
  }

  private observe(action: AnyAction): void {
    if (action.type === Types.ResetTraverser) return this.cancelAll();
    if (action.type === Types.DismissFailedWrites) {
      const { path } = this.addresses.require(action.payload.path);
      return this.store.dispatch({ type: WRITES_DISMISSED, path, id: action.payload.id });
    }
    for (const job of this.open)
      job.isOvertaken ||= bringsNews(action as InternalAction, job.write);
  }

  /** What has been sent runs on unheard. What has not must not go out in the next user's name. */
  private cancelAll(): void {
    for (const job of this.open) {
      job.isCancelled = true;
      job.reader.unsubscribe();
      this.outcomes.settle(job.request, CANCELLED);
    }
  }

  /** Asked before each write too, since `StoreModule.forFeature` may put the plain reducer back. */
  private extendReducer(): void {
    const current = this.reducers.currentReducers[TraverserStateFeatures.Traversal];
    if (current === this.reducer) return;
    this.reducer = reducingWrites(current);
    this.reducers.addReducer(TraverserStateFeatures.Traversal, this.reducer);
  }
}
