import { Paging } from 'ngrx-traverser';
import { listAt, numberAt } from '../shared/json';
import { Relation } from './source';

/** The last segment of a list's path. No slug has an `@`. */
const LIST = /^(.*)\/(@children|@search)$/;

const KNOWN_PARAMS =
  /^(limit|offset|order|fields|type|locale|search(_operator)?|show_in_menus|slug|title)$/;

export interface List {
  readonly name: string;
  /** That of the page whose list it is. */
  readonly path: string;
  readonly relation: Relation;
}

export function listIn(path: string): List | undefined {
  const [, parent, name] = LIST.exec(path) ?? [];
  if (!name) return undefined;
  return { name, path: parent || '/', relation: name === '@search' ? 'descendant_of' : 'child_of' };
}

export function paramsOf({ name }: List, query: string): Record<string, string> {
  const written = new URLSearchParams(query);
  const params: Record<string, string> = name === '@search' ? { search: '' } : {};
  // Wagtail refuses what it does not know, such as `utm_source`. A model's own fields need `type`.
  written.forEach((value, param) => {
    if (KNOWN_PARAMS.test(param) || (written.has('type') && !/^utm_|clid$/.test(param)))
      params[param] = value;
  });
  // Rows that tie may come in another order on each page.
  const { order } = params;
  if (order && !/(^|,)(-?id|random)(,|$)/.test(order)) params['order'] = `${order},id`;
  return params;
}

/** Wagtail gives a total and no link. */
export const wagtailPaging: Paging<unknown> = {
  items: (list) => listAt(list, 'items'),
  total: (list) => numberAt(list, 'meta', 'total_count'),
  next(list, { query }) {
    const count = listAt(list, 'items')?.length ?? 0;
    const offset = Number([query['offset'] ?? 0].flat().at(-1)) + count;
    if (!count || offset >= (numberAt(list, 'meta', 'total_count') ?? 0)) return undefined;
    const pairs = Object.entries({ ...query, offset: String(offset) }).flatMap(([name, values]) =>
      [values].flat().map((value) => [name, value]),
    );
    return `?${new URLSearchParams(pairs)}`;
  },
};
