import { Injectable } from '@angular/core';
import {
  answer,
  HttpBackendOptions,
  ResolveOptions,
  Resolver,
  TraverserFeature,
  withHttpBackend,
  withMarker,
  withMount,
  withResolver,
} from 'ngrx-traverser';
import { cutPrefix, HttpEndpoint, withNormalizer } from 'ngrx-traverser/extend';
import { map } from 'rxjs';

export interface CmsOptions extends HttpBackendOptions {
  /** What the links in the content start with. */
  readonly siteUrl: string;
}

export function withCms({ at = '/', siteUrl, ...http }: CmsOptions): TraverserFeature {
  return withMount(
    at,
    withHttpBackend(http),
    withResolver(CmsResolver),
    withMarker((item) => item.type),
    withNormalizer((address) => cutPrefix(address, siteUrl) ?? address),
  );
}

@Injectable()
class CmsResolver implements Resolver {
  private readonly endpoint = new HttpEndpoint();

  resolve(path: string, _view: string, query = '', options?: ResolveOptions) {
    // Once decoded, a slash inside a name would name another item.
    if (path.includes('%2F')) throw { status: 404, message: `No name has a slash: ${path}` };

    const params = new URLSearchParams(query);
    // The path is percent-encoded already, and URLSearchParams would encode it a second time.
    params.set('path', decodeURIComponent(path));

    const request = { query: params.toString(), reload: options?.reload };
    return this.endpoint.send('GET', '/find', request).pipe(
      // Without `location: null`, the page would follow the redirect to the id's URL.
      map(({ body, url, headers }) => answer(body, { url, headers, location: null })),
    );
  }
}
