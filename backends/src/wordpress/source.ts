import { HttpResponse } from '@angular/common/http';
import { Observable } from 'rxjs';
import { WordPressArchive, WordPressMenuItem, WordPressPost } from './contexts';
import { ID_PARAMS } from './settings';
import { Params } from './wordpress-api';

/** An address below the mount, without any `@service`. */
export interface Asked {
  readonly path: string;
  readonly params: Readonly<Record<string, string | undefined>>;
  readonly reload?: boolean;
}

interface Answered {
  /** Its URL and headers go to the cache. */
  readonly response: HttpResponse<unknown>;
}

/** One page of a list, whose items are as the REST API gives them. */
export interface Listed extends Answered {
  readonly items: readonly unknown[];
  readonly total: number;
  readonly pages: number;
}

export interface Menu extends Answered {
  readonly items: readonly WordPressMenuItem[];
}

/** What an archive is about. */
export type Subject = Omit<WordPressArchive, 'items' | 'total' | 'next'>;

export type Found =
  | (Answered & { readonly post: WordPressPost })
  | (Listed & { readonly archive: Subject })
  | { readonly to: string; readonly permanent: boolean };

/** What a stock site and one with the add-on both answer, each by requests of its own. */
export abstract class WordPressSource {
  /** Fails with 404 where there is nothing. */
  abstract find(asked: Asked): Observable<Found>;
  abstract children(asked: Asked): Observable<Listed>;
  /** @param query the parameters of that collection of the REST API */
  abstract collection(
    name: 'posts' | 'search',
    query: string,
    reload?: boolean,
  ): Observable<Listed>;
  abstract menu(name: string, reload?: boolean): Observable<Menu>;
}

export function askedAt(path: string, query = '', reload?: boolean): Asked {
  return { path, params: Object.fromEntries(new URLSearchParams(query)), reload };
}

/** The parameter that names a post by its id, if the address has one. */
export function idParamOf({ path, params }: Asked): string | undefined {
  return path === '/' ? ID_PARAMS.find((name) => params[name] !== undefined) : undefined;
}

/** Only these are passed on. Others, such as `_fields`, would change the answer's shape. */
export function pagingOf({ params }: Asked): Params {
  return { page: params['page'], per_page: params['per_page'] };
}
