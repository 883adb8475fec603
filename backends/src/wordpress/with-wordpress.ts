import { Injectable } from '@angular/core';
import {
  Normalizer,
  TraverserFeature,
  withPaging,
  withResolver,
  withWriter,
  ɵfailure as failure,
} from 'ngrx-traverser';
import { withDefaultHead } from 'ngrx-traverser/content';
import { mountFeature, withNormalizer, withCopyRule } from 'ngrx-traverser/extend';
import { checkUrl, withBackend } from '../shared/backend';
import { withBackendMarker } from '../shared/backend-marker';
import { listAt, numberAt, textAt } from '../shared/json';
import { withBackendFiles } from '../shared/with-backend-files';
import { wordPressCopies } from './wordpress-copies';
import { AddOnSource } from './add-on-source';
import { ID_PARAMS, injectPathOf, WORDPRESS_SETTINGS, WordPressOptions } from './settings';
import { WordPressSource } from './source';
import { StockSource } from './stock-source';
import { WordPressApi } from './wordpress-api';
import { wordPressHead } from './wordpress-head';
import { WordPressResolver } from './wordpress-resolver';
import { WordPressWriter } from './wordpress-writer';

/** Uploads and the rest of what WordPress serves itself; then feeds and sitemaps. */
const FILES =
  /^\/wp-(content|includes|admin|json|[\w-]+\.php)($|\/)|\/feed(\/(atom|rdf|rss2?))?$|^\/wp-sitemap[\w-]*\.xml$/;

/** A post may be in any of these. */
const LISTS = ['/@posts', '/@search', '/@menus/*', '/category/*', '/tag/*', '/author/*'];

/**
 * Reads and writes a WordPress site through its REST API. A post's markers are its type, such as
 * `page`, then `WordPressPost`. An archive's are its kind, such as `category`, then `WordPressArchive`.
 *
 * @example
 * withWordPress({ baseUrl: 'https://cms.example.org/wp-json', addOn: true })
 */
export function withWordPress(options: WordPressOptions): TraverserFeature {
  const { baseUrl, addOn = false, idParams = [], listedIn } = options;
  checkUrl('baseUrl', baseUrl);
  checkUrl('siteUrl', options.siteUrl ?? '');
  if (typeof addOn !== 'boolean') throw failure(860, ngDevMode && 'addOn must be true or false.');
  const siteUrl = (options.siteUrl ?? baseUrl.replace(/\/wp-json\/*$/, '')).replace(/\/+$/, '');

  return withBackend(
    {
      ...options,
      idParams: [...ID_PARAMS, ...idParams],
      listedIn: (path) => [...LISTS, ...(listedIn?.(path) ?? [])],
    },
    'application/json',
    mountFeature(
      { provide: WORDPRESS_SETTINGS, useValue: { ...options, siteUrl } },
      { provide: WordPressSource, useClass: addOn ? AddOnSource : StockSource },
      WordPressApi,
    ),
    withResolver(WordPressResolver),
    withCopyRule(wordPressCopies),
    withWriter(WordPressWriter),
    withNormalizer(WordPressNormalizer),
    withBackendMarker((context, { path = '' }) => markersOf(context, path)),
    withBackendFiles(siteUrl, FILES),
    withPaging({
      items: (page) => listAt(page) ?? listAt(page, 'items'),
      next: (page) => textAt(page, 'next'),
      total: (page) => numberAt(page, 'total'),
    }),
    withDefaultHead(wordPressHead),
  );
}

@Injectable()
class WordPressNormalizer extends Normalizer {
  readonly #pathOf = injectPathOf();

  override normalize(path: string): string {
    return (/^https?:\/\//i.test(path) && this.#pathOf(path)) || super.normalize(path);
  }
}

function markersOf(context: unknown, path: string): string[] {
  const service = /\/(@(children|posts|search|menus|api))($|\/)/.exec(path)?.[1];
  if (service) return [service];
  const [kind, type, template] = ['kind', 'type', 'template'].map((name) => textAt(context, name));
  if (!textAt(context, 'route') || !type) return kind ? [kind, 'WordPressArchive'] : [];
  const isFront = path === '/' && !textAt(context, 'link')?.includes('?');
  return [
    ...(isFront ? ['front-page'] : []),
    ...(template ? [`template:${template}`] : []),
    type,
    'WordPressPost',
  ];
}
