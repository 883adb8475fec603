import { createSelector } from '@ngrx/store';
import { AnyContext, TargetData } from '../actions/target';
import { parentPath } from '../address/address';
import { isRefusal, TraverseError } from '../errors/traverse-error';
import { START, State, tileNamed, TraverserState, TraverserStateFeatures } from '../reducers/state';
import { contentAt, orEmpty, targetData } from './target-data';

export function stateOf(root: object): State {
  return (root as Record<string, State | undefined>)[TraverserStateFeatures.Traversal] ?? START;
}

/** The library's part of the state. */
export function traversalSelector(root: object): TraverserState {
  return stateOf(root);
}

/** The page's context, or `{}` while there is none. */
export function getContext(root: object): AnyContext {
  const { cache, page } = stateOf(root);
  return orEmpty(contentAt(cache, page).context);
}

/** The page's target. */
export const getTarget: (root: object) => TargetData = /* @__PURE__ */ createSelector(
  (root: object) => stateOf(root).page,
  getContext,
  (root: object) => stateOf(root).prefix,
  (root: object) => stateOf(root).pageView,
  targetData,
);

/** The name of the page's view. */
export function getView(root: object): string {
  return getTarget(root).view;
}

/** The page's path, with view and query. */
export function getPath(root: object): string {
  return getTarget(root).path;
}

/** The page's path, without view and query. */
export function getContextPath(root: object): string {
  return getTarget(root).contextPath;
}

/** `getPath` behind the navigation prefix. */
export function getPrefixedPath(root: object): string {
  return getTarget(root).prefixedPath;
}

/** `getContextPath` behind the navigation prefix. */
export function getPrefixedContextPath(root: object): string {
  return getTarget(root).prefixedContextPath;
}

/** The path above the page. The root is its own parent. */
export function getParentPath(root: object): string {
  return parentPath(getContextPath(root));
}

/** Whether a navigation is under way. */
export function isNavigating(root: object): boolean {
  return stateOf(root).navigation !== 0;
}

/** Why the page cannot be shown, if it cannot. */
export function getError(root: object): TraverseError | undefined {
  const { cache, page, pageView } = stateOf(root);
  return contentAt(cache, page).error ?? pageView.error;
}

/** True after a 401, a 403 or a refused permission, or where the context has `isForbidden`. */
export function isForbidden(root: object): boolean {
  return isRefusal(getError(root)) || !!getContext(root)?.isForbidden;
}

/** Makes a selector of a tile's context, which is `{}` while there is none. */
export function getTileContext(name: string): (root: object) => AnyContext {
  return (root) => {
    const state = stateOf(root);
    return orEmpty(contentAt(state.cache, tileNamed(state, name)?.place).context);
  };
}
