import { EnvironmentInjector, inject, Injectable } from '@angular/core';
import { joinPaths, Mounts, TraverserPage } from 'ngrx-traverser/extend';
import {
  catchError,
  concatMap,
  filter,
  from,
  map,
  Observable,
  of,
  switchMap,
  take,
  throwIfEmpty,
} from 'rxjs';
import { at, Fields, listAt, numberAt } from '../shared/json';
import { isRedirect, Relation, WagtailSource } from './source';
import { Get, isNotFound, orNothingIfNotFound, Reply } from './wagtail-api';

/** Puts together from Wagtail's own endpoints what the add-on gives at once. */
@Injectable()
export class StockSource implements WagtailSource {
  readonly #page = inject(TraverserPage);
  readonly #mounts = inject(Mounts);
  readonly #injector = inject(EnvironmentInjector);

  find(get: Get, path: string, query: string): Observable<Reply> {
    return get('pages/find', { html_path: decodeURIComponent(path) }).pipe(
      catchError((thrown: unknown) => {
        if (!isNotFound(thrown)) throw thrown;
        return findRedirect(get, path, query).pipe(throwIfEmpty(() => thrown));
      }),
      switchMap((reply) => (isRedirect(reply.body) ? of(reply) : addAncestors(get, path, reply))),
    );
  }

  list(
    get: Get,
    path: string,
    relation: Relation,
    params: Record<string, string>,
  ): Observable<Reply> {
    return this.#idOf(get, path).pipe(
      switchMap((id) => get('pages', { ...params, [relation]: String(id) })),
    );
  }

  #idOf(get: Get, path: string): Observable<unknown> {
    const known = path === '/' ? 'root' : numberAt(this.#shownAt(path), 'id');
    if (known) return of(known);
    return get('pages/find', { html_path: decodeURIComponent(path), fields: '_,id' }).pipe(
      map(({ body }) => at(body, 'id')),
    );
  }

  /** A list is mostly asked for by the view of its page, which saves looking up the id. */
  #shownAt(path: string): unknown {
    const mount = this.#mounts.others.find(({ injector }) => injector === this.#injector);
    const { contextPath, context } = this.#page.target;
    return contextPath === joinPaths(mount?.at ?? '/', path) ? context : undefined;
  }
}

/** As Wagtail's middleware does, this tries the path with its sorted query and then without. */
function findRedirect(get: Get, path: string, query: string): Observable<Reply> {
  const paths = query ? [`${path}?${query.split('&').sort().join('&')}`, path] : [path];
  return from(paths).pipe(
    concatMap((old) => get('redirects/find', { html_path: old }).pipe(orNothingIfNotFound())),
    filter((reply): reply is Reply => !!at(reply?.body, 'location')),
    take(1),
  );
}

function addAncestors(get: Get, path: string, reply: Reply): Observable<Reply> {
  const page = reply.body as Fields;
  const ancestors = path === '/' ? of([]) : ancestorsOf(get, String(at(page, 'id')));
  return ancestors.pipe(
    map((found) =>
      reply.clone({ body: { ...page, meta: { ...Object(page['meta']), ancestors: found } } }),
    ),
  );
}

function ancestorsOf(get: Get, id: string, known: readonly unknown[] = []): Observable<unknown[]> {
  return get('pages', { ancestor_of: id, offset: String(known.length) }).pipe(
    switchMap(({ body }) => {
      const all = [...known, ...(listAt(body, 'items') ?? [])];
      const total = numberAt(body, 'meta', 'total_count') ?? 0;
      return all.length > known.length && all.length < total ? ancestorsOf(get, id, all) : of(all);
    }),
  );
}
