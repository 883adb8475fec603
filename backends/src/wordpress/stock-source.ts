import { HttpResponse } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { parseAddress } from 'ngrx-traverser/extend';
import {
  catchError,
  concat,
  defer,
  EMPTY,
  expand,
  map,
  Observable,
  of,
  reduce,
  switchMap,
  take,
  throwIfEmpty,
} from 'rxjs';
import { numberAt, textAt } from '../shared/json';
import { dateRangeOf } from './date-archive';
import { readArray, readLink, readPost, WITH_IMAGE } from './read-json';
import { injectPathOf, WORDPRESS_SETTINGS } from './settings';
import {
  Asked,
  Found,
  idParamOf,
  Listed,
  Menu,
  pagingOf,
  Subject,
  WordPressSource,
} from './source';
import { notFound, Params, WordPressApi } from './wordpress-api';

const ROUTES_BY_ID: Readonly<Record<string, string>> = {
  p: 'posts',
  page_id: 'pages',
  attachment_id: 'media',
};

/** For each kind of archive, its collection and the parameter that lists its posts. */
const ARCHIVES = [
  { kind: 'category', route: 'categories', param: 'categories' },
  { kind: 'tag', route: 'tags', param: 'tags' },
  { kind: 'author', route: 'users', param: 'author' },
];

/** What was found by slug, with what is above it. */
interface Match {
  readonly item: unknown;
  readonly ancestors: readonly unknown[];
  readonly response: HttpResponse<unknown>;
}

/**
 * The REST API knows slugs, and no paths. So this asks one collection after another for a path's
 * slugs, and takes the item whose link is that path. The others are its ancestors.
 */
@Injectable()
export class StockSource implements WordPressSource {
  readonly #api = inject(WordPressApi);
  readonly #settings = inject(WORDPRESS_SETTINGS);
  readonly #pathOf = injectPathOf();

