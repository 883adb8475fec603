import { isFullUrl, makeAbsolute } from './absolute';
import { Address, splitAddress } from './address';
import { parseAddress } from './parse';
import { queryParams } from './query';

/** What a write is sent to. */
export interface Written {
  readonly path: string;
  readonly query?: string;
  readonly idParams?: readonly string[];
}

/** Whether an address takes its path from the page, and says nothing of the query. */
export function leavesQueryOpen(text: string): boolean {
  return !/^\s*\//.test(text) && !isFullUrl(text.trim()) && splitAddress(text)[1] === undefined;
}

/** Whether an address such as `.` means the page on show, which for a write includes its query. */
export function namesPage(text: string, page: Address | null): page is Address {
  if (!page || !leavesQueryOpen(text)) return false;
  return parseAddress(makeAbsolute(text.trim(), () => page)).path === page.path;
}

/** The resource that a service such as `/a/@workflow/publish` belongs to. Any other path is its own. */
export function ownerOf(path: string): string {
  return path.replace(/\/@.*/, '') || '/';
}

export function addressOfWrite({ path, query }: Written): Address {
  return parseAddress(query ? `${path}?${query}` : path);
}

/** The part of a query that tells the resources of one path apart, in one spelling. */
export function idQuery(query = '', idParams: readonly string[] = []): string {
  const params = idParams.length ? Object.entries(queryParams(query)) : [];
  const pairs = idParams.flatMap((id) =>
    params.flatMap(([name, values]) => (name === id ? [values].flat().map((v) => [id, v]) : [])),
  );
  return String(new URLSearchParams(pairs));
}

/** Whether a key has the same values of the `idParams` as a write. */
export function hasSameIds({ query, idParams }: Written, key: string): boolean {
  // A second `?` begins the name of a view.
  return !idParams || idQuery(query, idParams) === idQuery(key.split('?')[1], idParams);
}

/** An address whose writes are meant. */
export interface WriteFilter extends Written {
  /** For a relative address, the key of the page, whose `idParams` a write may have taken along. */
  readonly from?: string;
}

/** Reads an address as a write does. `address` is what it means in a link. */
export function writeFilter(text: string, address: Address, page: Address | null): WriteFilter {
  if (namesPage(text, page)) return { path: page.path, query: page.query };
  const { path, query } = address;
  return { path, query, from: leavesQueryOpen(text) ? (page as Address | null)?.key : undefined };
}

/** Whether a write is one to an address. A path alone stands for all its queries, as in a clean. */
export function isWriteTo(write: Written, address: WriteFilter): boolean {
  if (write.path !== address.path) return false;
  if (address.from && hasSameIds(write, address.from)) return true;
  return address.query
    ? addressOfWrite(write).key === addressOfWrite(address).key
    : hasSameIds(write, address.path);
}
