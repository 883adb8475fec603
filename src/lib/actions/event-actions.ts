import { Action } from '@ngrx/store';
import { TraverseError } from '../errors/traverse-error';
import { NavigationTrigger } from './navigation-actions';
import {
  CONTEXT_FOUND,
  NAVIGATION_CANCEL,
  NAVIGATION_END,
  NAVIGATION_ERROR,
  NAVIGATION_START,
  VIEW_CHOSEN,
} from './core-types';

/** What every event of a navigation says. */
interface NavigationStep {
  readonly id: number;
  /** Absolute. After a redirect it is the final address. */
  readonly address: string;
}

/** Why a navigation was cancelled: a newer one began, a guard or a view refused, Angular Router went elsewhere, or a redirect led to another site. */
export type CancelReason = 'superseded' | 'guard' | 'router' | 'external';

/** A navigation has begun. Its guards have not been asked yet. */
export class NavigationStart implements Action {
  readonly type = NAVIGATION_START;
  constructor(readonly payload: NavigationStep & { readonly trigger: NavigationTrigger }) {}
}

/** A navigation's context is in the cache, under `key`. */
export class ContextFound implements Action {
  readonly type = CONTEXT_FOUND;
  constructor(readonly payload: NavigationStep & { readonly key: string }) {}
}

/** A navigation's view is chosen and loaded. */
export class ViewChosen implements Action {
  readonly type = VIEW_CHOSEN;
  constructor(
    readonly payload: NavigationStep & { readonly view: string; readonly marker: string },
  ) {}
}

/** A navigation has ended, and its page is on show. */
export class NavigationEnd implements Action {
  readonly type = NAVIGATION_END;
  constructor(readonly payload: NavigationStep) {}
}

/** A navigation has ended and changed nothing. */
export class NavigationCancel implements Action {
  readonly type = NAVIGATION_CANCEL;
  constructor(readonly payload: NavigationStep & { readonly reason: CancelReason }) {}
}

/** A navigation has ended in an error. */
export class NavigationError implements Action {
  readonly type = NAVIGATION_ERROR;
  constructor(readonly payload: NavigationStep & { readonly error: TraverseError }) {}
}

/** A step of a navigation. `type` tells which. */
export type TraverserEvent =
  NavigationStart | ContextFound | ViewChosen | NavigationEnd | NavigationCancel | NavigationError;
