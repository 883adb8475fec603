import { inject, Injectable } from '@angular/core';
import { ResolveOptions, Resolver, answer, Answer } from 'ngrx-traverser';
import { injectFullUrl, parseAddress } from 'ngrx-traverser/extend';
import { catchError, map, Observable, of } from 'rxjs';
import { ContentApi } from './content-api';
import { ContentNormalizer } from './content-normalizer';
import { CONTENT_SETTINGS } from './settings';

@Injectable()
export class ContentResolver implements Resolver {
  private readonly api = inject(ContentApi);
  private readonly normalizer = inject(ContentNormalizer);
  private readonly settings = inject(CONTENT_SETTINGS);
  private readonly fullUrl = injectFullUrl();

  resolve(path: string, _view: string, written = '', options?: ResolveOptions): Observable<Answer> {
    const query = this.settings.query?.(path, written) ?? written;
    return this.api.send('GET', path, { query, reload: options?.reload }).pipe(
      map((response) => {
        const { context, url = '', headers } = this.api.endpoint.answerOf(path, response);
        const moved = response.redirected === false ? undefined : this.normalizer.ɵpathOf(url);
        // The query is left out, so that what was added to it does not become part of the address.
        return answer(context, { url, headers, location: moved?.split('?')[0] ?? null });
      }),
      catchError((thrown: unknown) => {
        const location = this.movedOutOfApi(thrown, path, query);
        if (!location) throw thrown;
        return of(answer(undefined, { location }));
      }),
    );
  }

  /**
   * Plone redirects moved content to its URL without `++api++`, where a front end answers with
   * HTML or an error. That URL still tells the new path.
   */
  private movedOutOfApi(thrown: unknown, path: string, query: string): string | undefined {
    const { url } = Object(thrown) as { url?: unknown };
    if (typeof url !== 'string' || this.api.endpoint.addressOf(this.fullUrl(url))) return undefined;
    const found = this.normalizer.ɵpathOf(url);
    if (!found) return undefined;
    const moved = parseAddress(found);
    // Plone passes the query on or drops it. Another query, as in `/login?came_from=…`, is no move.
    const hasOwnQuery = !!moved.query && moved.key !== parseAddress(`${moved.path}?${query}`).key;
    return moved.error || hasOwnQuery || moved.path === path ? undefined : moved.path;
  }
}
