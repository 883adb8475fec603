import { Observable, of, ReplaySubject } from 'rxjs';

/** Only navigations use this query, so a request that has it is the page's. */
export const PAGE_ONLY = '?only=page';

export type Verdict = boolean | string;

interface Question {
  readonly key: string;
  readonly answer: ReplaySubject<Verdict>;
}

/** The guard of the model test. It agrees at once, or answers when the test says so. */
export class Guard {
  /** The unanswered questions, newest first. Those of cancelled navigations stay, to come late. */
  readonly open: Question[] = [];
  /** The question whose answer counts. */
  current?: Question;
  /** The keys that a navigation may fetch. */
  readonly agreed = new Set<string>();

  constructor(public isLate: boolean) {}

  ask(key: string): Observable<Verdict> {
    this.current = undefined;
    if (!this.isLate) {
      this.agreed.add(key);
      return of(true);
    }
    this.agreed.delete(key);
    this.current = { key, answer: new ReplaySubject(1) };
    this.open.unshift(this.current);
    return this.current.answer;
  }

  /** No navigation is under way any more. */
  forget() {
    this.current = undefined;
    this.agreed.clear();
  }
}
