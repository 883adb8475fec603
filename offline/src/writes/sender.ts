import { DestroyRef, inject, Injectable } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  TraverseError,
  ɵCacheAccess as CacheAccess,
  ɵisResource as isResource,
  ɵReceipt as Receipt,
  ɵResets as Resets,
  ɵtoTraverseError as toTraverseError,
  ɵWriteAccess as WriteAccess,
} from 'ngrx-traverser';
import { Observable, take } from 'rxjs';
import { isUnreachable, Network } from '../browser/network';
import { ANONYMOUS, Owner } from '../browser/owner';
import { StaleKeys } from '../persistence/stale-keys';
import { StoredWrite } from '../storage/format';
import { Queue } from '../storage/write-store';
import { decideFirstSend, decideResend, Found, isStrong } from './decide';
import { injectRebase } from './rebase';
import { SharedQueue } from './shared-queue';
import { ShownWrites } from './shown-writes';

/** Why the queue stands still. */
export type Hold = 'network' | 'login' | 'storage';

/** Sends the queue's writes one by one. The caller holds the lock, so no other tab does. */
@Injectable({ providedIn: 'root' })
export class Sender {
  /** The writes of this tab that have not had to wait, so they go out as they would without a queue. */
  readonly prompt = new Set<string>();
  /** For a write of this tab, the end of the calls and uploads that came before it. */
  readonly blockers = new Map<string, Observable<unknown>>();
  readonly #queue = inject(SharedQueue);
  readonly #shown = inject(ShownWrites);
  readonly #access = inject(WriteAccess);
  readonly #cache = inject(CacheAccess);
  readonly #owner = inject(Owner);
  readonly #network = inject(Network);
  readonly #stale = inject(StaleKeys);
  readonly #resets = inject(Resets);
  readonly #life = inject(DestroyRef);
  readonly #rebase = injectRebase();

  /** Goes on until nothing waits, or something holds the queue. */
  async sendAll(): Promise<Hold | undefined> {
    while (!this.#life.destroyed) {
      const queue = await this.#queue.change();
      const next = queue.writes.find((stored) => !stored.error && this.#isOwn(stored));
      const waits = [...this.#shown.all.values()].some(
        ({ stored }) => !stored.error && this.#isOwn(stored),
      );
      if (!next) return waits && !queue.isStored ? 'storage' : undefined;
      const hold = isLoggedIn(next.owner, queue) ? await this.#send(next) : 'login';
      this.prompt.delete(next.id);
      if (!hold) continue;
      this.prompt.clear();
      return hold;
    }
    return undefined;
  }

  /** A Writer sends as the current user, and in the current variant. */
  #isOwn({ owner, write }: StoredWrite): boolean {
    return (
      !this.#life.destroyed &&
      owner === this.#owner.current() &&
      write.variant === this.#cache.variant
    );
  }

