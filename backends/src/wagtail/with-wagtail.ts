import { provideEnvironmentInitializer } from '@angular/core';
import { TraverserFeature, withPaging, withResolver, ɵfailure as failure } from 'ngrx-traverser';
import { withDefaultHead } from 'ngrx-traverser/content';
import { mountFeature, withNormalizer, withCopyRule } from 'ngrx-traverser/extend';
import { checkUrl, withBackend } from '../shared/backend';
import { withBackendMarker } from '../shared/backend-marker';
import { listAt, textAt } from '../shared/json';
import { withBackendFiles } from '../shared/with-backend-files';
import { wagtailCopies } from './wagtail-copies';
import { listIn, wagtailPaging } from './lists';
import { answerPreviewPanel } from './preview-panel';
import { FILES, WAGTAIL_SETTINGS, WagtailOptions } from './settings';
import { addOnSource, WagtailSource } from './source';
import { StockSource } from './stock-source';
import { WagtailApi } from './wagtail-api';
import { wagtailHead } from './wagtail-head';
import { WagtailNormalizer } from './wagtail-normalizer';
import { WagtailResolver } from './wagtail-resolver';

/**
 * Reads a Wagtail site through its API. A page's markers are its model, such as `blog.Article`, then
 * `WagtailPage`. Below each page are the lists `@children` and `@search`.
 *
 * @example
 * withWagtail({ baseUrl: 'https://cms.example.org/api/v2', addOn: true })
 */
export function withWagtail(options: WagtailOptions): TraverserFeature {
  const { baseUrl, siteUrl = '', addOn = false } = options;
  checkUrl('baseUrl', baseUrl);
  checkUrl('siteUrl', siteUrl);
  if (typeof addOn !== 'boolean') throw failure(850, ngDevMode && 'addOn must be true or false.');
  const origin = /^(https?:)?\/\/[^/]+/i.exec(baseUrl)?.[0] ?? '';

  return withBackend(
    { ...options, trailingSlash: true },
    'application/json',
    mountFeature(
      { provide: WAGTAIL_SETTINGS, useValue: { ...options, origin } },
      {
        provide: WagtailSource,
        ...(addOn ? { useValue: addOnSource } : { useClass: StockSource }),
      },
      WagtailApi,
      addOn ? provideEnvironmentInitializer(answerPreviewPanel) : [],
    ),
    withResolver(WagtailResolver),
    withNormalizer(WagtailNormalizer),
    withBackendMarker((context, { path = '' }) => markersOf(context, path)),
    withBackendFiles(origin, FILES),
    withCopyRule(wagtailCopies),
    withPaging(wagtailPaging),
    withDefaultHead(wagtailHead),
  );
}

function markersOf(context: unknown, path: string): string[] {
  const type = textAt(context, 'meta', 'type');
  if (type) return [type, 'WagtailPage'];
  const name = listIn(path)?.name;
  return listAt(context, 'items') ? [...(name ? [name] : []), 'WagtailList'] : [];
}
