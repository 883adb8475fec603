import { HttpResponse } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import {
  answer,
  Answer,
  Writer,
  WriterOptions,
  ɵcheckRedirect as checkRedirect,
} from 'ngrx-traverser';
import { map, Observable, of, switchMap, tap } from 'rxjs';
import { checkFields } from '../shared/check-fields';
import { checkVersion } from '../shared/check-version';
import { isFields, textAt } from '../shared/json';
import { ContentApi } from './content-api';
import { ContentNormalizer } from './content-normalizer';
import { CONTENT_SETTINGS } from './settings';
import { wholeFields } from './whole-fields';

/**
 * What these backends answer to a write is less than a GET gives: nothing, a summary, or the
 * resource without its expansions. So it is never cached, and the resource is loaded again.
 */
@Injectable()
export class ContentWriter implements Writer {
  readonly readsQuery = true;

  private readonly api = inject(ContentApi);
  private readonly normalizer = inject(ContentNormalizer);
  private readonly settings = inject(CONTENT_SETTINGS);

  update(
    path: string,
    changes: unknown,
    current: unknown,
    options: WriterOptions = {},
  ): Observable<Answer<undefined>> {
    checkFields(path, changes);
    const { query, replace, isEtagRequired } = options;
    const isKnown = current !== undefined || !Object.values(changes).some(isFields);
    const base = isKnown && !isEtagRequired ? of(current) : this.load(path, options);
    return base.pipe(
      map((context) => wholeFields(changes, context, this.settings.isFieldGroup, replace)),
      switchMap((body) => this.send('PATCH', path, query, body)),
      map((response) => this.answerOf(response)),
    );
  }

  create(parent: string, body: unknown, options?: WriterOptions): Observable<Answer> {
    checkFields(parent, body);
    return this.send('POST', parent, options?.query, body).pipe(
      map((response) => {
        const created = this.answerOf(response);
        return created.url ? created : answer(response.body);
      }),
    );
  }

  remove(path: string, options: WriterOptions = {}): Observable<unknown> {
    const checked = options.isEtagRequired ? this.load(path, options) : of(undefined);
    return checked.pipe(switchMap(() => this.send('DELETE', path, options.query)));
  }

  /** It asks as the Resolver does, since an ETag belongs to one URL. */
  private load(path: string, options: WriterOptions): Observable<unknown> {
    const query = this.settings.query?.(path, options.query ?? '') ?? options.query;
    return this.api.send('GET', path, { query, reload: true }).pipe(
      tap((response) => options.isEtagRequired && checkVersion(path, options, response)),
      map(({ body }) => body),
    );
  }

  private send(
    method: string,
    path: string,
    query: string | undefined,
    body?: unknown,
  ): Observable<HttpResponse<unknown>> {
    return this.api
      .send(method, path, { query, body })
      .pipe(tap((response) => checkRedirect(this.api.endpoint, { method, path, body }, response)));
  }

  private answerOf({ body, headers }: HttpResponse<unknown>): Answer<undefined> {
    // Across origins, `Location` is hidden unless the backend exposes it.
    const id = textAt(body, '@id') ?? headers.get('Location');
    return answer(undefined, { url: id && this.normalizer.ɵpathOf(id) });
  }
}
