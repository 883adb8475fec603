import { inject, Injectable } from '@angular/core';
import {
  filter,
  merge,
  Observable,
  ReplaySubject,
  Subject,
  Subscriber,
  defaultIfEmpty,
  take,
  tap,
} from 'rxjs';
import { formatAddress } from '../address/address';
import { GUARDS } from './check-guards';

type Question = [answer: Subject<boolean>, path: string];

/** The guard behind `Traverser.beforeTraverse`: it asks every subscriber, and one `false` cancels. */
@Injectable({ providedIn: 'root' })
export class BeforeTraverse {
  private readonly subscribers = new Set<Subscriber<Question>>();

  readonly questions = new Observable<Question>((subscriber) => {
    this.subscribers.add(subscriber);
    return () => this.subscribers.delete(subscriber);
  });

  readonly verdicts = new Subject<boolean>();

  constructor() {
    inject(GUARDS).push((address, isFirst) => {
      if (!isFirst) return true;
      if (!this.subscribers.size) {
        this.verdicts.next(true);
        return true;
      }
      const answers = [...this.subscribers].map((each) => ask(each, formatAddress(address)));
      return merge(...answers).pipe(
        filter((agrees) => !agrees),
        defaultIfEmpty(true),
        tap((agrees) => this.verdicts.next(agrees)),
      );
    });
  }
}

function ask(subscriber: Subscriber<Question>, path: string): Observable<boolean> {
  return new Observable<boolean>((asker) => {
    if (subscriber.closed) return asker.complete();
    const answer = new ReplaySubject<boolean>(1);
    subscriber.next([answer, path]);
    // A subscriber that unsubscribes later will never answer. One with `take(1)` has left already, but still may.
    const withdraw = (): void => answer.complete();
    if (!subscriber.closed) subscriber.add(withdraw);
    asker.add(() => subscriber.remove(withdraw));
    return answer.pipe(take(1)).subscribe(asker);
  });
}
