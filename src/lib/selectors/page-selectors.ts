import { createSelector, MemoizedSelector } from '@ngrx/store';
import { AnyContext, TargetData } from '../actions/target';
import { parentPath } from '../address/address';
import { isRefusal, TraverseError } from '../errors/traverse-error';
import { addressIn, State, stateOf, TraverserState } from '../reducers/state';
import { contentAt, orEmpty, targetData } from './target-data';

export type Selector<T> = MemoizedSelector<object, T>;

export function fromState<T>(project: (state: State) => T): Selector<T> {
  return createSelector(stateOf, project);
}

/** The library's part of the state. */
export const traversalSelector: Selector<TraverserState> = /* @__PURE__ */ fromState(
  (state): TraverserState => state,
);

/** The page's context, or `{}` while there is none. */
export const getContext: Selector<AnyContext> = /* @__PURE__ */ fromState(({ cache, page }) =>
  orEmpty(contentAt(cache, page).context),
);

/** The page's target. */
export const getTarget: Selector<TargetData> = /* @__PURE__ */ createSelector(
  (root: object) => stateOf(root).page,
  getContext,
  (root: object) => stateOf(root).prefix,
  (root: object) => stateOf(root).pageView,
  targetData,
);

/** The name of the page's view. */
export const getView: Selector<string> = /* @__PURE__ */ createSelector(
  getTarget,
  ({ view }) => view,
);

/** The page's path, with view and query. */
export const getPath: Selector<string> = /* @__PURE__ */ createSelector(
  getTarget,
  ({ path }) => path,
);

/** The page's path, without view and query. */
export const getContextPath: Selector<string> = /* @__PURE__ */ createSelector(
  getTarget,
  ({ contextPath }) => contextPath,
);

/** `getPath` behind the navigation prefix. */
export const getPrefixedPath: Selector<string> = /* @__PURE__ */ createSelector(
  getTarget,
  ({ prefixedPath }) => prefixedPath,
);

/** `getContextPath` behind the navigation prefix. */
export const getPrefixedContextPath: Selector<string> = /* @__PURE__ */ createSelector(
  getTarget,
  ({ prefixedContextPath }) => prefixedContextPath,
);

/** The path above the page. The root is its own parent. */
export const getParentPath: Selector<string> = /* @__PURE__ */ createSelector(
  getContextPath,
  parentPath,
);

/** Whether a navigation is under way. */
export const isNavigating: Selector<boolean> = /* @__PURE__ */ fromState(
  ({ navigation }) => navigation !== 0,
);

/** Why the page cannot be shown, if it cannot. */
export const getError: Selector<TraverseError | undefined> = /* @__PURE__ */ fromState(
  ({ cache, page, pageView }) => contentAt(cache, page).error ?? pageView.error,
);

/** True after a 401, a 403 or a refused permission, or where the context has `isForbidden`. */
export const isForbidden: Selector<boolean> = /* @__PURE__ */ createSelector(
  getError,
  getContext,
  (error, context) => isRefusal(error) || !!context?.isForbidden,
);

/** Makes a selector of a tile's context, which is `{}` while there is none. */
export function getTileContext(name: string): Selector<AnyContext> {
  return fromState((state) => orEmpty(contentAt(state.cache, addressIn(state, name)).context));
}
