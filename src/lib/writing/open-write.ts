import { Observable } from 'rxjs';
import { PendingWrite, WRITE_QUEUED, WRITE_WITHDRAWN } from '../actions/internal-write-actions';
import { WriteResult } from '../actions/write-actions';
import { addressOfWrite } from '../address/write-address';
import { TraverseError } from '../errors/traverse-error';
import { Entry } from '../reducers/entry';
import { readEntry } from '../selectors/read-entry';
import { TraversalStore } from '../store/traversal-store';
import { FinishWrite } from './finish-write';
import { PlainWrite, QueuedWrite } from './queued-write';
import { Receipt } from './writers';

/** The headers of versions that another tab's write has outdated. An entry keeps them until it has a new ETag. */
const outdatedElsewhere = /* @__PURE__ */ new WeakSet<object>();

/** A write as this tab shows it, while someone other than the write effect sends it. */
export class OpenWrite {
  readonly #store: TraversalStore;
  readonly #finish: FinishWrite;
  readonly #queued: QueuedWrite;
  /** Only the tab that asked emits the result, or an effect of the application would run in each. */
  readonly #isAskedHere: boolean;

  constructor(
    store: TraversalStore,
    finish: FinishWrite,
    queued: QueuedWrite,
    isAskedHere: boolean,
  ) {
    this.#store = store;
    this.#finish = finish;
    this.#queued = queued;
    this.#isAskedHere = isAskedHere;
  }

  get write(): PendingWrite {
    return this.#queued.write;
  }

  /** The ETag that the caller passed. */
  get requiredEtag(): string | undefined {
    return this.#queued.etag;
  }

  /** The entry of what is written, as it is now. */
  get entry(): Entry | undefined {
    return readEntry(this.#store.state.cache, addressOfWrite(this.write));
  }

  /** The entry is being refreshed after a write or a call, so its ETag is that of the version before. */
  get awaitsVersion(): boolean {
    const { isCleaned, isWritten, headers = {} } = this.entry ?? {};
    const isOwnSave = !!isWritten && !outdatedElsewhere.has(headers);
    // An ETag that the caller passed gives way only to the caller's own save.
    return !!isCleaned && (!this.requiredEtag || isOwnSave);
  }

  get isListed(): boolean {
    return !!this.#store.state.writes?.some(({ id }) => id === this.write.id);
  }

  /** Lists it, or lists it anew: as pending, or with an `error` as one that has failed earlier. */
  list(changes: Partial<PlainWrite> & { error?: TraverseError }): void {
    this.#queued.write = { ...this.write, ...changes };
    if (changes.error) this.#queued.reader.unsubscribe();
    this.#store.dispatch({ type: WRITE_QUEUED, write: this.write });
  }

  /** @param isForeign another tab has sent it, so what this one has of the resource may be older or newer */
  accept(receipt: Receipt, isForeign: boolean): void {
    const queued = Object.assign(this.#queued, { base: this.entry, isForeign });
    if (!this.#isAskedHere && queued.base?.headers) outdatedElsewhere.add(queued.base.headers);
    queued.isOvertaken ||= isForeign || !this.#isAskedHere;
    this.#end(this.#finish.accepted(queued, receipt));
  }

  fail(error: TraverseError): void {
    // It counts as sent, so that what it may have changed is loaded again.
    this.#queued.endTask = () => undefined;
    // With a status it is no fault of the application, and is not reported.
    this.#end(this.#finish.failed(this.#queued, { status: 0, ...error }));
  }

  withdraw(): void {
    this.#store.dispatch({ type: WRITE_WITHDRAWN, id: this.write.id });
  }

  #end(result: Observable<WriteResult>): void {
    result.subscribe((action) => this.#isAskedHere && this.#store.dispatch(action));
  }
}
