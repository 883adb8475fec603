import { DestroyRef, inject, Injectable, PendingTasks } from '@angular/core';
import { Observable, ReplaySubject, Subject } from 'rxjs';
import { PendingWrite, WRITE_QUEUED } from '../actions/internal-write-actions';
import { Types } from '../actions/types';
import { WriteOptions, WriteRequest } from '../actions/write-actions';
import { Address } from '../address/address';
import { Pattern } from '../address/pattern';
import { addressOfWrite, idQuery, ownerOf, Written } from '../address/write-address';
import { Loader } from '../loading/loader';
import { Readers } from '../loading/readers';
import { Addresses } from '../mounts/addresses';
import { Mounts } from '../mounts/mounts';
import { Entry } from '../reducers/entry';
import { finalAddress, readEntry } from '../selectors/read-entry';
import { CANCELLED, settleOutcome } from '../store/outcome';
import { TraversalStore } from '../store/traversal-store';
import { Attachment, takeAttachment } from './attachment';
import { areConnected } from './destination';
import { checkRefresh, injectCheckWrite } from './check-write';
import { agreeOn, applyChanges, outlineOf } from './fields';
import { Relocate } from './moved-pages';
import { overtakes, PlainWrite, QueuedWrite } from './queued-write';

/** What other tabs need to know of a write. `to` is the key of what was added or moved. */
export interface AcceptedWrite {
  readonly write: PlainWrite;
  readonly to?: string;
  readonly refresh: readonly Pattern[];
}

/** Takes writes off the queue's hands, to store and send them itself. */
interface Outbox {
  take(queued: QueuedWrite): boolean;
  /** Emits once the writes that it has taken allow this one to join its line. */
  before(write: PendingWrite): Observable<unknown>;
}

const TAKES_ETAG: readonly PendingWrite['kind'][] = ['save', 'delete', 'move'];

/** Sends the writes to a resource one after another, and gives each the ETag that it may rely on. */
@Injectable({ providedIn: 'root' })
export class WriteQueue {
  /** Emits each write of this tab that the backend has accepted. */
  readonly accepted = new Subject<AcceptedWrite>();
  /** Set by `withOfflineWrites`. */
  declare outbox?: Outbox;

  readonly #store = inject(TraversalStore);
  readonly #checkWrite = injectCheckWrite();
  readonly #addresses = inject(Addresses);
  readonly #mounts = inject(Mounts);
  readonly #readers = inject(Readers);
  readonly #loader = inject(Loader);
  readonly #tasks = inject(PendingTasks);
  /** The writes that have no outcome yet. */
  readonly #open = new Set<QueuedWrite>();
  /** By `lineOf`. Only the first of a line can be under way. */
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
    const attachment = takeAttachment(request);
    const { variant } = this.#store;
    const write = {
      ...this.#checkWrite(request, this.#nextId(), attachment),
      ...(variant && { variant }),
    };
    const refresh = checkRefresh(this.#addresses, request);

    return this.#track(write, request, attachment, refresh);
  }

  /** Opens a write that was asked for in another tab, or before a reload. It joins no line. */
  adopt(write: PlainWrite, refresh: readonly Pattern[] = []): QueuedWrite {
    return this.#track({ ...write, id: this.#nextId() }, undefined, {}, refresh);
  }

  /** Above the ids of a stored state that was put back. */
  #nextId(): number {
    const { writes = [] } = this.#store.state;
    return (this.#lastId = writes.reduce((last, { id }) => Math.max(last, id), this.#lastId) + 1);
  }

