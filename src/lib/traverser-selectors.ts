export {
  getAncestors,
  getCacheEntries,
  getContextChildren,
  getLoadedAt,
  getObjectByPath,
  getParent,
  getStatus,
  Missing,
} from './selectors/cache-selectors';
export {
  getContext,
  getContextPath,
  getError,
  getParentPath,
  getPath,
  getPrefixedContextPath,
  getPrefixedPath,
  getTarget,
  getTileContext,
  getView,
  isForbidden,
  isNavigating,
  traversalSelector,
} from './selectors/page-selectors';
export {
  TraverserContext,
  TraverseTo,
  TraverseToAncestors,
  TraverseToParent,
} from './signals/traverse-to';
export { getETag, getFailedWrites, getPendingWrites } from './selectors/write-selectors';
