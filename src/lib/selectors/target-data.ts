import { PageView } from '../actions/internal-actions';
import { NO_TARGET, TargetData } from '../actions/target';
import { Address, formatPath, joinPaths } from '../address/address';
import { queryParams } from '../address/query';
import { TraverseError } from '../errors/traverse-error';
import { CacheTree, entryAt } from '../reducers/cache-tree';
import { contextOf } from '../reducers/entry';

/** What there is to show at an address. With neither, its context is still loading. */
export interface Content {
  readonly context?: unknown;
  readonly error?: TraverseError;
}

export function contentAt(cache: CacheTree, address: Address | null | undefined): Content {
  if (!address || address.error) return { error: address?.error };
  const entry = entryAt(cache, address.key);
  const context = contextOf(entry);
  return context === undefined ? { error: entry?.error ?? entry?.movedTo?.error } : { context };
}

export function targetData(
  address: Address | null,
  context: unknown,
  prefix: string,
  { view, subpath }: PageView,
): TargetData {
  if (!address) return NO_TARGET;
  const path = formatPath(address);
  return {
    context: orEmpty(context),
    view,
    subpath,
    path,
    contextPath: address.path,
    prefixedPath: joinPaths(prefix, path),
    prefixedContextPath: joinPaths(prefix, address.path),
    query: queryParams(address.query),
    fragment: address.fragment,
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