  find(asked: Asked): Observable<Found> {
    const idParam = idParamOf(asked);
    const attempts = idParam
      ? [this.#byId(ROUTES_BY_ID[idParam], asked.params[idParam], asked)]
      : asked.path === '/'
        ? [this.#frontPage(asked), this.#latestPosts(asked)]
        : this.#attemptsAt(asked);
    return concat(...attempts).pipe(
      take(1),
      throwIfEmpty(() => notFound(asked.path)),
    );
  }

  /** Pages that tie in `menu_order` change places between requests, so they are ordered here. */
  children(asked: Asked): Observable<Listed> {
    const { params, reload } = asked;
    const [page, size] = [Number(params['page'] ?? 1), Number(params['per_page'] ?? 10)];
    return this.#idOf(asked).pipe(
      switchMap((parent) => this.#pagesInOrder({ parent }, reload)),
      switchMap(({ items, response }) => {
        const counts = { total: items.length, pages: Math.ceil(items.length / size) };
        const ids = items.slice((page - 1) * size, page * size).map((item) => numberAt(item, 'id'));
        if (!ids.length && page !== 1) throw notFound(`page ${page} of ${asked.path}`);
        if (!ids.length) return of({ response, items: [], ...counts });
        const wanted = { include: ids.join(), orderby: 'include', per_page: size, ...WITH_IMAGE };
        return this.#list('pages', wanted, reload).pipe(map((list) => ({ ...list, ...counts })));
      }),
    );
  }

  collection(name: string, query: string, reload?: boolean): Observable<Listed> {
    const image = name === 'posts' ? `_embed=${WITH_IMAGE._embed}&` : '';
    return this.#list(name, image + query, reload);
  }

  /** Menus are for administrators alone. Like a theme without a menu, this gives the tree of pages. */
  menu(_name: string, reload?: boolean): Observable<Menu> {
    return this.#pagesInOrder({}, reload).pipe(
      map(({ items, response }) => {
        const below = (parent?: number): Menu['items'] =>
          items
            .filter((item) => numberAt(item, 'parent') === parent)
            .map((item) => ({ ...readLink(item), items: below(numberAt(item, 'id')) }));
        return { response, items: below(0) };
      }),
    );
  }

  #attemptsAt(asked: Asked): Observable<Found>[] {
    const { basic, token, headers } = this.#settings;
    const mayBeUser = !!(basic ?? token ?? headers);
    const post = (route: string, status?: string): Observable<Found> =>
      this.#match(route, asked, { status, ...WITH_IMAGE }).pipe(
        switchMap((match) => this.#post(route, match, asked)),
      );
    // WordPress refuses the question where the user may not read private posts.
    const ifAllowed = (route: string): Observable<Found> =>
      post(route, 'publish,private').pipe(
        catchError((thrown: unknown) => {
          if (textAt(thrown, 'body', 'code') !== 'rest_invalid_param') throw thrown;
          return EMPTY;
        }),
      );
    const archives = (isLikely: boolean): Observable<Found>[] =>
      ARCHIVES.filter(({ kind }) => asked.path.includes(`/${kind}/`) === isLikely)
        // Their base can be renamed, but not that of authors, whose list many sites close.
        .filter(({ kind }) => isLikely || kind !== 'author')
        .map((each) => this.#termArchive(each, asked));

    return [
      this.#dateArchive(asked),
      ...archives(true),
      post('pages'),
      post('posts'),
      ...(mayBeUser ? [ifAllowed('pages'), ifAllowed('posts')] : []),
      post('media'),
      ...archives(false),
    ];
  }

  #match(route: string, { path, reload }: Asked, params: Params = {}): Observable<Match> {
    // No slug has a dot, but a permalink may end in `.html`.
    const slugs = decodeURIComponent(path.slice(1).replace(/\.\w+$/, '')).split('/');
    const isId = route === 'posts' && /^[1-9]\d{0,9}$/.test(slugs.at(-1) ?? '');
    const questions = [{ slug: slugs.join() }, ...(isId ? [{ include: slugs.at(-1) }] : [])];
    return concat(...questions.map((by) => this.#all(route, { ...by, ...params }, reload))).pipe(
      switchMap(({ items, response }) => {
        const item = this.#itemAt(path, items);
        return item ? of({ item, ancestors: ancestorsOf(item, items), response }) : EMPTY;
      }),
    );
  }

  #itemAt(path: string, items: readonly unknown[]): unknown {
    const linkOf = (item: unknown): string => textAt(item, 'link') ?? '';
    // A plugin may point a page at another site. If all do, `siteUrl` is wrong, and this throws.
    const own = items.filter((item) => this.#pathOf(linkOf(item)));
    if (items.length && !own.length) this.#api.addressOf(linkOf(items[0]));
    const isPath = (text: string): boolean =>
      parseAddress(text).key.toLowerCase() === path.toLowerCase();
    return own.find((item) => {
      const address = this.#api.addressOf(linkOf(item));
      // The front page has the link `/`, but its slug is still in the paths of its children.
      return isPath(address) || (address === '/' && isPath(`/${textAt(item, 'slug')}`));
    });
  }

  #post(route: string, { item, ancestors, response }: Match, asked: Asked): Observable<Found> {
    const post = readPost(item, ancestors);
    return post.isLocked && asked.params['password']
      ? this.#byId(route, post.id, asked, ancestors)
      : of({ post, response });
  }

