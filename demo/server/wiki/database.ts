import Database from 'libsql';
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { MIGRATIONS } from './migrations';

type Value = string | number | Buffer;

/** The wiki's SQLite file, or with `:memory:` a database that ends with the process. */
export class WikiDatabase {
  private readonly connection: Database.Database;

  constructor(file: string) {
    mkdirSync(dirname(file), { recursive: true });
    this.connection = new Database(file);
    // Two demos may share the file.
    this.connection.exec('PRAGMA busy_timeout = 5000; PRAGMA foreign_keys = ON');
  }

  /** Brings the tables to the newest version, and fills those of a new database, wholly or not at all. */
  initialize(fill: () => void): void {
    this.transaction(() => {
      const [{ user_version: version }] = this.rows<{ user_version: number }>(
        'PRAGMA user_version',
      );
      if (version > MIGRATIONS.length)
        throw new Error(`A newer demo wrote it, as version ${version}.`);
      if (version === MIGRATIONS.length) return;
      for (const step of MIGRATIONS.slice(version)) this.connection.exec(step);
      this.connection.exec(`PRAGMA user_version = ${MIGRATIONS.length}`);
      if (!version) fill();
    });
  }

  /** No other demo writes to the file meanwhile. What the work throws undoes it. */
  transaction<T>(work: () => T): T {
    return this.connection.transaction(work).immediate() as T;
  }

  rows<T>(sql: string, ...values: Value[]): T[] {
    return this.connection.prepare(sql).all(values) as T[];
  }

  run(sql: string, ...values: Value[]): void {
    this.connection.prepare(sql).run(values);
  }
}
