import { Observable, Subject, Subscription } from 'rxjs';
import { firstValue, MaybeAsync } from '../async/later';

/** A question that a view has yet to answer, as while its dialog is open. */
interface Question {
  readonly about: string;
  readonly askedAt: number;
  readonly answer: Subject<boolean>;
  readonly life: Subscription;
}

const DOUBLE_CLICK_MS = 500;

const openQuestions = /* @__PURE__ */ new WeakMap<object, Question>();

/**
 * Asks a view whether it may be left. Back and Forward, which no dialog can block, take over an open
 * question, and so does a double click. All else asks anew: a dialog may have closed with no answer.
 *
 * @param about the address to go to
 */
export function askOnce(
  view: object,
  about: string,
  isMove: boolean | undefined,
  ask: () => MaybeAsync<boolean>,
): MaybeAsync<boolean> {
  const open = openQuestions.get(view);
  const isRepeated = about === open?.about && Date.now() - open.askedAt < DOUBLE_CLICK_MS;
  if (open?.life.closed === false && (isMove || isRepeated)) return open.answer;
  open?.life.unsubscribe();
  const given = firstValue(ask()) as boolean | Observable<boolean>;
  if (!(given instanceof Observable)) return given;

  return new Observable((subscriber) => {
    const answer = new Subject<boolean>();
    const life = new Subscription();
    const close = (): void => life.unsubscribe();
    openQuestions.set(view, { about, askedAt: Date.now(), answer, life });
    answer.subscribe({ next: close, error: close });
    answer.subscribe(subscriber);
    life.add(given.subscribe(answer));
  });
}
