/** Each step takes the database to the next version, from 0. A step that was released never changes. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE users (
    name TEXT PRIMARY KEY,
    role TEXT NOT NULL CHECK (role IN ('editor', 'basic')),
    password_hash TEXT NOT NULL
  );
  CREATE TABLE sessions (
    token_hash TEXT PRIMARY KEY,
    user TEXT NOT NULL REFERENCES users,
    expires INTEGER NOT NULL
  );
  -- A page is its revisions. The author of the first one owns it.
  CREATE TABLE revisions (
    name TEXT NOT NULL,
    revision INTEGER NOT NULL,
    title TEXT NOT NULL,
    text TEXT NOT NULL,
    author TEXT NOT NULL REFERENCES users,
    modified TEXT NOT NULL,
    PRIMARY KEY (name, revision)
  );
  `,
  `
  CREATE TABLE former_names (
    former TEXT PRIMARY KEY,
    name TEXT NOT NULL
  );
  -- A picture is named by the hash of its bytes.
  CREATE TABLE pictures (
    id TEXT PRIMARY KEY,
    type TEXT NOT NULL,
    author TEXT NOT NULL REFERENCES users,
    bytes BLOB NOT NULL
  );
  -- The name is hashed, since people sometimes type their password there.
  CREATE TABLE failed_logins (
    address TEXT NOT NULL,
    name_hash TEXT NOT NULL,
    time INTEGER NOT NULL
  );
  `,
];
