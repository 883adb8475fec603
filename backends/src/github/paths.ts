/**
 * | path                  | in the API            |
 * | --------------------- | --------------------- |
 * | `/owner`              | `/users/owner`        |
 * | `/owner/@repos`       | `/users/owner/repos`  |
 * | `/owner/repo/…`       | `/repos/owner/repo/…` |
 * | `/repositories/12/…`  | the same              |
 * | `/@orgs/…`            | `/orgs/…`             |
 *
 * No owner's or repository's name has an `@`, so none can be mistaken for an endpoint.
 */
export function apiPathOf(path: string): string {
  if (BY_ID.test(path)) return path;
  if (path.startsWith('/@')) return `/${path.slice(2)}`;
  return /^\/[^/]+($|\/@)/.test(path) ? `/users${path.replace('/@', '/')}` : `/repos${path}`;
}

/** The reverse of `apiPathOf`. It keeps a query. */
export function pathOfApi(rest: string): string {
  if (BY_ID.test(rest)) return rest;
  if (/^\/repos\/[^/?#]+\/[^/?#]/.test(rest)) return rest.slice('/repos'.length);
  const [, owner, below] = /^\/users(\/[^/?#]+)(.*)/s.exec(rest) ?? [];
  return owner ? owner + below.replace(/^\/(?=[^?#])/, '/@') : `/@${rest.slice(1)}`;
}

/** The path of the repository in whose contents a path lies, if it does. */
export function repositoryOfContents(path: string): string | undefined {
  return /^(\/[^/@]+\/[^/@]+)\/contents($|\/)/.exec(path)?.[1];
}

export function isRepository(path: string): boolean {
  return /^\/[^/@]+\/[^/@]+$/.test(path);
}

/** A `ref` holds for the files of one repository, and for nothing else. */
export function sharesRef(from: string, to: string): boolean {
  const repository = repositoryOfContents(to);
  return !!repository && `${from}/`.startsWith(`${repository}/`);
}

/** `Link` headers and redirects name a repository by its number. */
const BY_ID = /^\/repositories\/\d+($|[/?#])/;
