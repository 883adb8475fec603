import { hashOf } from './accounts';
import type { WikiDatabase } from './database';

const PERIOD = 15 * 60 * 1000;
const MAX_FOR_NAME = 5;
const MAX_FOR_ADDRESS = 20;

/** Limits the failed logins of each client address, so that a stranger cannot lock a user out. */
export class LoginLimit {
  constructor(private readonly database: WikiDatabase) {}

  /**
   * Gives the milliseconds that the client must wait, or 0 if it may try. The attempt counts as
   * failed from now on, or many at once would all pass while their passwords are being checked.
   */
  begin(address: string, name: string): number {
    return this.database.transaction(() => {
      const now = Date.now();
      this.database.run('DELETE FROM failed_logins WHERE time <= ?', now - PERIOD);
      const failures = this.database.rows<{ time: number; isSameName: number }>(
        'SELECT time, name_hash = ? AS isSameName FROM failed_logins WHERE address = ? ORDER BY 1',
        hashOf(name),
        address,
      );
      const blocking = [
        failures.at(-MAX_FOR_ADDRESS),
        failures.filter(({ isSameName }) => isSameName).at(-MAX_FOR_NAME),
      ];
      const wait = Math.max(
        ...blocking.map((failure) => (failure ? failure.time + PERIOD - now : 0)),
      );
      if (!wait)
        this.database.run('INSERT INTO failed_logins VALUES (?, ?, ?)', address, hashOf(name), now);
      return wait;
    });
  }

  /** Only for that name, or one's own account would buy more guesses at the others. */
  forgive(address: string, name: string): void {
    this.database.run(
      'DELETE FROM failed_logins WHERE address = ? AND name_hash = ?',
      address,
      hashOf(name),
    );
  }
}
