import { defaultIfEmpty, from, isObservable, Observable, of, switchMap, take } from 'rxjs';

/** A value that is given now or later. */
export type MaybeAsync<T> = T | PromiseLike<T> | Observable<T>;

/** A value, or an Observable of it. Work that need not wait stays a chain of plain calls. */
export type Later<T> = T | Observable<T>;

/** `switchMap` for a value that may be there already. */
export function andThen<T, R>(value: Later<T>, next: (value: T) => Later<R>): Later<R> {
  return value instanceof Observable
    ? value.pipe(switchMap((each) => observe(next(each))))
    : next(value);
}

export function observe<T>(value: Later<T>): Observable<T> {
  return value instanceof Observable ? value : of(value);
}

/** The first value of what an application's function gave, or undefined if it ends without one. */
export function firstValue<T>(given: MaybeAsync<T>): Later<T | undefined> {
  const isAsync =
    isObservable(given) || typeof (given as PromiseLike<T> | null)?.then === 'function';
  return isAsync
    ? from(given as Observable<T>).pipe(take(1), defaultIfEmpty(undefined))
    : (given as T);
}
