import { inject, InjectionToken } from '@angular/core';
import { EMPTY } from 'rxjs';
import { Address } from '../address/address';
import { redirectedByGuard } from '../address/redirect';
import { andThen, firstValue, Later, MaybeAsync } from '../async/later';
import { Addresses } from '../mounts/addresses';
import { Region, RegionRenderer } from '../views/region';
import { Regions } from '../views/regions';
import { Stage } from './pending-navigation';

/** True lets a navigation pass, an address sends it there, and anything else stops it. */
export type GuardAnswer = boolean | string;

/** @param isFirst false where a redirect led to the address */
export type Guard = (address: Address, isFirst: boolean) => MaybeAsync<GuardAnswer>;

type Question = () => MaybeAsync<GuardAnswer>;

/** The application's guards, in the order in which they are asked. */
export const GUARDS = /* @__PURE__ */ new InjectionToken<Guard[]>('GUARDS', { factory: () => [] });

/** Asks the views on show whether they may be left, and then, for the page, the application's guards. */
export function checkGuards(): Stage {
  const regions = inject(Regions);
  const addresses = inject(Addresses);
  const guards = inject(GUARDS);

  return ({ region, isPage, address, from, agreed, options }) => {
    const leaving = isPage ? [region, ...regions.followers()] : [region];
    const isMove = options.trigger === 'history';
    const questions = leaveQuestions(leaving, address.path ? address : null, agreed, isMove);
    if (isPage) for (const guard of guards) questions.push(() => guard(address, !from));
    return andThen(askInTurn(questions), (answer) => followAnswer(answer, address, addresses));
  };
}

export function leaveQuestions(
  regions: readonly Region[],
  next: Address | null,
  agreed = new Set<RegionRenderer>(),
  isMove?: boolean,
): Question[] {
  const questions: Question[] = [];
  for (const { renderers } of regions) {
    for (const renderer of renderers) {
      questions.push(() => {
        const answer = agreed.has(renderer) ? undefined : renderer.canLeave(next, isMove);
        if (answer !== undefined) agreed.add(renderer);
        return answer ?? true;
      });
    }
  }
  return questions;
}

/** Gives the first answer that is not `true`. */
export function askInTurn(
  questions: readonly Question[],
  index = 0,
): Later<GuardAnswer | undefined> {
  if (index === questions.length) return true;
  return andThen(firstValue(questions[index]()), (answer) =>
    answer === true ? askInTurn(questions, index + 1) : answer,
  );
}

/** Turns a guard's answer into the result of a stage. */
export function followAnswer(
  answer: GuardAnswer | undefined,
  asked: Address,
  addresses: Addresses,
): ReturnType<Stage> {
  if (answer === true) return undefined;
  if (!answer || typeof answer !== 'string') return EMPTY;
  return addresses.forView(
    redirectedByGuard(
      asked,
      answer,
      addresses.parse(answer, () => asked),
    ),
  );
}
