import { inject, Injectable } from '@angular/core';
import { Database } from './database';
import { Ending, Meta, StoredWrite } from './format';

/** For how long a tab that sleeps can still learn how its writes have ended. */
const ENDINGS_KEPT = 30 * 24 * 3600_000;

/** The queue of all tabs and users, as one transaction sees it. */
export interface Queue {
  /** The oldest first. To change one, replace it. */
  writes: StoredWrite[];
  /** Those that were asked for, and those that are added. */
  readonly endings: Map<string, Ending>;
  readonly users?: Pick<Meta, 'owner' | 'login'>;
}

/** The stored writes. */
@Injectable({ providedIn: 'root' })
export class WriteStore {
  readonly #database = inject(Database);

  /**
   * Lets `change` alter the queue in one transaction, and gives the queue as it was committed.
   *
   * @param ids the writes whose endings are wanted
   */
  change(ids: readonly string[], change: (queue: Queue) => void): Promise<Queue> {
    return this.#database.run(['writes', 'endings', 'meta'], 'readwrite', async (transaction) => {
      const [writes, endings] = [
        transaction.objectStore('writes'),
        transaction.objectStore('endings'),
      ];
      const [all, users] = await Promise.all([
        writes.getAll(),
        transaction.objectStore('meta').get('meta'),
      ]);
      // A record that cannot be read stays where it is, and holds nothing up.
      const before = new Set(all.filter(isReadable));
      const waiting = new Set([...before].map(({ id }) => id));
      const found = await Promise.all(
        ids.filter((id) => !waiting.has(id)).map((id) => endings.get(id)),
      );
      const known = new Map(
        found.flatMap((ending) => (ending ? [[ending.id, ending] as const] : [])),
      );

      const queue = { writes: [...before], endings: new Map(known), users };
      change(queue);

      const kept = new Set(queue.writes.map(({ order }) => order));
      const added = [...queue.endings.values()].filter(({ id }) => !known.has(id));
      const old = added.length
        ? await endings.index('time').getAllKeys(IDBKeyRange.upperBound(Date.now() - ENDINGS_KEPT))
        : [];
      const store = async (stored: StoredWrite): Promise<StoredWrite> => {
        if (before.has(stored)) return stored;
        // The database numbers a record only if it has no `order` at all.
        const { order, ...rest } = stored;
        return { ...stored, order: await writes.put(order === undefined ? rest : stored) };
      };
      const [committed] = await Promise.all([
        Promise.all(queue.writes.map(store)),
        ...[...before]
          .filter(({ order }) => !kept.has(order))
          .map(({ order }) => writes.delete(order as number)),
        ...added.map((ending) => endings.put(ending)),
        ...old.map((id) => endings.delete(id)),
      ]);
      return { ...queue, writes: committed };
    });
  }
}

function isReadable({ id, owner, write }: StoredWrite): boolean {
  const isKnown = ['save', 'create', 'move', 'delete'].includes(write?.kind);
  return isKnown && [id, owner, write.path].every((part) => typeof part === 'string');
}
