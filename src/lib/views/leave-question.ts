import { ComponentRef, runInInjectionContext } from '@angular/core';
import { MaybeAsync } from '../store/later';
import { GuardTarget, ViewOptions } from './view';

/** Asks a view whether it may be left, in its injection context. Undefined where it has no veto. */
export function leaveQuestion(
  { instance, injector }: ComponentRef<unknown>,
  option: ViewOptions['canLeave'],
  next: () => GuardTarget,
): MaybeAsync<boolean> | undefined {
  const { canLeave } = instance as { canLeave?: unknown };
  if (!option && typeof canLeave !== 'function') return undefined;
  const ask = (): MaybeAsync<boolean> =>
    option
      ? option(instance, next())
      : (canLeave as (next: GuardTarget) => MaybeAsync<boolean>).call(instance, next());
  return runInInjectionContext(injector, ask) ?? false;
}
