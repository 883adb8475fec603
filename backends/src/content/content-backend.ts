import { Normalizer, TraverserFeature, withMarker, withResolver, withWriter } from 'ngrx-traverser';
import { mountFeature } from 'ngrx-traverser/extend';
import { checkUrl, withBackend } from '../shared/backend';
import { at, textAt } from '../shared/json';
import { ContentApi } from './content-api';
import { ContentNormalizer } from './content-normalizer';
import { ContentResolver } from './content-resolver';
import { ContentWriter } from './content-writer';
import { CONTENT_SETTINGS, ContentBackendOptions, Dialect } from './settings';

/** A tree of content whose JSON has `@id` and `@type`. */
export function withContentBackend(
  options: ContentBackendOptions,
  dialect: Dialect,
  paging: TraverserFeature,
): TraverserFeature {
  checkUrl('siteUrl', options.siteUrl ?? '');
  return withBackend(
    options,
    'application/json',
    mountFeature(
      { provide: CONTENT_SETTINGS, useValue: { ...options, ...dialect } },
      { provide: Normalizer, useExisting: ContentNormalizer },
      ContentNormalizer,
      ContentApi,
    ),
    withResolver(ContentResolver),
    withMarker(markContent),
    withWriter(ContentWriter),
    paging,
  );
}

function markContent(context: unknown): string[] {
  const type = textAt(context, '@type');
  if (type) {
    // Older versions of Guillotina have no `is_folderish`, but give folders a `length`.
    const isFolderish = at(context, 'is_folderish') ?? at(context, 'length') !== undefined;
    return isFolderish ? [type, 'folderish'] : [type];
  }
  const service = /^[^?#]*\/(@[\w-]+)\/?($|[?#])/.exec(textAt(context, '@id') ?? '');
  return service ? [service[1]] : [];
}
