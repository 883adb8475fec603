import { inject, Injectable } from '@angular/core';
import { BACKEND_BASE_URL } from 'ngrx-traverser';
import { cutPrefix, injectFullUrl } from 'ngrx-traverser/extend';
import { BackendNormalizer } from '../shared/backend-normalizer';
import { pathOfApi } from './paths';

/** Turns any URL of the API into a path. Those of the website stay external. */
@Injectable()
export class GitHubNormalizer extends BackendNormalizer {
  private readonly baseUrl = inject(BACKEND_BASE_URL);
  private readonly fullUrl = injectFullUrl();

  ɵpathOf(url: string): string | undefined {
    const base = this.fullUrl(this.baseUrl || '/');
    const rest = base ? cutPrefix(this.fullUrl(url), base) : undefined;
    return rest && pathOfApi(rest);
  }
}
