import { HttpResponse } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { Answer, answer, redirect, ResolveOptions, Resolver } from 'ngrx-traverser';
import { cutPrefix, injectFullUrl, parseAddress } from 'ngrx-traverser/extend';
import { map, Observable, of } from 'rxjs';
import { WordPressList } from './contexts';
import { readHit, readSummary } from './read-json';
import { ID_PARAMS, injectPathOf, WORDPRESS_SETTINGS } from './settings';
import { askedAt, Found, Listed, WordPressSource } from './source';
import { notFound, WordPressApi } from './wordpress-api';

@Injectable()
export class WordPressResolver implements Resolver {
  readonly #api = inject(WordPressApi);
  readonly #source = inject(WordPressSource);
  readonly #siteUrl = inject(WORDPRESS_SETTINGS).siteUrl;
  readonly #pathOf = injectPathOf();
  readonly #fullUrl = injectFullUrl();

  resolve(path: string, _view: string, query = '', options?: ResolveOptions): Observable<Answer> {
    const reload = options?.reload;
    // Once decoded, a slash inside a name would name another page.
    if (path.includes('%2F')) throw notFound(path);
    const list = (read: (json: unknown) => unknown) => (listed: Listed) =>
      this.#answer(this.#listOf(listed, read, path, query), listed.response);

    const route = cutPrefix(path, '/@api');
    if (route) {
      return this.#api.get(route, query, reload).pipe(map((got) => this.#answer(got.body, got)));
    }
    if (path === '/@posts') {
      return this.#source.collection('posts', query, reload).pipe(map(list(readSummary)));
    }
    if (path === '/@search') {
      return this.#source.collection('search', query, reload).pipe(map(list(readHit)));
    }
    if (path.endsWith('/@children')) {
      const parent = askedAt(path.slice(0, -'/@children'.length) || '/', query, reload);
      return this.#source.children(parent).pipe(map(list(readSummary)));
    }
    const menu = /^\/@menus\/([^/]+)$/.exec(path)?.[1];
    if (menu) {
      return this.#source
        .menu(decodeURIComponent(menu), reload)
        .pipe(map(({ items, response }) => this.#answer({ items }, response)));
    }
    // WordPress would drop the `@`, and find a page.
    if (path.includes('/@')) throw notFound(path);

    // A key's path is its place in the tree, so the number of a page belongs in the query.
    const [, archive, page] = /^(.*)\/page\/(\d+)$/.exec(path) ?? [];
    if (page)
      return of(redirect(`${archive || '/'}?${withPage(query, page)}`, { permanent: true }));

    return this.#source
      .find(askedAt(path, query, reload))
      .pipe(map((found) => this.#answerOf(found, path, query)));
  }

  #answerOf(found: Found, path: string, query: string): Answer {
    if ('to' in found) {
      const own = this.#pathOf(this.#withSite(found.to));
      const to = own && query && !/[?#]/.test(own) ? `${own}?${query}` : (own ?? found.to);
      return redirect(to, found);
    }
    const context =
      'post' in found
        ? found.post
        : { ...found.archive, ...this.#listOf(found, readSummary, path, query) };
    // WordPress finds a post by its id too, and in any case of letters. The page goes to its own path.
    const own = parseAddress(this.#api.addressOf(context.link));
    const rest = new URLSearchParams(query);
    for (const name of ID_PARAMS) rest.delete(name);
    const location = `${own.path}?${[own.query, String(rest)].filter(Boolean).join('&')}`;
    return this.#answer(context, found.response, own.path === path ? null : location);
  }

  /** A filter on the site may give a path for a redirect. */
  #withSite(url: string): string {
    return /^\/(?!\/)/.test(url) ? this.#siteUrl + url : url;
  }

  #listOf<T>(
    { items, total, pages }: Listed,
    read: (json: unknown) => T,
    path: string,
    query: string,
  ): WordPressList<T> {
    const page = Number(new URLSearchParams(query).get('page') ?? 1);
    const next = this.#fullUrl(`${this.#siteUrl}${path}?${withPage(query, page + 1)}`);
    return { items: items.map(read), total, ...(page < pages && { next }) };
  }

  #answer(
    context: unknown,
    { url, headers }: HttpResponse<unknown>,
    location: string | null = null,
  ): Answer {
    return answer(context, { url: url && this.#fullUrl(url), headers, location });
  }
}

function withPage(query: string, page: string | number): string {
  const params = new URLSearchParams(query);
  params.set('page', String(page));
  return params.toString();
}
