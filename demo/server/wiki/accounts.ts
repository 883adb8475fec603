import { createHash, randomBytes } from 'node:crypto';
import type { Credentials, User } from '../../model/wiki';
import type { WikiDatabase } from './database';
import { hashPassword, isPassword } from './passwords';

export const SESSION_LIFETIME = 7 * 24 * 60 * 60 * 1000;

/** Users and their sessions. The file holds only hashes, of passwords and of tokens alike. */
export class Accounts {
  constructor(private readonly database: WikiDatabase) {}

  add({ name, role, password }: User & Credentials): void {
    this.database.run('INSERT INTO users VALUES (?, ?, ?)', name, role, hashPassword(password));
  }

  /** Gives the token of a new session, unless the credentials are wrong. */
  async logIn({ name, password }: Credentials): Promise<string | undefined> {
    const user = this.database
      .rows<{ hash: string }>('SELECT password_hash AS hash FROM users WHERE name = ?', name)
      .at(0);
    if (!(await isPassword(password, user?.hash))) return undefined;

    const token = randomBytes(32).toString('base64url');
    const expires = Date.now() + SESSION_LIFETIME;
    this.database.run('DELETE FROM sessions WHERE expires <= ?', Date.now());
    this.database.run('INSERT INTO sessions VALUES (?, ?, ?)', hashOf(token), name, expires);
    return token;
  }

  logOut(token: string): void {
    this.database.run('DELETE FROM sessions WHERE token_hash = ?', hashOf(token));
  }

  userOf(token: string): User | null {
    const users = this.database.rows<User>(
      `SELECT name, role FROM sessions JOIN users ON user = name
       WHERE token_hash = ? AND expires > ?`,
      hashOf(token),
      Date.now(),
    );
    return users.at(0) ?? null;
  }
}

export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
