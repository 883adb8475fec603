import type { HttpParams } from '@angular/common/http';
import type { Type } from '@angular/core';
import { splitAddress } from '../address/address';
import { QueryParams, queryParams } from '../address/query';

/** A context of a type that nobody has named. Applications read its properties freely. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyContext = any;

/** What the page or a tile shows, as plain data. */
export interface TargetData<T = AnyContext> {
  /** `{}` while there is none. */
  readonly context: T;
  /** The view's name; `view` by default. */
  readonly view: string;
  /** The decoded segments that follow the view's name. */
  readonly subpath: readonly string[];
  /** With view and query. */
  readonly path: string;
  /** Without view and query. */
  readonly contextPath: string;
  /** `path` behind the `NAVIGATION_PREFIX`. */
  readonly prefixedPath: string;
  /** `contextPath` behind the `NAVIGATION_PREFIX`. */
  readonly prefixedContextPath: string;
  /** Decoded: a string a name, an array where a name repeats. */
  readonly query: QueryParams;
  /** Without the `#`. */
  readonly fragment: string;
}

/** What the page or a tile shows, with the component that shows it. */
export interface Target<T = AnyContext> extends Omit<TargetData<T>, 'query'> {
  /** Null while there is none to show. */
  readonly component: Type<unknown> | null;
  /** The decoded query, as Angular's class. */
  readonly query: HttpParams;
}

/** A target as an application may write it. Path and context are enough. */
export type TargetInput = Pick<Target, 'path' | 'context'> &
  Partial<Omit<Target, 'query'>> & { readonly query?: HttpParams | QueryParams };

// Frozen, since every application on a server shares it.
export const NO_TARGET: TargetData = /* @__PURE__ */ Object.freeze({
  context: /* @__PURE__ */ Object.freeze({}),
  view: '',
  subpath: /* @__PURE__ */ Object.freeze([]),
  path: '',
  contextPath: '',
  prefixedPath: '',
  prefixedContextPath: '',
  query: /* @__PURE__ */ Object.freeze({}),
  fragment: '',
});

/** Leaves out what an action must not hold. */
export function plainTarget(target: TargetInput): TargetData {
  const query = queryParams(splitAddress(target.path)[1] ?? '');
  const { context, view, subpath, path, contextPath, prefixedPath, prefixedContextPath, fragment } =
    Object.assign({}, NO_TARGET, target);
  return {
    context,
    view,
    subpath,
    path,
    contextPath,
    prefixedPath,
    prefixedContextPath,
    query,
    fragment,
  };
}
