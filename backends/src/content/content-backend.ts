import { inject } from '@angular/core';
import { Normalizer, TraverserFeature, withResolver, withWriter } from 'ngrx-traverser';
import { mountFeature, withCopyRule } from 'ngrx-traverser/extend';
import { checkUrl, currentToken, withBackend } from '../shared/backend';
import { withBackendMarker } from '../shared/backend-marker';
import { withBackendFiles } from '../shared/with-backend-files';
import { contentCopies } from './content-copies';
import { ContentApi } from './content-api';
import { ContentNormalizer } from './content-normalizer';
import { ContentResolver } from './content-resolver';
import { markContent } from './mark-content';
import { SESSION_TOKEN } from './session-token';
import { CONTENT_SETTINGS, ContentBackendOptions, Dialect } from './settings';

/** A tree of content whose JSON has `@id` and `@type`. */
export function withContentBackend(
  options: ContentBackendOptions,
  dialect: Dialect,
  ...features: TraverserFeature[]
): TraverserFeature {
  checkUrl('siteUrl', options.siteUrl ?? '');
  const token = (): string | undefined =>
    inject(SESSION_TOKEN, { optional: true })?.(settings) ?? currentToken(options);
  const settings: ContentBackendOptions & Dialect = { ...options, ...dialect, token };
  return withBackend(
    { ...options, token },
    'application/json',
    mountFeature(
      { provide: CONTENT_SETTINGS, useValue: settings },
      { provide: Normalizer, useExisting: ContentNormalizer },
      ContentNormalizer,
      ContentApi,
    ),
    withResolver(ContentResolver),
    withBackendMarker((context, { path }) => markContent(context, path, dialect.layouts)),
    withBackendFiles(options.baseUrl, dialect.files),
    withCopyRule(contentCopies),
    withWriter(dialect.writer),
    ...features,
  );
}
