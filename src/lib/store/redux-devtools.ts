import { inject } from '@angular/core';
import { ActionsSubject, ReducerManagerDispatcher, StateObservable } from '@ngrx/store';
import { Observable, take } from 'rxjs';

/** The part of the state of Redux DevTools that tells where its slider stands. */
interface Timeline {
  readonly currentStateIndex?: number;
  readonly stagedActionIds?: readonly number[];
}

/**
 * While Redux DevTools shows a past state it records actions without showing what they do. This
 * gives a function that moves its slider to the end, and tells whether it had to.
 *
 * `@ngrx/store-devtools` is no peer, so it is reached through the two providers that it replaces.
 */
export function injectResume(): () => boolean {
  const devtools = inject(ReducerManagerDispatcher);
  const timelines = (inject(StateObservable) as { source?: Observable<Timeline> }).source;
  if (devtools === inject(ActionsSubject)) return () => false;

  return () => {
    let timeline: Timeline | undefined;
    timelines
      ?.pipe(take(1))
      .subscribe((current) => (timeline = current))
      .unsubscribe();
    const index = (timeline?.stagedActionIds?.length ?? 0) - 1;
    if ((timeline?.currentStateIndex ?? index) >= index) return false;
    // The action that asks for the navigation is on record already, so the end stays the end.
    const jump = { type: 'JUMP_TO_STATE', index };
    devtools.next(jump);
    return true;
  };
}
