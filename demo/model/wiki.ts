// What the wiki's server and its application agree on.

export const WIKI_PATH = '/wiki';
export const WIKI_API = '/api/wiki';
/** Beside the wiki's API, so that it takes no name from a page. */
export const SESSION_API = '/api/session';
/** A picture's URL does not name its page, so it outlives a rename. */
export const PICTURES_API = '/api/pictures';
export const SESSION_COOKIE = 'wiki_session';
/** Names the user who made a write. It may have waited while the cookie became another's. */
export const WRITER_HEADER = 'Wiki-Writer';
export const FRONT_PAGE = 'FrontPage';

export const MAX_NAME_LENGTH = 64;
export const MAX_TITLE_LENGTH = 200;
export const MAX_TEXT_LENGTH = 100_000;
export const MAX_PICTURE_SIZE = 5_000_000;
/** Not SVG, which may hold script. */
export const PICTURE_TYPES = ['image/png', 'image/jpeg', 'image/gif', 'image/webp'] as const;
export const PICTURE_RULE = `A picture is a PNG, JPEG, GIF or WebP file of up to ${MAX_PICTURE_SIZE / 1e6} MB.`;
export const NAME_RULE = `A name is up to ${MAX_NAME_LENGTH} letters and digits, with "-" or "_" between them.`;

export type Permission = 'create' | 'edit';

export interface User {
  readonly name: string;
  readonly role: 'editor' | 'basic';
}

export interface Credentials {
  readonly name: string;
  readonly password: string;
}

/** Created on first start, and named on the login form. */
export const SAMPLE_ACCOUNTS: readonly (User & Credentials)[] = [
  { name: 'editor', password: 'editor', role: 'editor' },
  { name: 'basic', password: 'basic', role: 'basic' },
];

interface Resource {
  readonly path: string;
  readonly title: string;
  /** What the user who asked may do here. The server decides, so the application needs no rules. */
  readonly permissions: readonly Permission[];
}

/** The context at `/wiki`. */
export interface Wiki extends Resource {
  readonly type: 'Wiki';
  /** Who asked. */
  readonly user: User | null;
  readonly pages: readonly PageSummary[];
  /** The names that pages had before a rename. Each still leads to its page. */
  readonly formerNames: readonly string[];
}

export interface PageSummary extends Change {
  readonly name: string;
  readonly title: string;
}

/** The context at `/wiki/FrontPage`. */
export interface Page extends Resource, PageSummary, Content {
  readonly type: 'Page';
  readonly owner: string;
  /** The newest first. */
  readonly history: readonly Change[];
}

/** The context at `/wiki/FrontPage/1`. */
export interface Revision extends Resource, Change {
  readonly type: 'Revision';
  readonly before: Content;
  readonly after: Content;
}

export type WikiResource = Wiki | Page | Revision;

/** The answer to an upload. */
export interface Picture {
  readonly url: string;
}

/** What a person writes. The text is Markdown. */
export interface Content {
  readonly title: string;
  readonly text: string;
}

/** Who saved a revision, and when. */
export interface Change {
  readonly path: string;
  readonly revision: number;
  readonly author: string;
  /** In ISO 8601. */
  readonly modified: string;
}

export function isPageName(name: string): boolean {
  return name.length <= MAX_NAME_LENGTH && /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u.test(name);
}

export function isWikiPath(path: string): boolean {
  return `${path}/`.startsWith(`${WIKI_PATH}/`);
}

export function pagePath(name: string): string {
  return `${WIKI_PATH}/${encodeURIComponent(name)}`;
}

/** The name of the page that lives, or could live, at a canonical path. */
export function pageNameAt(path: string): string | undefined {
  const name = decodeURIComponent(path.slice(WIKI_PATH.length + 1));
  return path.startsWith(`${WIKI_PATH}/`) && isPageName(name) ? name : undefined;
}

export function etagOf(revision: number): string {
  return `"${revision}"`;
}
