import { HttpResponse } from '@angular/common/http';
import { inject, Injectable, InjectionToken } from '@angular/core';
import { ResolveOptions, Resolver, answer, Answer } from 'ngrx-traverser';
import { map, Observable, of, switchMap } from 'rxjs';
import { at, isFields, numberAt, textAt } from '../shared/json';
import { GitHubApi } from './github-api';
import { GitHubNormalizer } from './github-normalizer';
import { apiPathOf } from './paths';

export const MAX_FILE_SIZE = /* @__PURE__ */ new InjectionToken<number>('MAX_FILE_SIZE');

/** The lists that an empty repository answers with 204. */
const LISTS_WITH_204 = /\/(contributors|stats\/(code_frequency|commit_activity|punch_card))$/;

@Injectable()
export class GitHubResolver implements Resolver {
  private readonly api = inject(GitHubApi);
  private readonly normalizer = inject(GitHubNormalizer);
  private readonly maxFileSize = inject(MAX_FILE_SIZE);

  resolve(path: string, _view: string, query = '', options?: ResolveOptions): Observable<unknown> {
    // The root names no owner. A link to it, or a breadcrumb, must not use up the rate limit.
    if (path === '/') return of({});
    return this.api
      .send('GET', path, { query, reload: options?.reload })
      .pipe(
        switchMap((response) =>
          this.withContent(
            response.status === 204 && LISTS_WITH_204.test(path) ? [] : response.body,
          ).pipe(map((context) => this.answerOf(path, response, context))),
        ),
      );
  }

  /** A file over 1 MB comes empty. Its blob has the content, and needs no other host or token. */
  private withContent(file: unknown): Observable<unknown> {
    const isWithheld = at(file, 'type') === 'file' && at(file, 'encoding') === 'none';
    const blob = isWithheld && this.normalizer.ɵpathOf(textAt(file, 'git_url') ?? '');
    if (!blob || !isFields(file) || (numberAt(file, 'size') ?? 0) > this.maxFileSize)
      return of(file);
    return this.api.send('GET', blob, {}).pipe(
      map(({ body }) => ({
        ...file,
        content: at(body, 'content'),
        encoding: at(body, 'encoding'),
      })),
    );
  }

  private answerOf(path: string, response: HttpResponse<unknown>, context: unknown): Answer {
    const { url = '', headers } = this.api.endpoint.answerOf(apiPathOf(path), response);
    const found = response.redirected === false ? undefined : this.normalizer.ɵpathOf(url);
    if (!found || found.split('?')[0] === path)
      return answer(context, { url, headers, location: null });
    // A renamed repository redirects to its number, but its own `url` has the new name.
    const own = textAt(context, 'url');
    return answer(context, {
      url,
      headers,
      location: (own && this.normalizer.ɵpathOf(own)) ?? found,
    });
  }
}
