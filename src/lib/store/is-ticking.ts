import { ApplicationRef } from '@angular/core';

/**
 * Whether Angular is running change detection. A view must not be destroyed then: Angular throws if
 * that happens inside one of the view's effects.
 *
 * No public API tells this. Lifecycle hooks do not run when only a signal has changed, and
 * `untracked` hides an effect from `assertNotInReactiveContext`. So this reads a private field, and
 * the spec beside this file fails if Angular renames it.
 */
export function isTicking(application: ApplicationRef): boolean {
  // eslint-disable-next-line local/framework-api -- See above.
  return !!(application as { _runningTick?: boolean })._runningTick;
}
