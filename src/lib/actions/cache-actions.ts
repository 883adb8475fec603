import { Action } from '@ngrx/store';
import { AnyContext } from './target';
import {
  ADD_OR_UPDATE_TRAVERSER_RESOURCES,
  CLEAN_TRAVERSER_RESOURCES,
  LOAD_RESOURCE,
  RESET_TRAVERSER,
  RESOLVE,
  RESOLVE_MANY,
  UPDATE_TRAVERSER_RESOURCE,
} from './core-types';

interface ResolvedResource {
  readonly path: string;
  readonly object: AnyContext;
}

interface ResourceChanges {
  readonly path: string;
  readonly changes: AnyContext;
}

/** Loads an address into the cache, without navigating. */
export class LoadResource implements Action {
  readonly type = LOAD_RESOURCE;
  constructor(readonly payload: string) {}
}

/** Stores a context as fresh. */
export class Resolve implements Action {
  readonly type = RESOLVE;
  constructor(readonly payload: ResolvedResource) {}
}

/** Stores several contexts as fresh. */
export class ResolveMany implements Action {
  readonly type = RESOLVE_MANY;
  constructor(readonly payload: readonly ResolvedResource[]) {}
}

/**
 * Drops addresses, and prefixes that end in `*`, from the cache. Keys with readers stay on show
 * and are loaded again.
 */
export class CleanTraverserResources implements Action {
  readonly type = CLEAN_TRAVERSER_RESOURCES;
  constructor(readonly payload: readonly string[]) {}
}

/** Merges changes deeply into a cached context. Arrays are replaced. */
export class UpdateTraverserResource implements Action {
  readonly type = UPDATE_TRAVERSER_RESOURCE;
  constructor(readonly payload: ResourceChanges) {}
}

/** Merges changes into cached contexts, and adds those that are not cached. */
export class AddOrUpdateTraverserResources implements Action {
  readonly type = ADD_OR_UPDATE_TRAVERSER_RESOURCES;
  constructor(readonly payload: readonly ResourceChanges[]) {}
}

/** Erases every context and loads again what is on show. For a login or a logout. */
export class ResetTraverser implements Action {
  readonly type = RESET_TRAVERSER;
}
