import { inject, Injectable } from '@angular/core';
import { answer, Answer, redirect, ResolveOptions, Resolver } from 'ngrx-traverser';
import { injectFullUrl } from 'ngrx-traverser/extend';
import { map, Observable, of, switchMap } from 'rxjs';
import { at, textAt } from '../shared/json';
import { listIn, paramsOf } from './lists';
import { expandReferences } from './references';
import { FILES, WAGTAIL_SETTINGS } from './settings';
import { isRedirect, WagtailSource } from './source';
import { WagtailApi } from './wagtail-api';

@Injectable()
export class WagtailResolver implements Resolver {
  readonly #api = inject(WagtailApi);
  readonly #source = inject(WagtailSource);
  readonly #origin = inject(WAGTAIL_SETTINGS).origin;
  readonly #fullUrl = injectFullUrl();

  resolve(path: string, _view: string, query = '', options?: ResolveOptions): Observable<Answer> {
    // Once decoded, such a path would name another page.
    if (path.includes('%2F')) throw { status: 404, message: `No slug has a slash: ${path}` };

    const get = this.#api.getter(options?.reload);
    const list = listIn(path);
    const reply = list
      ? this.#source.list(get, list.path, list.relation, paramsOf(list, query))
      : this.#source.find(get, path, query);

    return reply.pipe(
      switchMap(({ body, headers }) =>
        isRedirect(body)
          ? of(this.#redirectOf(body))
          : // No URL is named: the API's has nothing of the path, and several may have answered.
            expandReferences(body, get, this.#origin).pipe(map((all) => answer(all, { headers }))),
      ),
    );
  }

  #redirectOf(body: unknown): Answer {
    const to = textAt(body, 'location') ?? '';
    return redirect(FILES.test(to) ? this.#fullUrl(this.#origin + to) : to, {
      permanent: at(body, 'is_permanent') === true,
    });
  }
}
