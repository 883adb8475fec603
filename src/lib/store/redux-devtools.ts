import { inject } from '@angular/core';
import { ActionsSubject, ReducerManagerDispatcher, StateObservable } from '@ngrx/store';
import { Observable } from 'rxjs';

/** The part of the state of Redux DevTools that tells where its slider stands. */
interface Timeline {
  readonly currentStateIndex?: number;
  readonly stagedActionIds?: readonly number[];
}

/** While Redux DevTools shows a past state, it records new actions but does not apply them. */
export interface ReduxDevtools {
  isInPast(): boolean;
  /** Moves the slider to the end. */
  resume(): void;
}

/** `@ngrx/store-devtools` is no peer, so it is reached through the two providers that it replaces. */
export function injectReduxDevtools(): ReduxDevtools | undefined {
  const devtools = inject(ReducerManagerDispatcher, { optional: true });
  if (!devtools || devtools === inject(ActionsSubject)) return undefined;

  let timeline: Timeline | undefined;
  const { source } = inject(StateObservable) as { source?: Observable<Timeline> };
  source?.subscribe((current) => (timeline = current));
  const lastIndex = (): number => (timeline?.stagedActionIds?.length ?? 0) - 1;
  return {
    isInPast: () => (timeline?.currentStateIndex ?? Infinity) < lastIndex(),
    resume: () => {
      const jump = { type: 'JUMP_TO_STATE', index: lastIndex() };
      devtools.next(jump);
    },
  };
}
