import { DestroyRef, inject, Injectable, PendingTasks } from '@angular/core';
import { Observable, ReplaySubject } from 'rxjs';
import { PendingWrite } from '../actions/internal-write-actions';
import { Types } from '../actions/types';
import { WriteRequest } from '../actions/write-actions';
import { parseAddress } from '../address/parse';
import { Loader } from '../loading/loader';
import { Readers } from '../loading/readers';
import { Addresses } from '../mounts/addresses';
import { merge } from '../reducers/deep-merge';
import { Entry } from '../reducers/entry';
import { finalAddress, readEntry } from '../selectors/read-entry';
import { CANCELLED, settleOutcome } from '../store/outcome';
import { TraversalStore } from '../store/traversal-store';
import { checkWrite } from './check-write';
import { agreeOn } from './fields';
import { overtakes, QueuedWrite } from './queued-write';
import { Writers } from './writers';

/** Sends the writes to a path one after another, and gives each the ETag that it may rely on. */
@Injectable({ providedIn: 'root' })
export class WriteQueue {
  readonly #store = inject(TraversalStore);
  readonly #addresses = inject(Addresses);
  readonly #readers = inject(Readers);
  readonly #loader = inject(Loader);
  readonly #writers = inject(Writers);
  readonly #tasks = inject(PendingTasks);
  /** The writes that have no outcome yet. */
  readonly #open = new Set<QueuedWrite>();
  /** By path. The first of a line is under way. */
  readonly #lines = new Map<string, QueuedWrite[]>();
  #lastId = 0;

  constructor() {
    this.#store.actions.subscribe((action) => {
      if (action.type === Types.ResetTraverser) this.#cancelAll();
      for (const queued of this.#open) queued.isOvertaken ||= overtakes(action, queued.write);
    });
    this.#store.replacements.subscribe(() => this.#cancelAll());
    inject(DestroyRef).onDestroy(() => this.#cancelAll());
  }

  /** Throws if the write cannot be sent. */
  open(request: WriteRequest): QueuedWrite {
    const { cache, writes = [] } = this.#store.state;
    // Above the ids of a stored state that was put back.
    this.#lastId = writes.reduce((last, { id }) => Math.max(last, id), this.#lastId) + 1;
    const write = checkWrite(request, this.#lastId, this.#addresses);
    this.#writers.of(write.path);

    const address = parseAddress(write.path);
    const reader = this.#readers.add({ address });
    // Behind a redirect, the write relies on the ETag of the target.
    reader.add(this.#readers.add({ address: finalAddress(cache, address) }));
    const etag = request.type === Types.CreateResource ? undefined : request.payload.etag;
    const queued: QueuedWrite = { write, request, etag, reader, turn: new ReplaySubject(1) };
    this.#open.add(queued);
    reader.add(() => this.#open.delete(queued));
    return queued;
  }

  /** Puts a write in its line, and emits when it may be sent. */
  turnOf(queued: QueuedWrite): Observable<void> {
    const { path } = queued.write;
    const line = this.#lines.get(path) ?? [];
    // A refresh may have brought someone else's change, which the pending saves hide.
    const isBehindSave = line.some(
      ({ write, isCancelled }) => write.kind === 'save' && !isCancelled,
    );
    queued.etag ??= isBehindSave ? line.at(-1)?.etag : this.#entryOf(path)?.headers?.['etag'];
    this.#lines.set(path, line);
    if (line.push(queued) === 1) this.#start(queued);
    return queued.turn;
  }

  /** Starts the next write. Those that were based on the same version as this one move on to `etag`. */
  advance(queued: QueuedWrite, etag?: string, mayMove?: (write: PendingWrite) => boolean): void {
    const line = this.#lines.get(queued.write.path) as QueuedWrite[];
    line.shift();
    for (const next of etag && !queued.isCancelled ? line : []) {
      if (next.etag === queued.etag && (mayMove?.(next.write) ?? true)) next.etag = etag;
    }
    if (line.length) this.#start(line[0]);
    else this.#lines.delete(queued.write.path);
    queued.endTask?.();
  }

  /**
   * As `advance`, where the answer gave no ETag and the refresh must. The refresh may hold someone
   * else's change too, so a write gets its ETag only if its own fields are as this write left them.
   */
  advanceAfterRefresh(queued: QueuedWrite): void {
    const { write, base, etag } = queued;
    if (!etag || etag !== base?.headers?.['etag']) return this.advance(queued);
    const expected = write.kind === 'save' ? merge(base.context, write.changes) : base.context;
    const advance = (): void => {
      const found = this.#entryOf(write.path);
      this.advance(queued, found?.headers?.['etag'], ({ kind, changes }) =>
        agreeOn(kind === 'save' ? changes : undefined, expected, found?.context),
      );
    };
    const entry = this.#entryOf(write.path);
    if (!entry?.loading && !entry?.needsLoad) return advance();
    this.#loader
      .load(finalAddress(this.#store.state.cache, parseAddress(write.path)))
      .subscribe(advance);
  }

  #start(queued: QueuedWrite): void {
    if (!queued.isCancelled) {
      queued.base = this.#entryOf(queued.write.path);
      queued.isOvertaken = false;
      queued.endTask = this.#tasks.add();
      queued.turn.next();
    } else this.advance(queued);
    queued.turn.complete();
  }

  /** A write that was sent runs on, and its result is ignored. The others must not go out as the next user. */
  #cancelAll(): void {
    for (const queued of this.#open) {
      queued.isCancelled = true;
      queued.reader.unsubscribe();
      settleOutcome(queued.request, CANCELLED);
    }
  }

  #entryOf(path: string): Entry | undefined {
    return readEntry(this.#store.state.cache, parseAddress(path));
  }
}