  async #send(stored: StoredWrite): Promise<Hold | undefined> {
    const { id, write, sends = 0 } = stored;
    const blocker = this.blockers.get(id);
    this.blockers.delete(id);
    // The loop comes back to it, and checks all anew.
    if (blocker) return void (await this.#first(blocker));

    const wasReset = this.#resets.watch();
    const hasWaited = !this.prompt.has(id) || !this.#network.isOnline || !this.#stale.isEmpty;
    // A read shows, with no risk, that the backend is there. Only a strong ETag makes a lost write safe.
    const needsLook = hasWaited || sends || stored.isBehind || !isStrong(stored.etag);
    const found = needsLook ? await this.#look(stored) : {};
    if (!this.#isOwn(stored) || wasReset()) return undefined;
    const hold = found.error && holdFor(found.error, stored);
    if (hold) return hold;

    const decision = sends
      ? decideResend(stored, found, this.#honoursKey(stored))
      : decideFirstSend(stored, found, hasWaited);
    if (decision.next === 'done') return this.#accept(stored, {});
    if (decision.next === 'fail') return this.#replace({ ...stored, error: decision.error });

    // Stored first, so that after a crash it is known to be perhaps carried out.
    const sent = { ...stored, sends: sends + 1, sentEtag: decision.etag };
    const marked = await this.#queue.change((queue) => replace(queue, sent));
    if (!marked.writes.some((each) => each.id === id)) return 'storage';
    if (!this.#isOwn(stored) || wasReset() || !isLoggedIn(stored.owner, marked))
      return this.#replace(stored);

    const options = {
      etag: decision.etag,
      isEtagRequired: !!stored.isEtagRequired && !!decision.etag,
      idempotencyKey: id,
    };
    // The cache may have a context that is not allowed in storage.
    const cached = hasWaited ? undefined : this.#shown.all.get(id)?.open.entry?.context;
    const current = decision.current ?? stored.base ?? cached;
    let receipt: Receipt;
    try {
      receipt = await this.#first(this.#access.send(write, current, options));
    } catch (thrown) {
      const error = this.#errorOf(thrown, stored);
      if (isUnreachable(error)) return 'network';
      const refusal = holdFor(error, stored);
      return (await this.#replace(refusal ? stored : { ...stored, error })) ?? refusal;
    }
    // A Writer of several requests stops at a reset, and then answers nothing, as for a success.
    const isStopped = wasReset() && !receipt.etag && receipt.context === undefined;
    return isStopped ? undefined : this.#accept(stored, receipt);
  }

  async #look(stored: StoredWrite): Promise<Found> {
    try {
      const { context, headers } = await this.#first(this.#access.read(stored.write));
      return { context, etag: headers?.['etag'] };
    } catch (thrown) {
      return { error: toTraverseError(thrown, stored.write.path) };
    }
  }

  async #accept(stored: StoredWrite, receipt: Receipt): Promise<Hold | undefined> {
    const { id, order, etag: basedOn } = stored;
    const ending = {
      id,
      order,
      basedOn,
      time: Date.now(),
      isAccepted: true,
      to: receipt.address?.key,
      etag: receipt.etag,
    };
    const context = isResource(receipt.context, stored.base) ? receipt.context : undefined;
    this.#shown.receipts.set(id, receipt);
    await this.#queue.change((queue) => {
      queue.endings.set(id, ending);
      queue.writes = queue.writes
        .filter((each) => each.id !== id)
        .map((each) => (each.error ? each : this.#rebase(each, stored, ending, context)));
    });
    return undefined;
  }

  async #replace(stored: StoredWrite): Promise<Hold | undefined> {
    const { writes } = await this.#queue.change((queue) => replace(queue, stored));
    return writes.some(({ id }) => id === stored.id) ? undefined : 'storage';
  }

  /** It never settles once the application has ended. The stored write then tells the next one what is open. */
  #first<T>(source: Observable<T>): Promise<T> {
    return new Promise((next, error) =>
      source.pipe(take(1), takeUntilDestroyed(this.#life)).subscribe({ next, error }),
    );
  }

  #honoursKey({ write }: StoredWrite): boolean {
    try {
      return this.#access.honoursKey(write);
    } catch {
      // This release of the application has no Writer for the path.
      return false;
    }
  }

  #errorOf(thrown: unknown, { write }: StoredWrite): TraverseError {
    if (typeof (thrown as { status?: unknown } | null)?.status !== 'number')
      this.#access.report(thrown);
    return toTraverseError(thrown, write.path);
  }
}

/** Tabs share their cookies, so a login in another tab may have made this one somebody else's. */
function isLoggedIn(owner: string, { users }: Queue): boolean {
  return !users || users.owner === owner || users.login === owner;
}

function holdFor(error: TraverseError, { owner }: StoredWrite): Hold | undefined {
  if (isUnreachable(error) || error.status === 429) return 'network';
  // Whoever logs in next is another user than the anonymous one, so that write is refused.
  return error.kind === 'unauthorized' && owner !== ANONYMOUS ? 'login' : undefined;
}

function replace(queue: Queue, stored: StoredWrite): void {
  queue.writes = queue.writes.map((each) =>
    each.id === stored.id ? { ...stored, order: each.order } : each,
  );
}
