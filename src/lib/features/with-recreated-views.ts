import { RECREATES_VIEWS } from '../directives/region-view';
import { feature, TraverserFeature } from './feature';

/**
 * Makes a new instance of the view on every navigation, as the outlet of `angular-traversal` did.
 * Use it where views read their target only once. Wrappers still stay.
 */
export function withRecreatedViews(): TraverserFeature {
  return feature({ provide: RECREATES_VIEWS, useValue: true });
}
