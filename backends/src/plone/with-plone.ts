import { TraverserFeature, withPaging, ɵfailure as failure } from 'ngrx-traverser';
import { withDefaultHead } from 'ngrx-traverser/content';
import { withContentBackend } from '../content/content-backend';
import { ContentBackendOptions } from '../content/settings';
import { listAt, numberAt, textAt } from '../shared/json';
import { batchInQuery } from './batch-in-query';
import { ploneHead } from './plone-head';
import { PloneWriter } from './plone-writer';
import { withLinkRedirects } from './with-link-redirects';

/** Where a Plone site is, and what to ask it for. */
export interface PloneOptions extends ContentBackendOptions {
  /** The `@components` to embed in all content, such as `breadcrumbs`. An address's own `expand` wins. */
  readonly expand?: readonly string[];
  /** Makes content's `layout` its first marker, as in `layout:album_view`. */
  readonly layouts?: boolean;
  /**
   * Sends the page on from a Link item's default view to its `remoteUrl`. A function is asked each
   * time, in an injection context, so that editors can stay.
   */
  readonly redirectLinks?: boolean | (() => boolean);
}

/** `@id`s come without this segment, and links to batches may come with it. */
const API_SEGMENT = /^([^?#]*?)\/(?:\+|%2B){2}api(?:\+|%2B){2}(?=$|[/?#])/i;

/** Downloads, images and static resources; then feeds, the sitemap and calendars. */
const FILES =
  /\/(@@(download|images|display-file|site-logo)|at_download|@portrait|\+\+(resource|plone|theme)\+\+[^/]*)($|\/)|\/(@@)?(RSS|search_rss|(rss|atom|itunes|newsml)\.xml|sitemap\.xml\.gz|ics_view)$/;

/**
 * Reads and writes a Plone site through plone.restapi. The markers are `@type`, then `folderish`.
 *
 * @example
 * withPlone({ baseUrl: 'https://cms.example.org/++api++', expand: ['breadcrumbs'] })
 */
export function withPlone({
  expand = [],
  layouts,
  redirectLinks,
  ...options
}: PloneOptions): TraverserFeature {
  if (!Array.isArray(expand) || expand.some((name) => typeof name !== 'string')) {
    throw failure(651, 'expand must be a list of names, such as ["breadcrumbs"].');
  }
  return withContentBackend(
    options,
    {
      files: FILES,
      writer: PloneWriter,
      layouts,
      refusesCacheControl: true,
      plainUrl: (url) => url.replace(API_SEGMENT, '$1'),
      query: (path, written) =>
        path.endsWith('/@querystring-search')
          ? batchInQuery(written)
          : expanded(path, written, expand),
    },
    withPaging({
      items: (page) => listAt(page) ?? listAt(page, 'items'),
      next: (page) => textAt(page, 'batching', 'next'),
      total: (page) => numberAt(page, 'items_total'),
    }),
    ...(redirectLinks ? [withLinkRedirects(redirectLinks)] : []),
    withDefaultHead(ploneHead),
  );
}

function expanded(path: string, query: string, names: readonly string[]): string {
  // A service such as `@search` has no components, and reads each parameter as one of its own.
  if (!names.length || path.includes('/@') || /(^|&)expand(=|:|%3A|&|$)/i.test(query)) return query;
  return `${query && `${query}&`}expand=${names.map(encodeURIComponent).join(',')}`;
}
