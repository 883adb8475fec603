import { QueryParams, TraverserFeature, withPaging } from 'ngrx-traverser';
import { withDefaultHead } from 'ngrx-traverser/content';
import { withContentBackend } from '../content/content-backend';
import { ContentBackendOptions } from '../content/settings';
import { listAt, numberAt, textAt } from '../shared/json';
import { guillotinaHead } from './guillotina-head';
import { GuillotinaWriter } from './guillotina-writer';

/**
 * Reads and writes a Guillotina container. The markers are `@type`, then `folderish`.
 *
 * @example
 * withGuillotina({ baseUrl: 'https://api.example.org/db/container' })
 */
export function withGuillotina(options: ContentBackendOptions): TraverserFeature {
  return withContentBackend(
    options,
    {
      files: /\/@(download|images)\//,
      writer: GuillotinaWriter,
      // A behaviour's fields sit under the dotted name of its interface.
      isFieldGroup: (name) => name.includes('.'),
      // It answers 412 to invalid data, which is no conflict with another writer.
      kinds: { 412: 'unknown' },
    },
    withPaging({
      items: (page) => listAt(page) ?? listAt(page, 'items'),
      next: (page, { query }) =>
        nextPage(page, query) ?? nextResults(page, query) ?? withheldItems(page),
      total: (page) =>
        numberAt(page, 'length') ?? numberAt(page, 'total') ?? numberAt(page, 'items_total'),
    }),
    withDefaultHead(guillotinaHead),
  );
}

/** The pages of `@items` are numbered from 1, and have no links. */
function nextPage(page: unknown, query: QueryParams): string | undefined {
  const [number = 0, size = 0, total = 0] = ['page', 'page_size', 'total'].map((name) =>
    numberAt(page, name),
  );
  if (!number || !size || number * size >= total) return undefined;
  return hrefOf({ ...query, page: String(number + 1) });
}

/** `@search` tells only its total, and starts at an offset. */
function nextResults(page: unknown, query: QueryParams): string | undefined {
  const count = listAt(page, 'items')?.length;
  const total = numberAt(page, 'items_total');
  // Guillotina reads `b_start` only beside `b_size`, and then in place of `_from`.
  const name = 'b_size' in query && 'b_start' in query ? 'b_start' : '_from';
  const next = (Number(query[name]) || 0) + (count ?? 0);
  return count && total && next < total ? hrefOf({ ...query, [name]: String(next) }) : undefined;
}

function hrefOf(query: QueryParams): string {
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value]),
  );
  return `?${new URLSearchParams(pairs)}`;
}

/** Guillotina lists a folder of up to this many children, and none of a larger one. */
const MAX_LISTED = 20;

function withheldItems(folder: unknown): string | undefined {
  const id = textAt(folder, '@id');
  const isLarge = (numberAt(folder, 'length') ?? 0) > MAX_LISTED;
  return id && isLarge && !listAt(folder, 'items')?.length ? `${id}/@items` : undefined;
}
