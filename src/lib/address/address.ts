import { TraverseError } from '../errors/traverse-error';

/** An address taken apart. */
export interface Address {
  /** The path plus the sorted query. Empty where the address names no resource. */
  readonly key: string;
  /** Absolute and percent-encoded, without the view and without a final slash. */
  readonly path: string;
  /** What follows `@@`, still encoded. Empty for the default view. */
  readonly viewPath: string;
  /** As written, without the `?`. */
  readonly query: string;
  /** Without the `#`. */
  readonly fragment: string;
  /** @internal The parameters that `withTileParams` has taken out of the query. */
  readonly tiles?: string;
  /** Why the address is not valid, or for one on show, why its load failed. */
  readonly error?: TraverseError;
  /** The URL, if it is outside the application and its backends. There is an `error` too. */
  readonly external?: string;
}

/** An address that a region shows. It has an `error` if the load that led there failed. */
export interface ShownAddress extends Address {
  /** The id of that navigation. */
  readonly id: number;
}

export const DEFAULT_VIEW = 'view';

export const ROOT: Address = { key: '/', path: '/', viewPath: '', query: '', fragment: '' };

/** The address as text: path, view, query and fragment. */
export function formatAddress(address: Address): string {
  const { query, tiles, fragment } = address;
  return (
    formatPath(address) + (tiles ? (query ? '&' : '?') + tiles : '') + (fragment && `#${fragment}`)
  );
}

/** The address without its fragment. */
export function formatPath({ path, viewPath, query }: Address): string {
  return joinPaths(path, viewPath && `/@@${viewPath}`) + (query && `?${query}`);
}

/** Splits text into its path, query and fragment. A part is undefined if it has no `?` or `#`. */
export function splitAddress(text: string): [string, string?, string?] {
  const [, path, query, fragment] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(text) as string[];
  return [path, query, fragment];
}

/** Puts a path before the rest of an address, with no slash doubled or left over. */
export function joinPaths(start: string, rest: string): string {
  return start === '/' || !start ? rest || '/' : start + rest.replace(/^\/(?=$|[?#])/, '');
}

/** Removes a prefix of whole segments, and gives the rest with a leading `/`, or else undefined. */
export function cutPrefix(text: string, prefix: string): string | undefined {
  const start = prefix.replace(/\/$/, '');
  const rest = text.slice(start.length);
  return text.startsWith(start) && /^([/?#]|$)/.test(rest) ? rest.replace(/^\/*/, '/') : undefined;
}

export function parentPath(path: string): string {
  return path.slice(0, path.lastIndexOf('/')) || '/';
}

/** The paths from the first segment down to the path itself. */
export function ancestorPaths(path: string): string[] {
  const paths: string[] = [];
  for (let next = path; next !== '/'; next = parentPath(next)) paths.unshift(next);
  return paths;
}

/**
 * The end of a key that keeps one view's answer apart from the others, as in `/a?x=1?@@preview`.
 * It is empty for most keys. A canonical query has neither `?` nor `@`, so it cannot look the same.
 */
export function viewSuffix(key: string): string {
  const start = key.indexOf('?@@');
  return start < 0 ? '' : key.slice(start);
}

/** The same address under the key of one view's answer. */
export function withViewKey(address: Address, view: string): Address {
  const { key } = address;
  const plain = key.slice(0, key.length - viewSuffix(key).length);
  return key ? { ...address, key: view ? `${plain}?@@${view}` : plain } : address;
}
