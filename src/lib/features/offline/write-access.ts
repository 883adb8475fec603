import { inject, Injectable } from '@angular/core';
import { ofType } from '@ngrx/effects';
import { defer, filter, map, merge, Observable, startWith, take } from 'rxjs';
import { Types } from '../../actions/types';
import { PendingWrite, WRITES_DISMISSED } from '../../actions/internal-write-actions';
import { cutPrefix, DEFAULT_VIEW } from '../../address/address';
import { Pattern } from '../../address/pattern';
import { addressOfWrite } from '../../address/write-address';
import { firstValue, observe } from '../../async/later';
import { Answer } from '../../mounts/answer';
import { Mounts } from '../../mounts/mounts';
import { Resolver } from '../../mounts/resolver';
import { TraversalStore } from '../../store/traversal-store';
import { injectFinishWrite } from '../../writing/finish-write';
import { injectRelocation } from '../../writing/moved-pages';
import { OpenWrite } from '../../writing/open-write';
import { PlainWrite } from '../../writing/queued-write';
import { AcceptedWrite, WriteQueue } from '../../writing/write-queue';
import { Receipt, Sending, Writers } from '../../writing/writers';

/** All that `ngrx-traverser/offline` knows of writes, so that it knows nothing of the state. */
@Injectable({ providedIn: 'root' })
export class WriteAccess {
  readonly #store = inject(TraversalStore);
  readonly #queue = inject(WriteQueue);
  readonly #writers = inject(Writers);
  readonly #mounts = inject(Mounts);
  readonly #finish = injectFinishWrite();

  /** Tells where the keys of a resource that has moved have gone. */
  readonly relocation = injectRelocation();
  readonly accepted: Observable<AcceptedWrite> = this.#queue.accepted;
  readonly dismissals: Observable<unknown> = this.#store.actions.pipe(ofType(WRITES_DISMISSED));
  /** Emits when every open write has been cancelled, and is about to leave the list. */
  readonly cancellations: Observable<unknown> = merge(
    this.#store.actions.pipe(ofType(Types.ResetTraverser)),
    this.#store.replacements,
  );

  /** Offers each save, create, move and delete to `take`. If that gives true, it must list, send and end it. */
  handOver(take: (write: OpenWrite) => boolean): void {
    this.#queue.outbox = {
      take: (queued) =>
        queued.write.kind !== 'call' &&
        queued.write.kind !== 'upload' &&
        take(new OpenWrite(this.#store, this.#finish, queued, true)),
      before: (write) => this.#until(() => !this.#ahead(write, true)),
    };
  }

  /** Emits once the calls and uploads that came before a write have ended. It is undefined if there are none. */
  afterCalls(write: PendingWrite): Observable<unknown> | undefined {
    return this.#ahead(write, false) ? this.#until(() => !this.#ahead(write, false)) : undefined;
  }

  adopt(write: PlainWrite, refresh?: readonly Pattern[]): OpenWrite {
    return new OpenWrite(this.#store, this.#finish, this.#queue.adopt(write, refresh), false);
  }

  isListed(storedAs: string): boolean {
    return !!this.#store.state.writes?.some((write) => write.storedAs === storedAs);
  }

  honoursKey({ path }: PlainWrite): boolean {
    return !!this.#writers.of(path).readsIdempotencyKey;
  }

  send(
    write: PlainWrite,
    current: unknown,
    options: Pick<Sending, 'etag' | 'isEtagRequired' | 'idempotencyKey'>,
  ): Observable<Receipt> {
    const base = { key: write.path, context: current };
    return defer(() =>
      this.#writers.send({ ...options, write: { ...write, id: 0 }, base, attachment: {} }),
    );
  }

  /** Asks the backend for what a write is to, past every cache and every hook. */
  read(write: PlainWrite): Observable<Answer> {
    return defer(() => {
      const { path, query } = addressOfWrite(write);
      const resolver = this.#mounts.provided(path, Resolver);
      const given: unknown = resolver?.resolve(this.#mounts.pathWithin(path), DEFAULT_VIEW, query, {
        reload: true,
      });
      return observe(firstValue(given));
    }).pipe(map((given) => (given instanceof Answer ? given : new Answer(given))));
  }

  report(error: unknown): void {
    this.#store.report(error);
  }

  /** Whether an earlier write to the same resource is pending, in the outbox or outside it. */
  #ahead(write: PendingWrite, isStored: boolean): boolean {
    const { path } = this.#queue.resourceOf(write);
    return !!this.#store.state.writes?.some((other) => {
      if (other.id >= write.id || 'error' in other || !!other.storedAs !== isStored) return false;
      if (other.variant !== write.variant) return false;
      return other.kind === 'move'
        ? !!cutPrefix(path, other.path)
        : this.#queue.resourceOf(other).path === path;
    });
  }

  #until(holds: () => boolean): Observable<unknown> {
    return this.#store.actions.pipe(startWith(null), filter(holds), take(1));
  }
}