  #track(
    write: PendingWrite,
    request: WriteRequest | undefined,
    attachment: Attachment,
    refresh: readonly Pattern[],
  ): QueuedWrite {
    const { cache } = this.#store.state;
    const address = this.#addressOf(write);
    const reader = this.#readers.add({ address });
    // Behind a redirect, the write relies on the ETag of the target.
    reader.add(this.#readers.add({ address: finalAddress(cache, address) }));
    const etag = TAKES_ETAG.includes(write.kind)
      ? (request?.payload as WriteOptions | undefined)?.etag
      : undefined;
    const turn = new ReplaySubject<void>(1);
    const queued: QueuedWrite = {
      write,
      request: request ?? {},
      attachment,
      refresh,
      etag,
      isEtagRequired: !!etag,
      reader,
      turn,
    };
    this.#open.add(queued);
    reader.add(() => this.#open.delete(queued));
    return queued;
  }

  /** Puts a write in its line, and emits when it may be sent. */
  turnOf(queued: QueuedWrite): Observable<void> {
    const { key } = this.#addressOf(queued.write);
    const line = this.#lines.get(this.#lineOf(queued.write)) ?? [];
    const ahead = line.filter(
      ({ write }) => this.#addressOf(write).key === key && write.variant === queued.write.variant,
    );
    // A refresh may have brought someone else's change, which the pending saves hide.
    const isBehindSave = ahead.some(
      ({ write, isCancelled }) => write.kind === 'save' && !isCancelled,
    );
    queued.etag ??= isBehindSave
      ? ahead.at(-1)?.etag
      : this.#entryOf(queued.write)?.headers?.['etag'];
    this.#join(queued);
    return queued.turn;
  }

  /** As `advance`, after a write that moved its resource. The writes that wait go to the new address. */
  advanceAfterMove(queued: QueuedWrite, etag: string | undefined, relocate: Relocate): void {
    const waiting = [...this.#lines.values()].flat().filter((each) => !isSent(each));
    for (const next of waiting) {
      if (next.isCancelled) continue;
      next.refresh = next.refresh.map((each) => ({
        ...each,
        key: relocate(each.key)?.key ?? each.key,
      }));
      const { parent, query: ids } = next.write;
      const newParent = parent && relocate(addressOfWrite({ path: parent, query: ids }).key);
      if (newParent) next.write = { ...next.write, parent: newParent.path };
      const address = relocate(addressOfWrite(next.write).key);
      if (!address) continue;
      const line = this.#lines.get(this.#lineOf(next.write)) as QueuedWrite[];
      line.splice(line.indexOf(next), 1);
      if (etag && line[0] === queued && next.etag === queued.etag) next.etag = etag;
      const { path, query } = address;
      next.write = { ...next.write, path, query: query || undefined };
      next.reader.add(this.#readers.add({ address: this.#addressOf(next.write) }));
      this.#store.dispatch({ type: WRITE_QUEUED, write: next.write }, () => this.#join(next));
    }
    this.advance(queued);
  }

  /** Starts the next write. Those that were based on the same version as this one move on to `etag`. */
  advance(queued: QueuedWrite, etag?: string, mayMove?: (write: PendingWrite) => boolean): void {
    const line = this.#lines.get(this.#lineOf(queued.write)) ?? [];
    const place = line.indexOf(queued);
    if (place >= 0) line.splice(place, 1);
    // An upload that was aborted before its turn only leaves the line.
    if (place !== 0) return;
    for (const next of etag && !queued.isCancelled ? line : []) {
      if (next.etag === queued.etag && (mayMove?.(next.write) ?? true)) next.etag = etag;
    }
    // Other lines may have waited for this write too.
    for (const [name, [first]] of this.#lines) {
      if (!first) this.#lines.delete(name);
      else if (!isSent(first)) this.#start(first);
    }
    queued.endTask?.();
  }

  /**
   * As `advance`, where the answer gave no ETag and the refresh must. The refresh may hold someone
   * else's change too, so a write gets its ETag only if its own fields are as this write left them.
   */
  advanceAfterRefresh(queued: QueuedWrite): void {
    const { write, base, etag } = queued;
    if (!etag || etag !== base?.headers?.['etag']) return this.advance(queued);
    const expected = write.kind === 'save' ? applyChanges(base.context, write) : base.context;
    const advance = (): void => {
      const found = this.#entryOf(write);
      this.advance(queued, found?.headers?.['etag'], (next) =>
        agreeOn(next.kind === 'save' ? outlineOf(next) : undefined, expected, found?.context),
      );
    };
    const entry = this.#entryOf(write);
    if (!entry?.loading && !entry?.needsLoad) return advance();
    this.#loader
      .load(finalAddress(this.#store.state.cache, this.#addressOf(write)))
      .subscribe(advance);
  }

  #join(queued: QueuedWrite): void {
    const line = this.#lines.get(this.#lineOf(queued.write)) ?? [];
    this.#lines.set(this.#lineOf(queued.write), line);
    if (line.push(queued) === 1) this.#start(queued);
  }

  /** Starts the first of a line. It waits on while a write that a move connects it with is under way. */
  #start(queued: QueuedWrite): void {
    if (!queued.isCancelled) {
      for (const [first] of this.#lines.values())
        if (first && isSent(first) && areConnected(first.write, queued.write)) return;
      queued.base = this.#entryOf(queued.write);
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

  #entryOf(write: PendingWrite): Entry | undefined {
    return readEntry(this.#store.state.cache, this.#addressOf(write));
  }

  #addressOf(write: PendingWrite): Address {
    return addressOfWrite(this.resourceOf(write));
  }

  /** The other queries of a path may be the same resource, so their writes keep their order too. */
  #lineOf(write: PendingWrite): string {
    const { path, query } = this.resourceOf(write);
    return `${path}?${idQuery(query, write.idParams)}`;
  }

  /**
   * A call to a service is a write to the resource that has it. The root's services are exempt: a
   * write to the root may itself be waiting for `/@login-renew`.
   */
  resourceOf(write: PendingWrite): Written {
    const path = write.kind === 'call' ? ownerOf(write.path) : write.path;
    if (path === write.path || this.#mounts.pathWithin(path) === '/') return write;
    return { path, query: idQuery(write.query, write.idParams) };
  }
}

function isSent({ endTask }: QueuedWrite): boolean {
  return !!endTask;
}
