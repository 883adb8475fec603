import { InjectionToken } from '@angular/core';
import { AnyContext } from '../actions/target';
import { QueryParams } from '../address/query';
import { mountFeature, TraverserFeature } from './feature';

/** How a backend pages its lists. What is left out is read from the media type and `Link`. */
export interface Paging<T = AnyContext> {
  /** The items on a page. */
  readonly items?: (page: T) => readonly unknown[] | undefined;
  /** The link to the next page, resolved like any link in this one; nothing on the last page. */
  readonly next?: (page: T, asked: { readonly query: QueryParams }) => string | null | undefined;
  /** The length of the whole list. */
  readonly total?: (page: T) => number | undefined;
  /**
   * Reads the next page and the total from a page's headers, whose names are in lower case. It is
   * asked for what `next` and `total` beside it do not cover.
   */
  readonly fromHeaders?: (
    headers: Readonly<Record<string, string | undefined>>,
    asked: { readonly query: QueryParams },
  ) => { readonly next?: string | null; readonly total?: number };
}

// Here and not beside `injectPages`, so that `withPaging` adds no hypermedia code to the bundle.
/** What `withPaging` was given, in the injector of its mount. */
export const PAGING = /* @__PURE__ */ new InjectionToken<Paging>('PAGING');

/**
 * Tells `injectPages` how lists are paged: those of the root, or inside `withMount` of that mount.
 *
 * @example
 * withPaging({ items: (page) => page.items, next: (page) => page.batching?.next })
 */
export function withPaging<T = AnyContext>(paging: Paging<T>): TraverserFeature {
  return mountFeature({ provide: PAGING, useValue: paging });
}
