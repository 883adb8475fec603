import { Observable } from 'rxjs';
import { textAt } from '../shared/json';
import { Get, Reply } from './wagtail-api';

/** How a list's pages are related to the page at its path, in Wagtail's words. */
export type Relation = 'child_of' | 'descendant_of';

/** What differs between a stock server and one with the add-on. Paths are percent-encoded. */
export abstract class WagtailSource {
  /** Gives the page with its ancestors, or the redirect, which has a `location`. */
  abstract find(get: Get, path: string, query: string): Observable<Reply>;
  abstract list(
    get: Get,
    path: string,
    relation: Relation,
    params: Record<string, string>,
  ): Observable<Reply>;
}

export const addOnSource: WagtailSource = {
  find: (get, path, query) =>
    get('traverser/find', {
      html_path: decodeURIComponent(path),
      ...(query && { html_query: query }),
    }),
  list: (get, path, relation, params) =>
    get('traverser', { ...params, [`${relation}_path`]: decodeURIComponent(path) }),
};

export function isRedirect(body: unknown): boolean {
  return textAt(body, 'meta', 'type') === 'wagtailredirects.Redirect';
}
