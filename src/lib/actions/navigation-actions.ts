import { Action } from '@ngrx/store';
import { plainTarget, TargetData, TargetInput } from './target';
import { RESOLVE_CONTEXT, TRAVERSE, TRAVERSE_AND_NAVIGATE } from './core-types';

/** What started a navigation: the browser's URL as it stood, Back or Forward, or the application. */
export type NavigationTrigger = 'location' | 'history' | 'application';

/** How a navigation treats the browser's URL. */
export interface TraverseOptions {
  /** With `false` the URL stays as it is. */
  readonly navigate?: boolean;
  /** Takes over the current history entry instead of adding one. */
  readonly replace?: boolean;
  /** @internal */
  readonly trigger?: NavigationTrigger;
}

/** Navigates to an address. */
export class Traverse implements Action {
  readonly type = TRAVERSE;
  declare readonly options?: TraverseOptions;

  constructor(
    readonly payload: string,
    options?: TraverseOptions,
  ) {
    if (options) this.options = options;
  }
}

/** Navigates to an address, even under `withTraverseAsLoad()`. */
export class TraverseAndNavigate implements Action {
  readonly type = TRAVERSE_AND_NAVIGATE;
  constructor(readonly payload: string) {}
}

/** Tells of each page that is shown. Dispatched by an application, it shows that target. */
export class ResolveContext implements Action {
  readonly type = RESOLVE_CONTEXT;
  readonly payload: TargetData;

  constructor(payload: TargetInput) {
    this.payload = plainTarget(payload);
  }
}
