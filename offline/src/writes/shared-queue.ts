import { inject, Injectable } from '@angular/core';
import { Tabs } from '../browser/tabs';
import { ContextStore } from '../storage/context-store';
import { StoredWrite } from '../storage/format';
import { Queue, WriteStore } from '../storage/write-store';
import { FamiliarWrites } from './familiar-writes';
import { ShownWrites } from './shown-writes';

/** The queue after a change. Where storage has failed, it holds only the writes that were never stored. */
export interface ChangedQueue extends Queue {
  readonly isStored: boolean;
}

/** Changes the queue that all tabs share, one change at a time, and shows the result in this tab. */
@Injectable({ providedIn: 'root' })
export class SharedQueue {
  readonly #store = inject(WriteStore);
  readonly #contexts = inject(ContextStore);
  readonly #shown = inject(ShownWrites);
  readonly #familiar = inject(FamiliarWrites);
  readonly #tabs = inject(Tabs);
  /** The writes that storage has refused. They are still sent, and stored as soon as that works. */
  #unstored: StoredWrite[] = [];
  #last: Promise<unknown> = Promise.resolve();

  get hasUnstored(): boolean {
    return this.#unstored.length > 0;
  }

  /** @param change may run more than once, so it must change nothing but the queue */
  change(change: (queue: Queue) => void = () => undefined): Promise<ChangedQueue> {
    const changing = this.#last.then(() => this.#change(change));
    this.#last = changing.catch(() => undefined);
    return changing;
  }

  async #change(change: (queue: Queue) => void): Promise<ChangedQueue> {
    let before = '';
    this.#contexts.mendClaim();
    const inStorage = (): Promise<Queue> =>
      this.#store.change(this.#shown.ids(), (queue) => {
        before = outline(queue);
        queue.writes.push(...this.#shown.missingFrom(queue), ...this.#unstored);
        change(queue);
      });
    const stored = await inStorage()
      .catch(async (error: unknown) => {
        if ((error as Error | null)?.name !== 'QuotaExceededError') throw error;
        // What a person has typed is worth more than the cache.
        await this.#contexts.erase();
        return inStorage();
      })
      .catch(() => undefined);

    const queue = stored ?? { writes: [...this.#unstored], endings: new Map() };
    if (!stored) change(queue);
    this.#unstored = stored ? [] : queue.writes;
    if (stored && outline(stored) !== before) this.#tabs.post({ type: 'outbox' });
    if (stored) this.#familiar.noteStored(stored.writes);
    this.#shown.follow(queue);
    return { ...queue, isStored: !!stored };
  }
}

/** What other tabs show of the queue. They need not hear of each try. */
function outline({ writes }: Queue): string {
  return writes.map(({ id, error }) => `${id} ${!error}`).join();
}
