export const PATHS = ['/', '/a', '/a/b', '/a/b/c', '/a/new', '/x', '/private'];
export const USERS = ['guest', 'ann'];

/** `/old` is answered with the final context, as over HTTP. The others only name the next path. */
export const REDIRECTS: Record<string, string> = { '/old': '/', '/hop': '/a/b', '/far': '/old' };

export type Fields = Record<string, unknown>;

/** A copy of another resource. No write to that resource refreshes the contexts that hold one. */
export interface Row extends Fields {
  readonly ref: string;
  readonly title: unknown;
  readonly note: unknown;
}

export const parentOf = (path: string) => path.slice(0, path.lastIndexOf('/')) || '/';
export const isWithin = (path: string, top: string) => `${path}/`.startsWith(`${top}/`);

export const pathOf = (key: string) => key.split('?')[0];

/** `id` names another resource of the same path, which only `/x` has. Other parameters do not. */
export const OTHER_X = '/x?id=1';
export const resourceOf = (key: string) => (key.endsWith('?id=1') ? key : pathOf(key));

/** The key at another path, with the same query. */
export const movedTo = (path: string, key: string) => path + key.slice(pathOf(key).length);

export interface Move {
  readonly from: string;
  readonly to: string;
}

/** Where a key is after a move, if it has moved. */
export const afterMove = (key: string, { from, to }: Move) =>
  isWithin(pathOf(key), from) ? to + key.slice(from.length) : undefined;

/** The key, and then each one that the backend redirects it to. */
export function chainOf(key: string): string[] {
  const next = REDIRECTS[pathOf(key)];
  return next ? [key, ...chainOf(movedTo(next, key))] : [key];
}

/** What the backend holds. Every context names its user and lists its children. Refusals are thrown. */
export class Server {
  /** Every value that a write or an edit has stored. */
  readonly stored = new Set<unknown>();
  /** Whether contexts have `related`, with copies of other resources. */
  hasCopies = false;
  private readonly fields = new Map<string, Fields>(
    [...PATHS, OTHER_X]
      .filter((path) => path !== '/a/new')
      // A number, like every title that is saved: a copy takes no value of another type.
      .map((path, at) => [path, { title: -1 - at, note: 0 }]),
  );

  get(path: string, user: string) {
    const own = this.fields.get(path);
    this.checkAccess(path, user);
    if (!own) throw { status: 404 };
    const items = [...this.fields]
      .filter(([child]) => child !== '/' && parentOf(child) === path)
      .map(([, { title }]) => title);
    const context = { type: 'Page', path, user, ...own, items };
    const etag = `"${Object.values(context).join(' ')}"`;
    // The rows of a resource with an `id` would be taken to have that `id` too.
    const related = this.hasCopies && path !== OTHER_X && { related: this.rowsBeside(path) };
    return { context: { ...context, ...related }, etag };
  }

  update(path: string, changes: Fields, user: string, etag?: string) {
    this.checkVersion(path, user, etag);
    this.edit(path, changes);
    return this.get(path, user);
  }

  create(path: string, body: Fields, user: string) {
    this.checkAccess(path, user);
    this.get(parentOf(path), user);
    if (this.fields.has(path)) throw { status: 409 };
    this.set(path, { note: 0, ...body });
    return this.get(path, user);
  }

  remove(path: string, user: string, etag?: string) {
    this.checkVersion(path, user, etag);
    for (const each of this.fields.keys()) if (isWithin(each, path)) this.fields.delete(each);
  }

  move({ from, to }: Move, user: string, etag?: string) {
    this.checkVersion(from, user, etag);
    this.get(parentOf(to), user);
    if (this.fields.has(to)) throw { status: 409 };
    for (const [each, fields] of [...this.fields].filter(([path]) => isWithin(path, from))) {
      this.fields.delete(each);
      this.fields.set(to + each.slice(from.length), fields);
    }
  }

  edit(path: string, changes: Fields) {
    const own = this.fields.get(path);
    if (own) this.set(path, { ...own, ...changes });
  }

  private rowsBeside(path: string) {
    return ['/a', '/a/b', '/x', OTHER_X]
      .filter((ref) => ref !== path && this.fields.has(ref))
      .map((ref) => ({ ref, ...this.fields.get(ref) }));
  }

  private set(path: string, fields: Fields) {
    this.fields.set(path, fields);
    Object.values(fields).forEach((value) => this.stored.add(value));
  }

  private checkAccess(path: string, user: string) {
    if (path === '/private' && user === 'guest') throw { status: 401 };
  }

  private checkVersion(path: string, user: string, etag?: string) {
    const current = this.get(path, user).etag;
    if (etag && etag !== current) throw { status: 412 };
  }
}
