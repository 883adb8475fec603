import { DestroyRef, inject, Injectable } from '@angular/core';
import {
  TraverseError,
  ɵCacheAccess as CacheAccess,
  ɵisHttpFailure as isHttpFailure,
  ɵisResource as isResource,
  ɵReceipt as Receipt,
  ɵResets as Resets,
  ɵtoTraverseError as toTraverseError,
  ɵWriteAccess as WriteAccess,
} from 'ngrx-traverser';
import { Observable } from 'rxjs';
import { isUnreachable, Network } from '../browser/network';
import { ANONYMOUS, Owner } from '../browser/owner';
import { StaleKeys } from '../persistence/stale-keys';
import { StoredWrite } from '../storage/format';
import { Queue } from '../storage/write-store';
import { decideFirstSend, decideResend, Found, isStrong } from './decide';
import { endingOf } from './ending';
import { firstWhileAlive } from './first-while-alive';
import { WRITE_SETTINGS } from './options';
import { injectRebase, isSameResource } from './rebase';
import { ResourceReader } from './resource-reader';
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
  readonly #reader = inject(ResourceReader);
  readonly #hasLoginPerTab = inject(WRITE_SETTINGS).loginPerTab;
  readonly #resets = inject(Resets);
  readonly #life = inject(DestroyRef);
  readonly #rebase = injectRebase();

  /** Goes on until nothing waits, or something holds the queue. */
  async sendAll(): Promise<Hold | undefined> {
    while (!this.#life.destroyed) {
      const queue = await this.#queue.change();
      const next = queue.writes.find((stored) => !stored.error && this.#isOwn(stored));
      if (!next) return !queue.isStored && this.#showsWaiting() ? 'storage' : undefined;
      const hold = this.#isLoggedIn(next, queue) ? await this.#send(next) : 'login';
      this.prompt.delete(next.id);
      if (!hold) continue;
      this.prompt.clear();
      return hold;
    }
    return undefined;
  }

  #showsWaiting(): boolean {
    return [...this.#shown.all.values()].some(({ stored }) => !stored.error && this.#isOwn(stored));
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
    if (blocker) return void (await firstWhileAlive(blocker, this.#life));

    const wasReset = this.#resets.watch();
    const isInterrupted = (): boolean => !this.#isOwn(stored) || wasReset();
    const hasWaited =
      !this.prompt.has(id) ||
      !!stored.isOvertaken ||
      !this.#network.isOnline ||
      this.#stale.hasLastLoadFailed;
    // A read shows, with no risk, that the backend is there. Only a strong ETag makes a lost write safe.
    const needsLook = hasWaited || sends || stored.isBehind || !isStrong(stored.etag);
    const found = needsLook ? await this.#reader.readBefore(write) : {};
    if (isInterrupted()) return undefined;
    const hold =
      found.error &&
      (holdFor(found.error, stored) ?? (hasWaited && found.error.kind === 'server' && 'network'));
    if (hold) return hold;

    const decision = sends
      ? decideResend(stored, found, this.#honoursKey(stored))
      : decideFirstSend(stored, found, hasWaited);
    if (decision.next === 'done')
      return this.#accept({ ...stored, sentEtag: undefined }, {}, {}, { context: found.context });
    if (decision.next === 'fail') return this.#replace({ ...stored, error: decision.error });

    // Stored first, so that after a crash it is known to be perhaps carried out.
    const sent = { ...stored, sends: sends + 1, sentEtag: decision.etag };
    const marked = await this.#mark(stored, sent);
    if (!marked) return 'storage';
    if (isInterrupted() || !this.#isLoggedIn(stored, marked)) return this.#replace(stored);

    const cached = hasWaited ? undefined : this.#shown.all.get(id)?.open.entry?.context;
    const current = decision.current ?? cached;
    const options = {
      etag: decision.etag,
      isEtagRequired: !!stored.isEtagRequired && !!decision.etag,
      idempotencyKey: id,
    };
    let receipt: Receipt;
    try {
      receipt = await firstWhileAlive(this.#access.send(write, current, options), this.#life);
    } catch (thrown) {
      const error = this.#errorOf(thrown, stored);
      if (isUnreachable(error)) return 'network';
      const refusal = holdFor(error, stored);
      return (await this.#replace(refusal ? stored : { ...stored, error })) ?? refusal;
    }
    // A Writer of several requests stops at a reset, and then answers nothing, as for a success.
    if (wasReset() && !receipt.etag && !receipt.address && receipt.context === undefined)
      return undefined;

    const before = found.context === undefined ? { context: current } : found;
    let after: Found = {
      context: isResource(receipt.context, before.context) ? receipt.context : undefined,
      etag: receipt.etag,
    };
    // The next write will be checked by its fields, which the backend may have reshaped.
    const isFollowed = marked.writes.some(
      (each) => each.id !== id && !each.error && isSameResource(each, stored),
    );
    const isUnknown =
      after.context === undefined && !isStrong(decision.etag) && /save|move/.test(write.kind);
    if (isFollowed && isUnknown && !isInterrupted()) {
      const read = await this.#reader.read({ ...write, path: receipt.address?.path ?? write.path });
      if (!read.error && !isInterrupted()) after = read;
    }
    return this.#accept(sent, receipt, before, after);
  }

  /** Gives the queue, unless storage has failed or, where there are no locks, another tab was quicker. */
  async #mark(stored: StoredWrite, sent: StoredWrite): Promise<Queue | undefined> {
    let isMarked = false;
    const marked = await this.#queue.change((queue) => {
      isMarked = queue.writes.some(
        ({ id, sends, error }) => id === stored.id && sends === stored.sends && !error,
      );
      if (isMarked) replace(queue, sent);
    });
    return isMarked ? marked : undefined;
  }

  async #accept(
    stored: StoredWrite,
    receipt: Receipt,
    before: Found,
    after: Found,
  ): Promise<Hold | undefined> {
    const { id, order } = stored;
    const ending = endingOf(stored, receipt.address?.key, before, after);
    this.#shown.receipts.set(id, receipt);
    const { isStored } = await this.#queue.change((queue) => {
      queue.endings.set(id, ending);
      queue.writes = queue.writes
        .filter((each) => each.id !== id)
        .map((each) => (each.error ? each : this.#rebase(each, stored, ending)));
    });
    // Storage still has it, so the loop would come straight back to it.
    return isStored || order === undefined ? undefined : 'storage';
  }

  /** Tabs share their cookies, so a login in another tab may have made this one somebody else's. */
  #isLoggedIn({ owner }: StoredWrite, { users }: Queue): boolean {
    return this.#hasLoginPerTab || !users || users.owner === owner || users.login === owner;
  }

  async #replace(stored: StoredWrite): Promise<Hold | undefined> {
    const { writes } = await this.#queue.change((queue) => replace(queue, stored));
    return writes.some(({ id }) => id === stored.id) ? undefined : 'storage';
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
    if (!isHttpFailure(thrown)) this.#access.report(thrown);
    return toTraverseError(thrown, write.path);
  }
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
