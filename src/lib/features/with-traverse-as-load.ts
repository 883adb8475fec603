import { TRAVERSE_AS_LOAD } from '../navigation/read-request';
import { feature, TraverserFeature } from './feature';

/**
 * Makes `new Traverse(path)` load without navigating, as it did in `ngx-state-traverser`. Links,
 * `Traverser.traverse` and `TraverseAndNavigate` still navigate.
 */
export function withTraverseAsLoad(): TraverserFeature {
  return feature({ provide: TRAVERSE_AS_LOAD, useValue: true });
}
