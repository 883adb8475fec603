import { HttpResponse } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import {
  answer,
  Answer,
  EditingWriter,
  WriterCall,
  WriterOptions,
  ɵcheckRedirect as checkRedirect,
  ɵsendCall as sendCall,
  ɵResets as Resets,
} from 'ngrx-traverser';
import { HttpEndpoint, parseAddress } from 'ngrx-traverser/extend';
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
export abstract class ContentWriter implements EditingWriter {
  readonly readsQuery = true;

  protected readonly api = inject(ContentApi);
  protected readonly resets = inject(Resets);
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
      map((response) => this.createdBy(response)),
    );
  }

  remove(path: string, options: WriterOptions = {}): Observable<unknown> {
    const checked = options.isEtagRequired ? this.load(path, options) : of(undefined);
    return checked.pipe(switchMap(() => this.send('DELETE', path, options.query)));
  }

  call(path: string, request: WriterCall): Observable<unknown> {
    return sendCall(this.api.endpoint, path, request, (sent) =>
      this.api.send(request.method, path, {
        ...sent,
        headers: { ...this.headersFor?.(path), ...sent.headers },
      }),
    );
  }

  /** The headers that every write to a path needs. */
  protected headersFor?(path: string): Record<string, string>;

  /** It asks as the Resolver does, since an ETag belongs to one URL. */
  protected load(path: string, options: WriterOptions): Observable<unknown> {
    const query = this.settings.query?.(path, options.query ?? '') ?? options.query;
    return this.resets.beforeWrite(this.api.send('GET', path, { query, reload: true })).pipe(
      tap((response) => options.isEtagRequired && checkVersion(path, options, response)),
      map(({ body }) => body),
    );
  }

  protected send(
    method: string,
    path: string,
    query: string | undefined,
    body?: unknown,
    endpoint?: HttpEndpoint,
  ): Observable<HttpResponse<unknown>> {
    const sent = this.api.send(
      method,
      path,
      { query, body, headers: this.headersFor?.(path) },
      endpoint,
    );
    return this.resets
      .unlessReset(sent)
      .pipe(tap((response) => checkRedirect(this.api.endpoint, { method, path, body }, response)));
  }

  protected createdBy(response: HttpResponse<unknown>): Answer {
    const created = this.answerOf(response);
    return created.url ? created : answer(response.body);
  }

  /** The canonical path of a URL that the backend gave. */
  protected pathOf(url: string | undefined): string | undefined {
    const found = url && this.normalizer.ɵpathOf(url);
    return found ? parseAddress(found).path : undefined;
  }

  private answerOf({ body, headers }: HttpResponse<unknown>): Answer<undefined> {
    // Across origins, `Location` is hidden unless the backend exposes it.
    const id = textAt(body, '@id') ?? headers.get('Location');
    return answer(undefined, { url: id && this.normalizer.ɵpathOf(id) });
  }
}
