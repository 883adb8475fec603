import { Provider } from '@angular/core';
import { Subject, take } from 'rxjs';
import { Network } from '../../browser/network';
import { Message, Tabs } from '../../browser/tabs';
import { ContextStore } from '../../storage/context-store';
import { Ending, StoredWrite } from '../../storage/format';
import { Queue, WriteStore } from '../../storage/write-store';

interface Life {
  isKilled: boolean;
  readonly messages: Subject<Message>;
}

/** Storage, lock, channel and timers in memory. Nothing happens until the model takes a step. */
export class FakeBrowser {
  writes: StoredWrite[] = [];
  /** The transactions and the messages that wait. Each kind keeps its order. */
  readonly transactions: (() => void)[] = [];
  readonly messages: (() => void)[] = [];
  readonly timers = new Subject<void>();
  private readonly endings = new Map<string, Ending>();
  private readonly lives = new Set<Life>();
  private lockers: { life: Life; run(): void }[] = [];
  private users?: Queue['users'];
  private order = 0;

  /** The providers for one tab, and what kills it: its transactions that wait are never committed. */
  connect(): { providers: Provider[]; kill(): void } {
    const life: Life = { isKilled: false, messages: new Subject() };
    this.lives.add(life);
    const transact = <T>(work: () => T) =>
      new Promise<T>((resolve) => this.transactions.push(() => life.isKilled || resolve(work())));
    const nothing = async () => undefined;

    const writeStore: Pick<WriteStore, 'change'> = {
      change: (ids, change) => transact(() => this.change(ids, change)),
    };
    const contextStore: Pick<ContextStore, keyof ContextStore> = {
      read: nothing,
      erase: nothing,
      update: nothing,
      mendClaim: nothing,
      claim: (owner, isChange) =>
        transact(() => {
          this.users = {
            owner,
            login: owner === 'null' && !isChange ? (this.users?.login ?? owner) : owner,
          };
        }),
    };
    const tabs: Pick<Tabs, keyof Tabs> = {
      messages: life.messages,
      post: (message) => {
        for (const other of life.isKilled ? [] : this.lives)
          if (other !== life)
            this.messages.push(() => other.isKilled || other.messages.next(message));
      },
      exclusively: (work) =>
        new Promise((resolve, reject) => {
          if (life.isKilled) return;
          const locker = {
            life,
            run: () =>
              void work()
                .finally(() => this.unlock((each) => each === locker))
                .then(resolve, reject),
          };
          if (this.lockers.push(locker) === 1) locker.run();
        }),
    };
    const network: Pick<Network, keyof Network> = {
      isOnline: true,
      nextTry: () => this.timers.pipe(take(1)),
    };

    return {
      providers: [
        { provide: WriteStore, useValue: writeStore },
        { provide: ContextStore, useValue: contextStore },
        { provide: Tabs, useValue: tabs },
        { provide: Network, useValue: network },
      ],
      kill: () => {
        life.isKilled = true;
        this.lives.delete(life);
        this.unlock((locker) => locker.life === life);
      },
    };
  }

  private change(ids: readonly string[], change: (queue: Queue) => void): Queue {
    const endings = new Map([...this.endings].filter(([id]) => ids.includes(id)));
    const queue = { writes: [...this.writes], endings, users: this.users };
    change(queue);
    this.writes = queue.writes.map((write) =>
      write.order ? write : { ...write, order: ++this.order },
    );
    endings.forEach((ending, id) => this.endings.set(id, ending));
    return { ...queue, writes: this.writes };
  }

  private unlock(leaves: (locker: FakeBrowser['lockers'][number]) => boolean) {
    const [holder] = this.lockers;
    this.lockers = this.lockers.filter((locker) => !leaves(locker));
    if (this.lockers[0] !== holder) this.lockers[0]?.run();
  }
}
