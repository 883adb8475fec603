import type { HttpInterceptorFn } from '@angular/common/http';
import { inject } from '@angular/core';
import { SESSION_API, WIKI_API, WRITER_HEADER } from '../../../model/wiki';
import { Session } from '../account/session';

/** Takes the wiki's requests past the service worker, and names the user whose write it is. */
export const addWikiHeaders: HttpInterceptorFn = (request, next) => {
  const isForWiki = [WIKI_API, SESSION_API].some((api) => request.url.startsWith(api));
  if (!isForWiki) return next(request);
  // The worker would report no upload's progress, and turn a lost network into a 504.
  const setHeaders: Record<string, string> = { 'ngsw-bypass': 'true' };
  const user = inject(Session).user();
  if (user && request.method !== 'GET') setHeaders[WRITER_HEADER] = encodeURIComponent(user);
  return next(request.clone({ setHeaders }));
};
