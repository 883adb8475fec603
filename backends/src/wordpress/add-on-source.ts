import { HttpResponse } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { map, Observable } from 'rxjs';
import { at, isFields, listAt, numberAt, textAt } from '../shared/json';
import { readArray, readLink, readMenuItem, readPost } from './read-json';
import { Asked, Found, idParamOf, Listed, Menu, pagingOf, WordPressSource } from './source';
import { ADD_ON, Params, WordPressApi } from './wordpress-api';

/** Asks the add-on, which answers each question in one request. */
@Injectable()
export class AddOnSource implements WordPressSource {
  readonly #api = inject(WordPressApi);

  find(asked: Asked): Observable<Found> {
    const params = { ...paramsOf(asked), password: asked.params['password'] };
    return this.#api.get(`${ADD_ON}/resolve`, params, asked.reload).pipe(map(foundIn));
  }

  children(asked: Asked): Observable<Listed> {
    return this.#api.get(`${ADD_ON}/children`, paramsOf(asked), asked.reload).pipe(map(listedIn));
  }

  collection(name: string, query: string, reload?: boolean): Observable<Listed> {
    return this.#api.get(`${ADD_ON}/${name}`, query, reload).pipe(map(listedIn));
  }

  menu(name: string, reload?: boolean): Observable<Menu> {
    return this.#api.get(`${ADD_ON}/menu`, { name }, reload).pipe(
      map((response) => ({
        response,
        items: readArray(at(response.body, 'items')).map(readMenuItem),
      })),
    );
  }
}

function paramsOf(asked: Asked): Params {
  const id = idParamOf(asked);
  return { path: asked.path, ...(id && { [id]: asked.params[id] }), ...pagingOf(asked) };
}

function foundIn(response: HttpResponse<unknown>): Found {
  const { body } = response;
  const to = textAt(body, 'redirect', 'to');
  if (to !== undefined) return { to, permanent: at(body, 'redirect', 'permanent') === true };

  const archive = at(body, 'archive');
  if (!isFields(archive)) {
    return { response, post: readPost(at(body, 'post'), listAt(body, 'post', 'ancestors') ?? []) };
  }
  return {
    ...listedIn(response),
    archive: {
      ...archive,
      ...readLink(archive),
      kind: String(archive['kind']),
      description: textAt(archive, 'description') ?? '',
      ancestors: (listAt(archive, 'ancestors') ?? []).map(readLink),
    },
  };
}

function listedIn(response: HttpResponse<unknown>): Listed {
  const { body } = response;
  const [total = 0, pages = 0] = [numberAt(body, 'total'), numberAt(body, 'pages')];
  return { response, items: readArray(at(body, 'items')), total, pages };
}
