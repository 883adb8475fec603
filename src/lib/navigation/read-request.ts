import { inject, InjectionToken } from '@angular/core';
import { LoadResource } from '../actions/cache-actions';
import { NavigationError } from '../actions/event-actions';
import { STORED } from '../actions/internal-actions';
import { ResolveContext, Traverse, TraverseAndNavigate } from '../actions/navigation-actions';
import { TargetData } from '../actions/target';
import { EmptyTile, LoadTile, UpdateTile } from '../actions/tile-actions';
import { EMPTY_TILE, RESOLVE_CONTEXT, TRAVERSE } from '../actions/core-types';
import { Address, ROOT } from '../address/address';
import { TraverseError } from '../errors/traverse-error';
import { Addresses } from '../mounts/addresses';
import { CANCELLED, outcomeOf, settleOutcome } from '../store/outcome';
import { TraversalStore } from '../store/traversal-store';
import { Regions } from '../views/regions';
import { NavigationRequest, Navigations } from './navigations';

export const TRAVERSE_AS_LOAD = /* @__PURE__ */ new InjectionToken<boolean>('TRAVERSE_AS_LOAD');

export type NavigationAction =
  Traverse | TraverseAndNavigate | ResolveContext | LoadTile | EmptyTile | UpdateTile;

const NO_ADDRESS: Address = { ...ROOT, key: '', path: '' };

/** Gives the function that tells which navigation an action asks for, if any. */
export function injectReadRequest(): (action: NavigationAction) => NavigationRequest | undefined {
  const store = inject(TraversalStore);
  const addresses = inject(Addresses);
  const regions = inject(Regions);
  const navigations = inject(Navigations);
  const traverseAsLoad = inject(TRAVERSE_AS_LOAD, { optional: true });

  /** Stores the context that comes with a target, if there is one. */
  function put({ key }: Address, target: TargetData | undefined): boolean {
    const entries = [{ key, context: target?.context, isGiven: true }];
    if (target && key) store.dispatch({ type: STORED, entries, time: Date.now() });
    return !!target;
  }

  function forTile(action: LoadTile | EmptyTile | UpdateTile): NavigationRequest {
    const { tile, path, target } = action.payload as {
      tile: string;
      path: string;
      target?: TargetData;
    };
    const text = target ? target.path || target.contextPath : path;
    // The target of an empty tile names no resource. As an address, '' would be the page.
    const isEmpty = action.type === EMPTY_TILE || (target && !text);
    const address = isEmpty ? NO_ADDRESS : addresses.parse(text);
    const asked = addresses.forView(address, address.viewPath || tile);
    return {
      action,
      region: regions.tile(tile),
      options: {},
      text,
      asked,
      isGiven: !isEmpty && put(asked, target),
    };
  }

  function forPage(
    action: Traverse | TraverseAndNavigate | ResolveContext,
  ): NavigationRequest | undefined {
    const target = action.type === RESOLVE_CONTEXT ? action.payload : undefined;
    const text = target ? target.path || target.contextPath : (action.payload as string);
    const given = (action as Traverse).options;
    // Links and the facade always give options, so they navigate even under `withTraverseAsLoad`.
    if (traverseAsLoad && action.type === TRAVERSE && !given)
      return void store.dispatch(new LoadResource(text));
    // The target from before the first page names no resource, and nor does a page of Angular Router.
    if (!text && (target ?? given?.trigger === 'location'))
      return void settleOutcome(action, CANCELLED);

    const asked = addresses.parse(text);
    if (asked.external) {
      // Only a link may leave the application. Here it would be an open redirect.
      const error = asked.error as TraverseError;
      store.dispatch(new NavigationError({ id: navigations.nextId(), address: text, error }));
      return void settleOutcome(action, outcomeOf(error));
    }
    if (ngDevMode) store.resume();
    return {
      action,
      region: regions.page,
      options: given ?? {},
      text,
      asked,
      isGiven: put(asked, target),
    };
  }

  return (action) =>
    (action.payload as { tile?: string })?.tile === undefined
      ? forPage(action as Traverse)
      : forTile(action as LoadTile);
}
