import { ApplicationRef } from '@angular/core';
import { Context, contextFor, pathOf, range } from '../shared/context';
import { heading, pause, sample, timeToFirstHeading } from '../shared/stopwatch';

/** What the scenarios ask of each side. */
export interface StoringContender {
  /** Caches contexts, each under its title, and has them stored. */
  seed(contexts: readonly Context[]): Promise<void> | void;
  /** Changes the title of a cached context, and has that stored. */
  update(path: string, title: string): void;
  /** Reads IndexedDB, not the cache. */
  countStored(): Promise<number>;
  /** Reads IndexedDB, not the cache. */
  readStored(path: string): Promise<Context | undefined>;
}

const PATIENCE_MS = 60_000;

/** When the next transaction that writes was committed. It is the same clock for every side. */
function nextCommit(): Promise<number> {
  const { prototype } = IDBDatabase;
  const begin = prototype.transaction;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('Nothing was written.')), PATIENCE_MS);
    prototype.transaction = function (...parameters): IDBTransaction {
      const transaction = begin.apply(this, parameters);
      if (transaction.mode !== 'readwrite') return transaction;
      prototype.transaction = begin;
      clearTimeout(timer);
      transaction.addEventListener('complete', () => resolve(performance.now()));
      transaction.addEventListener('abort', () => reject(transaction.error));
      return transaction;
    };
  });
}

/** The work on a stored cache, the same for every side. The page on show is the first key. */
class StorageScenarios {
  private turn = 0;

  constructor(
    private readonly application: ApplicationRef,
    private readonly contender: StoringContender,
  ) {}

  async seed(keys: number): Promise<void> {
    const contexts = range(keys).map((index) => contextFor(pathOf(index)));
    await this.contender.seed(JSON.parse(JSON.stringify(contexts)));
    const deadline = performance.now() + PATIENCE_MS;
    while ((await this.contender.countStored()) !== keys) {
      if (performance.now() > deadline) throw new Error(`Storage does not have ${keys} keys.`);
      await pause(50);
    }
  }

  /** Microseconds from the call until the change is rendered, and committed to IndexedDB. */
  changes(count: number): Promise<number[]> {
    const path = pathOf(0);
    return sample(count, async () => {
      const title = `Title ${++this.turn}`;
      const committed = nextCommit();
      const start = performance.now();
      this.contender.update(path, title);
      // Lets a side that notifies in a microtask do so.
      await Promise.resolve();
      this.application.tick();
      const end = await committed;
      if (heading() !== title) throw new Error(`The page shows ${heading()}, not ${title}.`);
      const stored = await this.contender.readStored(path);
      if (stored?.title !== title) throw new Error(`Storage has ${stored?.title}, not ${title}.`);
      return (end - start) * 1000;
    });
  }

  title(): string | null | undefined {
    return heading();
  }

  /** @param title one that only storage has, because the backend never learnt of the changes */
  async firstPage(title: string): Promise<number[]> {
    const time = await timeToFirstHeading();
    if (heading() !== title)
      throw new Error(`The page shows ${heading()}, not the stored ${title}.`);
    return [time];
  }
}

/** Hands the scenarios to the runner. */
export async function offer(
  application: ApplicationRef,
  contender: StoringContender,
): Promise<void> {
  await application.whenStable();
  Object.assign(globalThis, { scenarios: new StorageScenarios(application, contender) });
}
