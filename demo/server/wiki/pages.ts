import {
  type Change,
  type Content,
  type Page,
  pagePath,
  type PageSummary,
  type Revision,
  type User,
  type Wiki,
  WIKI_PATH,
} from '../../model/wiki';
import type { WikiDatabase } from './database';

type Row<T> = Omit<T, 'path'>;

/** Keeps the pages, and describes them as contexts for the user who asks. */
export class Pages {
  constructor(private readonly database: WikiDatabase) {}

  wiki(user: User | null): Wiki {
    // Beside max(), SQLite takes the other columns from the row that holds the maximum.
    const pages = this.database
      .rows<Row<PageSummary>>(
        'SELECT name, title, max(revision) AS revision, author, modified FROM revisions GROUP BY name',
      )
      .map((page) => ({ ...page, path: pagePath(page.name) }))
      .sort((a, b) => a.title.localeCompare(b.title, 'en'));
    const permissions = user ? (['create'] as const) : [];
    const formerNames = this.database
      .rows<{ former: string }>('SELECT former FROM former_names')
      .map(({ former }) => former);
    return { type: 'Wiki', path: WIKI_PATH, title: 'Wiki', permissions, user, pages, formerNames };
  }

  page(name: string, user: User | null): Page | undefined {
    const history = this.history(name);
    const content = history.length && this.content(name, history[0].revision);
    if (!content) return undefined;
    const owner = history[history.length - 1].author;
    return {
      type: 'Page',
      ...history[0],
      ...content,
      path: pagePath(name),
      name,
      owner,
      history,
      permissions: user?.role === 'editor' || user?.name === owner ? ['edit'] : [],
    };
  }

  revision(name: string, number: string): Revision | undefined {
    const change = this.history(name).find(({ revision }) => String(revision) === number);
    const after = change && this.content(name, change.revision);
    if (!change || !after) return undefined;
    const before = this.content(name, change.revision - 1) ?? { title: after.title, text: '' };
    const title = `Revision ${number}`;
    return { type: 'Revision', ...change, title, permissions: [], before, after };
  }

  addRevision(name: string, revision: number, { title, text }: Content, author: string): void {
    const values = [name, revision, title, text, author, new Date().toISOString()];
    this.database.run('INSERT INTO revisions VALUES (?, ?, ?, ?, ?, ?)', ...values);
  }

  /** What a page that once had this name is called now. */
  currentName(former: string): string | undefined {
    const sql = 'SELECT name FROM former_names WHERE former = ?';
    return this.database.rows<{ name: string }>(sql, former).at(0)?.name;
  }

  /** A former name stays with its page, so that no old link or open form reaches another. */
  isFree(name: string, forPage?: string): boolean {
    return !this.history(name).length && [undefined, forPage].includes(this.currentName(name));
  }

  rename(name: string, to: string): void {
    this.database.run('UPDATE revisions SET name = ? WHERE name = ?', to, name);
    this.database.run('DELETE FROM former_names WHERE former = ?', to);
    this.database.run('UPDATE former_names SET name = ? WHERE name = ?', to, name);
    this.database.run('INSERT INTO former_names VALUES (?, ?)', name, to);
  }

  /** For a check and the change that relies on it. */
  transaction<T>(work: () => T): T {
    return this.database.transaction(work);
  }

  private history(name: string): Change[] {
    const sql = 'SELECT revision, author, modified FROM revisions WHERE name = ? ORDER BY 1 DESC';
    return this.database
      .rows<Row<Change>>(sql, name)
      .map((change) => ({ ...change, path: `${pagePath(name)}/${change.revision}` }));
  }

  private content(name: string, revision: number): Content | undefined {
    const sql = 'SELECT title, text FROM revisions WHERE name = ? AND revision = ?';
    return this.database.rows<Content>(sql, name, revision).at(0);
  }
}
