import { inject, Injectable, signal } from '@angular/core';
import {
  ɵCacheAccess as CacheAccess,
  ɵOpenWrite as OpenWrite,
  ɵWriteAccess as WriteAccess,
} from 'ngrx-traverser';
import { filter, merge, Subscription, take } from 'rxjs';
import { Network } from '../browser/network';
import { Owner } from '../browser/owner';
import { Tabs } from '../browser/tabs';
import { hasCredential } from '../storage/credentials';
import { uncertain } from './decide';
import type { Outbox } from './inject-outbox';
import { injectNewWrite } from './new-write';
import { WRITE_SETTINGS } from './options';
import { Hold, Sender } from './sender';
import { SharedQueue } from './shared-queue';
import { ShownWrites } from './shown-writes';

/** Puts each write in the queue, and has the queue sent whenever that may work. */
@Injectable({ providedIn: 'root' })
export class OfflineWrites implements Outbox {
  readonly #access = inject(WriteAccess);
  readonly #queue = inject(SharedQueue);
  readonly #shown = inject(ShownWrites);
  readonly #sender = inject(Sender);
  readonly #owner = inject(Owner);
  readonly #tabs = inject(Tabs);
  readonly #network = inject(Network);
  readonly #newWrite = injectNewWrite();
  readonly #hold = signal<Hold | undefined>(undefined);
  readonly heldBy = this.#hold.asReadonly();
  /** How many writes wait in memory for the first user to be known. */
  #ownerless = 0;
  #failures = 0;
  #waiting = Subscription.EMPTY;
  #isSending = false;
  #mustSendAgain = false;

  constructor() {
    const { when } = inject(WRITE_SETTINGS);
    this.#access.handOver((open) => {
      if (hasCredential(open.write) || !when(open.write.path)) return false;
      this.#add(open);
      return true;
    });
    this.#access.dismissals.subscribe(() => this.#dismiss());
    this.#access.cancellations.subscribe(() => {
      this.#shown.all.clear();
      this.#hold.set(undefined);
      this.send();
    });
    merge(this.#owner.changes, inject(CacheAccess).variantChanges).subscribe(() => this.send());
    this.#tabs.messages.pipe(filter(({ type }) => type === 'outbox')).subscribe(async () => {
      const { writes } = await this.#queue.change();
      // This tab takes over if the other closes. While it is held, its own timer sees to that.
      if (this.#waiting.closed || writes.every(({ error }) => error)) this.#sendAll();
    });
    this.send();
  }

  send(): void {
    // Not under the lock, which another tab may hold for long.
    void this.#queue.change().then(({ writes, isStored }) => {
      if (!isStored || this.#hold() || writes.some(({ error }) => !error)) this.#sendAll();
    });
  }

  async whenStored(): Promise<boolean> {
    // The store may have queued the write's action.
    await Promise.resolve();
    await this.#queue.change();
    return !this.#queue.hasUnstored && !this.#ownerless;
  }

  async hasUnsent(): Promise<boolean> {
    await this.whenStored();
    return this.#shown.all.size > 0;
  }

  async giveUp(): Promise<void> {
    const owner = this.#owner.current();
    await this.#tabs.exclusively(() =>
      this.#queue.change((queue) => {
        queue.writes = queue.writes.map((stored) => {
          if (stored.error || stored.owner !== owner) return stored;
          const error = {
            kind: 'aborted',
            path: stored.write.path,
            message: 'The write was given up before it was sent.',
          };
          return { ...stored, error: stored.sends ? uncertain(stored) : error };
        });
      }),
    );
    this.send();
  }

  #add(open: OpenWrite): void {
    this.#owner.current();
    const owner = this.#owner.last;
    const blocker = this.#access.afterCalls(open.write);
    const { shown, addTo } = this.#newWrite(open, owner ?? '', !!blocker);
    const { id } = shown.stored;
    this.#shown.all.set(id, shown);
    if (blocker) this.#sender.blockers.set(id, blocker);
    if (!this.#hold() && owner !== undefined) this.#sender.prompt.add(id);
    open.list({ storedAs: id });

    const store = (known: string): void =>
      void this.#queue.change((queue) => addTo(queue, known)).then(() => this.#sendAll());
    if (owner !== undefined) return store(owner);
    this.#ownerless++;
    this.#hold.set('login');
    this.#owner.changes.pipe(take(1)).subscribe(({ owner: first }) => {
      this.#ownerless--;
      store(first);
    });
  }

  #dismiss(): void {
    const gone = [...this.#shown.all]
      .filter(([, { open, stored }]) => stored.error && !open.isListed)
      .map(([id]) => id);
    if (!gone.length) return;
    void this.#queue.change((queue) => {
      queue.writes = queue.writes.filter(({ id }) => !gone.includes(id));
      for (const id of gone) queue.endings.set(id, { id, time: Date.now(), isAccepted: false });
    });
  }

  #sendAll(): void {
    this.#mustSendAgain = this.#isSending;
    if (this.#isSending) return;
    this.#isSending = true;
    this.#waiting.unsubscribe();
    void this.#tabs
      .exclusively(() => this.#sender.sendAll())
      .catch((error: unknown): Hold => (this.#access.report(error), 'storage'))
      .then((hold) => {
        this.#isSending = false;
        this.#hold.set(hold ?? (this.#ownerless ? 'login' : undefined));
        this.#failures = hold ? this.#failures + 1 : 0;
        if (this.#mustSendAgain) this.#sendAll();
        else if (hold)
          this.#waiting = this.#network
            .nextTry(this.#failures - 1)
            .subscribe(() => this.#sendAll());
      });
  }
}
