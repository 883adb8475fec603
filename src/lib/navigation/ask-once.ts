import { Observable, Subject, Subscription } from 'rxjs';
import { firstValue, MaybeAsync } from '../async/later';

/** A question that a view has yet to answer, as while its dialog is open. */
interface Question {
  readonly about: string | undefined;
  readonly answer: Subject<boolean>;
  readonly life: Subscription;
}

const openQuestions = /* @__PURE__ */ new WeakMap<object, Question>();

/**
 * Asks a view whether it may be left. A navigation takes over the open question of an earlier one,
 * unless it is about another address: the answer may depend on that.
 *
 * @param about undefined where any open question will do, as for Back, which no dialog can block
 */
export function askOnce(
  view: object,
  about: string | undefined,
  ask: () => MaybeAsync<boolean>,
): MaybeAsync<boolean> {
  const open = openQuestions.get(view);
  if (open?.life.closed === false && (about ?? open.about) === open.about) return open.answer;
  open?.life.unsubscribe();
  const given = firstValue(ask()) as boolean | Observable<boolean>;
  if (!(given instanceof Observable)) return given;

  return new Observable((subscriber) => {
    const answer = new Subject<boolean>();
    const life = new Subscription();
    const close = (): void => life.unsubscribe();
    openQuestions.set(view, { about, answer, life });
    answer.subscribe({ next: close, error: close });
    answer.subscribe(subscriber);
    life.add(given.subscribe(answer));
  });
}
