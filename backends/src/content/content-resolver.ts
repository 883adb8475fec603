import { inject, Injectable } from '@angular/core';
import { ResolveOptions, Resolver, answer, Answer } from 'ngrx-traverser';
import { map, Observable } from 'rxjs';
import { ContentApi } from './content-api';
import { ContentNormalizer } from './content-normalizer';
import { CONTENT_SETTINGS } from './settings';

@Injectable()
export class ContentResolver implements Resolver {
  private readonly api = inject(ContentApi);
  private readonly normalizer = inject(ContentNormalizer);
  private readonly settings = inject(CONTENT_SETTINGS);

  resolve(path: string, _view: string, written = '', options?: ResolveOptions): Observable<Answer> {
    const query = this.settings.query?.(path, written) ?? written;
    return this.api.send('GET', path, { query, reload: options?.reload }).pipe(
      map((response) => {
        const { context, url = '', headers } = this.api.endpoint.answerOf(path, response);
        const moved = response.redirected === false ? undefined : this.normalizer.ɵpathOf(url);
        // The query is left out, so that what was added to it does not become part of the address.
        return answer(context, { url, headers, location: moved?.split('?')[0] ?? null });
      }),
    );
  }
}
