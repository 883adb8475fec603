import { defaultIfEmpty, defer, from, isObservable, Observable, of, take } from 'rxjs';

/** A value that is given now or later. */
export type MaybeAsync<T> = T | PromiseLike<T> | Observable<T>;

/** The first value that an application's function gives, or undefined if it ends without one. */
export function firstValue<T>(give: () => MaybeAsync<T>): Observable<T | undefined> {
  return defer(() => {
    const given = give();
    if (isObservable(given)) return given.pipe(take(1), defaultIfEmpty(undefined));
    return typeof (given as PromiseLike<T> | null)?.then === 'function'
      ? from(given as PromiseLike<T>)
      : of(given as T);
  });
}
