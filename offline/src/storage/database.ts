import { DestroyRef, inject, Injectable, NgZone } from '@angular/core';
import { IDBPDatabase, IDBPTransaction, openDB, StoreNames } from 'idb';
import { STORAGE_NAME } from '../browser/storage-name';
import { MIGRATIONS, Schema } from './format';

/** Opening never ends while a frozen tab blocks an upgrade. */
const OPEN_TIMEOUT = 3000;

/** The connection to IndexedDB. It opens when needed, and again after the browser has closed it. */
@Injectable({ providedIn: 'root' })
export class Database {
  readonly #name = inject(STORAGE_NAME);
  readonly #zone = inject(NgZone);
  #connection?: Promise<IDBPDatabase<Schema>>;
  #hasEnded = false;

  constructor() {
    inject(DestroyRef).onDestroy(() => {
      this.#hasEnded = true;
      this.#close();
    });
  }

  /** Transactions begin in the order of the calls. It rejects unless all the work was committed. */
  run<Names extends StoreNames<Schema>[], Mode extends 'readonly' | 'readwrite', T>(
    names: Names,
    mode: Mode,
    work: (transaction: IDBPTransaction<Schema, Names, Mode>) => Promise<T>,
  ): Promise<T> {
    if (this.#hasEnded) return Promise.reject(new Error('The application has ended.'));
    // A write must outlive a crash. A context may be lost, and need not wait for the disk.
    const durability = names.includes('writes') ? 'strict' : 'relaxed';
    return this.#zone.runOutsideAngular(async () => {
      const connection = (this.#connection ??= this.#open());
      let transaction: IDBPTransaction<Schema, Names, Mode>;
      try {
        transaction = (await connection).transaction(names, mode, { durability });
      } catch (error) {
        if (this.#connection === connection) this.#close();
        throw error;
      }
      const working = work(transaction).catch((error: unknown) => {
        abort(transaction);
        throw error;
      });
      const [result] = await Promise.all([working, transaction.done]);
      return result;
    });
  }

  #open(): Promise<IDBPDatabase<Schema>> {
    return new Promise((resolve, reject) => {
      const opening = openDB<Schema>(this.#name, MIGRATIONS.length, {
        async upgrade(database, from, _, upgrade) {
          for (const migrate of MIGRATIONS.slice(from)) await migrate(database, upgrade);
        },
        // A newer release wants to upgrade it, or somebody is deleting it.
        blocking: () => this.#close(),
        terminated: () => this.#close(),
      });
      const timer = setTimeout(() => {
        reject(new Error('IndexedDB did not open in time.'));
        close(opening);
      }, OPEN_TIMEOUT);
      opening.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  #close(): void {
    if (this.#connection) close(this.#connection);
    this.#connection = undefined;
  }
}

function close(connection: Promise<IDBPDatabase<Schema>>): void {
  connection.then(
    (database) => database.close(),
    () => undefined,
  );
}

function abort(transaction: { abort(): void }): void {
  try {
    transaction.abort();
  } catch {
    // A request that fails has aborted it already.
  }
}
