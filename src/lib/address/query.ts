import { decode } from './encoding';

/** A query as plain data: a string for each name, or an array where a name repeats. */
export type QueryParams = Record<string, string | string[]>;

/**
 * The canonical form of a query. Parameters with one name before any `[` keep their order, which may
 * carry meaning, as in `order[name]=asc&order[date]=asc`.
 */
export function canonicalQuery(query: string): string {
  const nameOf = (pair: string): string => pair.split(/[=[]|%5B/i)[0];
  return query
    .split('&')
    .filter(Boolean)
    .map((pair) => pair.split(/=(.*)/s, 2).map(canonicalPart).join('='))
    .sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)))
    .join('&');
}

export function queryParams(query: string): QueryParams {
  if (!query) return {};
  const params = new Map<string, string | string[]>();
  // URLSearchParams drops one leading `?`. Add one, in case the query itself starts with `?`.
  new URLSearchParams(`?${query}`).forEach((value, name) => {
    const known = params.get(name);
    params.set(name, known === undefined ? value : [known, value].flat());
  });
  return Object.fromEntries(params);
}

function canonicalPart(part: string): string {
  try {
    return encodeURIComponent(decode(part.replaceAll('+', ' ')));
  } catch {
    // It is not UTF-8. Leave it as it is, since the backend may use another encoding.
    return part;
  }
}
