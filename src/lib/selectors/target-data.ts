import { PageView, Place } from '../actions/internal-actions';
import { NO_TARGET, TargetData } from '../actions/target';
import { Address, formatPath, joinPaths } from '../address/address';
import { queryParams } from '../address/query';
import { TraverseError } from '../errors/traverse-error';
import { CacheTree, entryAt } from '../reducers/cache-tree';
import { contextOf } from '../reducers/entry';

/** What there is to show at a place. With neither, its context is on the way. */
export interface Content {
  readonly context?: unknown;
  readonly error?: TraverseError;
}

export function contentAt(cache: CacheTree, place: Address | null | undefined): Content {
  if (!place || place.error) return { error: place?.error };
  const entry = entryAt(cache, place.key);
  const context = contextOf(entry);
  return context === undefined ? { error: entry?.error } : { context };
}

export function targetData(
  place: Place | Address | null,
  context: unknown,
  prefix: string,
  { view, subpath }: PageView,
): TargetData {
  if (!place) return NO_TARGET;
  const path = formatPath(place);
  return {
    context: orEmpty(context),
    view,
    subpath,
    path,
    contextPath: place.path,
    prefixedPath: joinPaths(prefix, path),
    prefixedContextPath: joinPaths(prefix, place.path),
    query: queryParams(place.query),
    fragment: place.fragment,
  };
}

/** `null` is a context, so `??` would not do. */
export function orEmpty(context: unknown): unknown {
  return context === undefined ? NO_TARGET.context : context;
}

/** Undoes `orEmpty`. */
export function withoutEmpty(context: unknown): unknown {
  return context === NO_TARGET.context ? undefined : context;
}