  #byId(
    route: string,
    id: string | number | undefined,
    { path, params, reload }: Asked,
    ancestors: readonly unknown[] = [],
  ): Observable<Found> {
    return defer(() => {
      if (!/^\d+$/.test(String(id))) throw notFound(path);
      const query = { password: params['password'], ...WITH_IMAGE };
      return this.#api.get(`/wp/v2/${route}/${id}`, query, reload);
    }).pipe(map((response) => ({ post: readPost(response.body, ancestors), response })));
  }

  /** The API does not tell a visitor which page that is. */
  #frontPage(asked: Asked): Observable<Found> {
    return this.#all('pages', { parent: 0, _fields: 'id,link' }, asked.reload).pipe(
      switchMap(({ items }) => {
        const front = this.#itemAt('/', items);
        return front ? this.#byId('pages', numberAt(front, 'id'), asked) : EMPTY;
      }),
    );
  }

  #latestPosts(asked: Asked): Observable<Found> {
    return this.#api.get('/', { _fields: 'name,description,home' }, asked.reload).pipe(
      switchMap(({ body }) => {
        const link = `${textAt(body, 'home')}/`;
        return this.#archive(subjectOf('posts', { ...(body as object), link }), {}, asked);
      }),
    );
  }

  #termArchive({ kind, route, param }: (typeof ARCHIVES)[number], asked: Asked): Observable<Found> {
    return this.#match(route, asked).pipe(
      switchMap(({ item, ancestors }) => {
        const id = numberAt(item, 'id');
        const filter =
          kind === 'category'
            ? { [`${param}[terms]`]: id, [`${param}[include_children]`]: 'true' }
            : { [param]: id };
        return this.#archive(subjectOf(kind, item, ancestors), filter, asked);
      }),
    );
  }

  #dateArchive(asked: Asked): Observable<Found> {
    const range = dateRangeOf(asked.path);
    if (!range) return EMPTY;
    const { title, after, before } = range;
    const subject = subjectOf('date', { title, link: this.#settings.siteUrl + asked.path });
    return this.#archive(subject, { after, before }, asked).pipe(
      switchMap((found) => (found.total ? of(found) : EMPTY)),
    );
  }

  #archive(archive: Subject, filter: Params, asked: Asked): Observable<Found & Listed> {
    const params = { ...filter, ...pagingOf(asked), ...WITH_IMAGE };
    return this.#list('posts', params, asked.reload).pipe(map((list) => ({ ...list, archive })));
  }

  /** The top level has the id 0. */
  #idOf(asked: Asked): Observable<number> {
    if (asked.path === '/' && !idParamOf(asked)) return of(0);
    return this.find(asked).pipe(
      map((found) => {
        if ('post' in found) return found.post.id;
        throw notFound(`${asked.path}/@children`);
      }),
    );
  }

  #pagesInOrder(params: Params, reload?: boolean): Observable<Listed> {
    const orderOf = (page: unknown): number => numberAt(page, 'menu_order') ?? 0;
    const compare = (a: unknown, b: unknown): number =>
      orderOf(a) - orderOf(b) || readLink(a).title.localeCompare(readLink(b).title, 'en');
    const fields = { _fields: 'id,parent,menu_order,title,link' };
    return this.#all('pages', { ...params, ...fields }, reload).pipe(
      map((list) => ({ ...list, items: [...list.items].sort(compare) })),
    );
  }

  #all(route: string, params: Params, reload?: boolean): Observable<Listed> {
    const pageAt = (page: number): Observable<Listed> =>
      this.#list(route, { ...params, orderby: 'id', order: 'asc', per_page: 100, page }, reload);
    return pageAt(1).pipe(
      expand(({ pages }, index) => (index + 1 < pages ? pageAt(index + 2) : EMPTY)),
      reduce((all, next) => ({ ...all, items: [...all.items, ...next.items] })),
    );
  }

  #list(route: string, params: Params | string, reload?: boolean): Observable<Listed> {
    return this.#api.get(`/wp/v2/${route}`, params, reload).pipe(
      map((response) => {
        const items = readArray(response.body);
        const total = Number(response.headers.get('X-WP-Total') ?? items.length);
        return { response, items, total, pages: Number(response.headers.get('X-WP-TotalPages')) };
      }),
    );
  }
}

function ancestorsOf(item: unknown, known: readonly unknown[]): unknown[] {
  const others = known.filter((each) => each !== item);
  const parent = others.find((each) => numberAt(each, 'id') === numberAt(item, 'parent'));
  return parent ? [...ancestorsOf(parent, others), parent] : [];
}

function subjectOf(kind: string, item: unknown, ancestors: readonly unknown[] = []): Subject {
  const description = textAt(item, 'description') ?? '';
  return { kind, ...readLink(item), description, ancestors: ancestors.map(readLink) };
}
