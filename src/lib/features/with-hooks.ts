import { NAVIGATION_HOOKS, NavigationHook } from '../navigation/choose-view';
import { REQUEST_HOOKS, RequestHook } from '../loading/call-resolver';
import { feature, TraverserFeature } from './feature';

/**
 * Runs a hook before each page shows, once its context and view are loaded. Hooks run one after
 * another, in the order given. One that fails makes the navigation fail.
 *
 * @param create makes the hook once, in an injection context
 */
export function withNavigationHook(create: () => NavigationHook): TraverserFeature {
  return feature({ provide: NAVIGATION_HOOKS, multi: true, useFactory: create });
}

/**
 * Wraps every call of a Resolver. A later hook wraps the earlier ones.
 *
 * @param create makes the hook once, in an injection context
 */
export function withRequestHook(create: () => RequestHook): TraverserFeature {
  return feature({ provide: REQUEST_HOOKS, multi: true, useFactory: create });
}
