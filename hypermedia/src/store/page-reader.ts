import { inject, Injectable } from '@angular/core';
import {
  Paging,
  TraverseError,
  ɵPAGING as PAGING,
  ɵqueryParams as queryParams,
} from 'ngrx-traverser';
import { Address, Entry, Mounts } from 'ngrx-traverser/extend';
import { chooseLink } from '../links/choose-link';
import { DeadEnd } from '../links/dead-end';
import { expandLink } from '../links/expand-template';
import { formatsOf, headerOf, Source } from '../links/source';
import { warnIfDeprecated } from '../links/warn-if-deprecated';
import { MediaTypes } from '../media-types/media-types';
import { CachedLinks, sourceOf } from './cached-links';
import { stepError } from './step-errors';

/** What one cached page says. */
export interface Page {
  readonly items: readonly unknown[];
  readonly total?: number;
  readonly next?: Address;
  readonly error?: TraverseError;
}

/** The total that one of the usual headers gives. `Content-Range` has it after a slash. */
function totalIn(headers: Readonly<Record<string, string | undefined>>): number | undefined {
  const range = /^(?!bytes ).*\/(\d+)$/.exec(headers['content-range'] ?? '')?.[1];
  const text = headers['x-total-count'] ?? headers['x-wp-total'] ?? headers['x-total'] ?? range;
  return text && /^\d+$/.test(text) ? Number(text) : undefined;
}

/** Finds a page's items and next link. It uses the caller's paging, else the mount's, else the media type. */
@Injectable({ providedIn: 'root' })
export class PageReader {
  private readonly links = inject(CachedLinks);
  private readonly mounts = inject(Mounts);
  private readonly types = inject(MediaTypes);

  /** @param index 0 for the first page */
  read(entry: Entry, index: number, own: Paging): Page {
    const source = sourceOf(entry);
    let page: Page = { items: [] };
    try {
      const query = queryParams(entry.key.split('?@@')[0].split('?')[1] ?? '');
      const headers = entry.headers ?? {};
      const withHeaders = (given: Paging | null): Paging => {
        const said = given?.fromHeaders?.(headers, { query }) ?? {};
        return {
          ...('next' in said && { next: () => said.next }),
          ...(Number.isFinite(said.total) && { total: () => said.total }),
          ...given,
        };
      };
      const paging = {
        ...withHeaders(this.mounts.provided(entry.key, PAGING)),
        ...withHeaders(own),
      };
      const items = paging.items ? paging.items(source.body) : this.itemsOf(source);
      if (!Array.isArray(items)) {
        throw new DeadEnd(
          'bad-response',
          'The page has no list of items. Say where they are, with withPaging({ items }).',
        );
      }
      page = { items, total: paging.total?.(source.body) ?? totalIn(headers) };
      const href = paging.next ? paging.next(source.body, { query }) : this.nextOf(source);
      return href ? { ...page, next: this.links.addressOf(href, entry) } : page;
    } catch (thrown) {
      return { ...page, error: stepError(thrown, entry, index + 1, 'next') };
    }
  }

  private itemsOf(source: Source): readonly unknown[] | undefined {
    return formatsOf(source, this.types)
      .map((format) => format.items?.(source.body))
      .find(Boolean);
  }

  private nextOf(source: Source): string | undefined {
    const link = [...formatsOf(source, this.types), headerOf(source)]
      .map((format) => chooseLink(format, 'next', source, false))
      .find((each) => each?.href);
    if (ngDevMode && link) warnIfDeprecated(link, 'next', source);
    return link && expandLink(link);
  }
}
